import { layOutTexts } from "../layout/lines.js";
import { displayWidth } from "../layout/width.js";
import { Declaration } from "../model/declaration.js";
import type { ScopeView } from "../model/scope-view.js";
import { type Naming, type PrintOptions, printTerm } from "../terms/print/print.js";
import { joinPieces, type Piece, type PrintedTerm } from "../terms/print/row.js";
import type { Term } from "../terms/term.js";
import { escapeHtml } from "./escape.js";
import type { PageLinks } from "./markup.js";

export interface TermHtmlOptions extends Omit<PrintOptions, "naming"> {
  /** Where it stands, which decides its names and notations. */
  readonly scope?: ScopeView | undefined;
  /** With a width it holds newlines, and needs `white-space: pre`. Without, it is one line. */
  readonly width?: number | undefined;
}

/** The shortest names, and the notations, that hold at a place. */
export function namingIn(scope: ScopeView): Naming {
  return {
    nameOf: (symbol) => (symbol instanceof Declaration ? scope.shortestName(symbol) : symbol.name),
    notationOf: (symbol) =>
      symbol instanceof Declaration ? scope.notationOf(symbol) : symbol.notation,
  };
}

export function pieceHtml({ kind, text, symbol }: Piece, links: PageLinks): string {
  if (symbol instanceof Declaration) {
    return links.link(symbol, text);
  }

  const className = kind === "constant" ? "builtin" : kind;
  return kind === "punctuation"
    ? escapeHtml(text)
    : `<span class="${className}">${escapeHtml(text)}</span>`;
}

/** A printed term, with a link for each declared constant. */
export function printedHtml(printed: PrintedTerm, links: PageLinks, width?: number): string {
  const { pieces } = printed;
  if (width === undefined) {
    return joinPieces(printed, (piece) => pieceHtml(piece, links));
  }

  const markup = pieces.map((piece) => pieceHtml(piece, links));
  const widths = pieces.map(({ text }) => displayWidth(text));
  const boxes = printed.boxes();
  return layOutTexts(markup, boxes, { widths, spaces: boxes.gapWidths }, width);
}

/** A generated term as linked HTML, for use outside `pre.source`. */
export function termHtml(term: Term, links: PageLinks, options: TermHtmlOptions = {}): string {
  const naming = options.scope && namingIn(options.scope);
  return printedHtml(printTerm(term, { ...options, naming }), links, options.width);
}
