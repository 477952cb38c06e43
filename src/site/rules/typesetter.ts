import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import { namingIn } from "../../html/term.js";
import { displayWidth } from "../../layout/width.js";
import { Declaration } from "../../model/declaration.js";
import type { ScopeView } from "../../model/scope-view.js";
import { type Naming, type PrintOptions, printTerm } from "../../terms/print/print.js";
import { type Piece, type PrintedTerm, joinPieces } from "../../terms/print/row.js";
import type { Term } from "../../terms/term.js";

/** Markup, and about how many characters wide it is where nothing wraps. */
export interface Typeset {
  readonly html: string;
  readonly width: number;
}

/** About as many characters as a phone's line holds. What is shorter needs no help to wrap. */
export const NARROW_LINE = 38;

const INDEXED_NAME = /^([^\d_]+)(\d+)(['′]*)$/;

function bracketBalance(text: string): number {
  let balance = 0;
  for (const character of text) {
    balance += Number("([".includes(character)) - Number(")]".includes(character));
  }

  return balance;
}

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
    const html =
      width > NARROW_LINE
        ? this.boxedRow(printed)
        : joinPieces(printed, (piece) => this.piece(piece));
    return { html, width };
  }

  /**
   * Each bracketed run of words is a box of its own, so that the browser breaks the outermost gaps
   * first, at whatever width the reader has.
   */
  private boxedRow({ pieces, boxes }: PrintedTerm): string {
    const openedAt: number[] = [];
    let html = "";
    let word = "";
    let depth = 0;
    let depthBefore = 0;

    for (const [at, piece] of pieces.entries()) {
      word += this.piece(piece);
      depth += piece.kind === "punctuation" ? bracketBalance(piece.text) : 0;
      if (at + 1 < pieces.length && boxes.gapWidths[at + 1] === 0) {
        continue;
      }

      html += html === "" ? "" : " ";
      if (depth > depthBefore) {
        html += "<span>";
        openedAt.push(depthBefore);
      }

      html += word;
      while ((openedAt.at(-1) ?? -Infinity) >= depth) {
        html += "</span>";
        openedAt.pop();
      }

      word = "";
      depthBefore = depth;
    }

    return html + "</span>".repeat(openedAt.length);
  }

  private piece({ kind, text, symbol }: Piece): string {
    if (symbol instanceof Declaration) {
      const link = this.links.link(symbol, text);
      return symbol === this.place.canonical ? `<dfn>${link}</dfn>` : link;
    }

    return kind === "variable" ? variableHtml(text) : escapeHtml(text);
  }
}
