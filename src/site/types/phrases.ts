import type { PageLinks } from "../../html/markup.js";
import { pieceHtml } from "../../html/term.js";
import type { Piece, PrintedTerm } from "../../terms/print/row.js";
import type { Phrase } from "../data.js";

const OPENS = /[([{][^)\]}]*$/;
const CLOSES = /^[^([{]*[)\]}]/;

/** The markup of a page's types. Each word, each bracketed part and each whole is stored once. */
export class Phrases {
  readonly all: Phrase[] = [];
  private readonly words = new Map<string, number>();
  private readonly rows = new Map<string, number>();

  constructor(private readonly links: PageLinks) {}

  word(html: string): number {
    return this.stored(this.words, html, html);
  }

  row(parts: readonly number[]): number {
    return this.stored(this.rows, parts.join(), parts);
  }

  piece(piece: Piece, isSpaced = false): number {
    return this.word((isSpaced ? " " : "") + pieceHtml(piece, this.links));
  }

  term({ pieces, boxes }: PrintedTerm): number {
    const parts: number[] = [];
    const openedAt: number[] = [];

    for (const [at, piece] of pieces.entries()) {
      const isPunctuation = piece.kind === "punctuation";
      if (isPunctuation && OPENS.test(piece.text)) {
        openedAt.push(parts.length);
      }

      parts.push(this.piece(piece, Boolean(boxes.gapWidths[at])));
      if (isPunctuation && CLOSES.test(piece.text)) {
        parts.push(this.row(parts.splice(openedAt.pop() ?? 0)));
      }
    }

    const [only] = parts;
    return parts.length === 1 && only !== undefined ? only : this.row(parts);
  }

  private stored(known: Map<string, number>, key: string, phrase: Phrase): number {
    let index = known.get(key);
    if (index === undefined) {
      index = this.all.push(phrase) - 1;
      known.set(key, index);
    }

    return index;
  }
}
