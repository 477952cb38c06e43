import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import { namingIn } from "../../html/term.js";
import { displayWidth } from "../../layout/width.js";
import { Declaration } from "../../model/declaration.js";
import type { ScopeView } from "../../model/scope-view.js";
import { type Naming, type PrintOptions, printTerm } from "../../terms/print/print.js";
import type { Piece, PrintedTerm } from "../../terms/print/row.js";
import type { Term } from "../../terms/term.js";

/** Markup, and about how many characters wide it is where nothing wraps. */
export interface Typeset {
  readonly html: string;
  readonly width: number;
}

/** About as many characters as a phone's line holds. What is shorter needs no help to wrap. */
export const NARROW_LINE = 38;

const OPENERS = new Set(["(", "["]);
const CLOSERS = new Set([")", "]"]);
const INDEXED_NAME = /^([^\d_]+)(\d+)(['′]*)$/;

/** What names mean just after a declaration. */
function scopeAt({ reading, token }: Declaration): ScopeView | undefined {
  const { blocks } = reading;
  let low = 0;
  let high = blocks.length - 1;

  while (low < high) {
    const middle = (low + high) >> 1;
    if ((blocks[middle]?.last ?? token) < token) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }

  return blocks[low]?.scope;
}

/** `T1` is set as T₁, and still copies as `T1`. */
export function variableHtml(name: string): string {
  return `<var>${escapeHtml(name).replace(INDEXED_NAME, "$1<sub>$2</sub>$3")}</var>`;
}

/** Sets terms as mathematics, with the names and notations that hold at one declaration. */
export class Typesetter {
  private readonly naming: Naming | undefined;

  constructor(
    private readonly place: Declaration,
    readonly links: PageLinks,
  ) {
    const scope = scopeAt(place);
    const naming = scope && namingIn(scope);

    // A fixity usually follows its constant, so it is not yet in scope at the constant itself.
    this.naming = naming && {
      nameOf: naming.nameOf,
      notationOf: (symbol) => naming.notationOf(symbol) ?? symbol.notation,
    };
  }

  term(term: Term, options: Pick<PrintOptions, "names" | "syntax"> = {}): Typeset {
    const { names, syntax = this.place.reading.language.termSyntax } = options;
    const printed = printTerm(term, { names, syntax, naming: this.naming });
    const { pieces, boxes } = printed;

    const width = pieces.reduce(
      (sum, { text }, at) => sum + displayWidth(text) + (boxes.gapWidths[at] ?? 0),
      0,
    );
    return { html: this.row(printed, width > NARROW_LINE), width };
  }

  /**
   * In a long row each bracketed part is a box of its own, so that the browser breaks the
   * outermost gaps first, at whatever width the reader has.
   */
  private row({ pieces, boxes }: PrintedTerm, isLong: boolean): string {
    let html = "";
    let open = 0;

    for (const [at, piece] of pieces.entries()) {
      const isSpaced = boxes.gapWidths[at] !== 0;
      html += isSpaced ? " " : "";
      if (!isLong || piece.kind !== "punctuation") {
        html += this.piece(piece);
        continue;
      }

      for (const character of piece.text) {
        if (OPENERS.has(character)) {
          html += "<span>";
          open++;
        }

        html += escapeHtml(character);
        if (CLOSERS.has(character) && open > 0) {
          html += "</span>";
          open--;
        }
      }
    }

    return html + "</span>".repeat(open);
  }

  private piece({ kind, text, symbol }: Piece): string {
    if (symbol instanceof Declaration) {
      return this.links.link(symbol, text);
    }

    return kind === "variable" ? variableHtml(text) : escapeHtml(text);
  }
}
