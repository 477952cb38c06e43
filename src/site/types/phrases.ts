import type { PageLinks } from "../../html/markup.js";
import { pieceHtml } from "../../html/term.js";
import type { Piece, PrintedTerm } from "../../terms/print/row.js";
import type { Phrase } from "../data.js";

const OPENS = /[([{][^)\]}]*$/;
const CLOSES = /^[^([{]*[)\]}]/;

interface Word {
  readonly piece: Piece;
  readonly isSpaced: boolean;
  readonly phrase: number;
}

/** The markup of a page's types. Each word, each bracketed part and each whole is stored once. */
export class Phrases {
  readonly all: Phrase[] = [];
  /** By their text. */
  private readonly words = new Map<string, Word[]>();
  private readonly rows = new Map<string, number>();

  constructor(private readonly links: PageLinks) {}

  row(parts: readonly number[]): number {
    const key = parts.join();
    let phrase = this.rows.get(key);
    if (phrase === undefined) {
      phrase = this.all.push(parts) - 1;
      this.rows.set(key, phrase);
    }

    return phrase;
  }

  piece(piece: Piece, isSpaced = false): number {
    const { kind, text, symbol } = piece;
    const alike = this.words.get(text) ?? [];
    for (const word of alike) {
      if (word.isSpaced === isSpaced && word.piece.kind === kind && word.piece.symbol === symbol) {
        return word.phrase;
      }
    }

    const phrase = this.all.push((isSpaced ? " " : "") + pieceHtml(piece, this.links)) - 1;
    this.words.set(text, [...alike, { piece, isSpaced, phrase }]);
    return phrase;
  }

  term(printed: PrintedTerm): number {
    const parts: number[] = [];
    const openedAt: number[] = [];

    for (const [at, piece] of printed.pieces.entries()) {
      const isPunctuation = piece.kind === "punctuation";
      if (isPunctuation && OPENS.test(piece.text)) {
        openedAt.push(parts.length);
      }

      parts.push(this.piece(piece, printed.isSpaced(at)));
      if (isPunctuation && CLOSES.test(piece.text)) {
        parts.push(this.row(parts.splice(openedAt.pop() ?? 0)));
      }
    }

    const [only] = parts;
    return parts.length === 1 && only !== undefined ? only : this.row(parts);
  }
}
