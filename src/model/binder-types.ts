import type { Span, Token } from "../syntax/tokens.js";
import { forEachSubterm, isCompound } from "../terms/inspect.js";
import type { Term } from "../terms/term.js";

function isWhole(type: Term): boolean {
  let hasOmission = type.kind === "omitted";
  if (isCompound(type)) {
    forEachSubterm(type, ({ kind }) => (hasOmission ||= kind === "omitted"));
  }

  return !hasOmission && !type.hasMeta;
}

/**
 * The types that reading a file has already shown, by binder. Each holds at every use of its
 * variable, and needs no reconstruction.
 */
export class BinderTypes {
  /** Undefined for a variable that has no one type. */
  private readonly inferred = new Map<Token, Term | undefined>();
  /** A binder, then its type's first and last token. Generated proofs have too many for objects. */
  private readonly triples: number[] = [];

  get isEmpty(): boolean {
    return this.triples.length === 0 && this.inferred.size === 0;
  }

  /** The author wrote a variable's type. It is on the page, so only its place is kept. */
  addWritten(binder: Token, { first, last }: Span): void {
    this.triples.push(binder, first, last);
  }

  /**
   * A language's checker found a closed type. One with an unknown part is not kept, nor is any for
   * a variable that is checked again and gets another.
   */
  addInferred(binder: Token, type: Term | undefined): void {
    const isAgreed = !this.inferred.has(binder) || this.inferred.get(binder) === type;
    this.inferred.set(binder, isAgreed && type !== undefined && isWhole(type) ? type : undefined);
  }

  /** The binders of each inferred type. */
  bindersByType(): Map<Term, Token[]> {
    const groups = new Map<Term, Token[]>();
    for (const [binder, type] of this.inferred) {
      if (type !== undefined) {
        const binders = groups.get(type) ?? [];
        binders.push(binder);
        groups.set(type, binders);
      }
    }

    return groups;
  }

  forEachWritten(visit: (binder: Token, type: Span) => void): void {
    const { triples } = this;
    for (let at = 0; at < triples.length; at += 3) {
      visit(triples[at] ?? 0, { first: triples[at + 1] ?? 0, last: triples[at + 2] ?? 0 });
    }
  }
}
