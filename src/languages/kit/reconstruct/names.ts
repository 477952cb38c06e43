import type { Reading } from "../../../model/reading.js";
import { ShadowTable } from "../../../scope/table.js";
import type { Span } from "../../../syntax/tokens.js";
import type { Meta } from "../../../terms/term.js";
import type { Metas } from "../../../terms/unify/metas.js";

function subscript(number: number): string {
  const last = "₀₁₂₃₄₅₆₇₈₉".charAt(number % 10);
  return number < 10 ? last : subscript(Math.floor(number / 10)) + last;
}

/**
 * The names of meta-variables: the author's where they are in sight, and else invented ones. Those
 * end in a subscript, so that a reader does not look for them in the text.
 */
export class Names {
  private readonly owners = new ShadowTable<string, Meta>();
  private readonly invented = new ShadowTable<Meta, string>();
  private written: Set<string> | undefined;

  constructor(
    private readonly metas: Metas,
    private readonly reading: Reading,
    /** The declaration, whose variables no invented name may hide. */
    private readonly span: Span,
  ) {}

  /** From here on, the author means this one by the name. Whichever had it needs another. */
  give(name: string, meta: Meta): void {
    this.owners.add(name, meta, false);
  }

  known(meta: Meta): string | undefined {
    const hint = this.metas.infoOf(meta)?.hint ?? "";
    return this.owners.get(hint) === meta ? hint : this.invented.get(meta);
  }

  of(meta: Meta): string {
    const known = this.known(meta);
    if (known !== undefined) {
      return known;
    }

    const stem = this.metas.infoOf(meta)?.hint.replace(/['\d₀-₉_]+$/u, "") || "X";
    let number = 1;
    while (this.isTaken(stem + subscript(number))) {
      number++;
    }

    const name = stem + subscript(number);
    this.invented.add(meta, name, false);
    this.give(name, meta);
    return name;
  }

  isGiven(name: string): boolean {
    return this.owners.get(name) !== undefined;
  }

  isWritten(name: string): boolean {
    const { tokens } = this.reading;
    const { first, last } = this.span;
    if (this.written === undefined) {
      this.written = new Set();
      for (let token = first; token <= last; token++) {
        if (this.reading.binderOf(token) !== undefined) {
          this.written.add(tokens.text(token));
        }
      }
    }
    return this.written.has(name);
  }

  /** Returns a function that takes back the names given from now on. */
  mark(): () => void {
    const [owners, invented] = [this.owners.mark(), this.invented.mark()];
    return () => {
      this.owners.undoTo(owners);
      this.invented.undoTo(invented);
    };
  }

  private isTaken(name: string): boolean {
    return (
      this.isGiven(name) ||
      this.isWritten(name) ||
      this.reading.scopeAt(this.span.first)?.resolve(name) !== undefined
    );
  }
}
