import { BOX, type BoxKind, Boxes } from "../../layout/boxes.js";
import type { TermSymbol } from "../term.js";

export interface Piece {
  readonly kind: "punctuation" | "keyword" | "constant" | "variable" | "ellipsis";
  readonly text: string;
  /** For a constant. */
  readonly symbol?: TermSymbol;
  /** For a variable: the same number for its binder and all its uses, and for no other. */
  readonly variable?: number;
}

/** A term as a row of pieces, with boxes and breaks over them. */
export interface PrintedTerm {
  readonly pieces: readonly Piece[];
  /** Whether a space stands before a piece when all are on one line. */
  isSpaced(at: number): boolean;
  /** They are made only for a term that is to be broken into lines. */
  boxes(): Boxes;
}

/** A printed term on one line, with each piece as `show` gives it. */
export function joinPieces(printed: PrintedTerm, show: (piece: Piece) => string): string {
  return printed.pieces
    .map((piece, at) => (printed.isSpaced(at) ? " " : "") + show(piece))
    .join("");
}

type Gap = "join" | "space" | "nonBreakingSpace";

interface OpenBox {
  readonly kind: BoxKind;
  readonly first: number;
  readonly indent: number;
  last: number;
}

/** A language has few fixed texts, so each is cut once: into pieces, and undefined for spaces. */
const fixedTexts = new Map<string, readonly (Piece | undefined)[]>();

function piecesOf(text: string): readonly (Piece | undefined)[] {
  let pieces = fixedTexts.get(text);
  if (pieces === undefined) {
    pieces = Array.from(text.matchAll(/ +|[^ ]+/g), ([part]): Piece | undefined =>
      part.startsWith(" ")
        ? undefined
        : { kind: /\p{L}/u.test(part) ? "keyword" : "punctuation", text: part },
    );
    fixedTexts.set(text, pieces);
  }

  return pieces;
}

/** Collects pieces from left to right. Nothing stands between two unless a space is asked for. */
export class Row implements PrintedTerm {
  readonly pieces: Piece[] = [];
  /** What stands before each piece, and before the one to come. */
  private readonly gaps: Gap[] = [];
  private nextGap: Gap = "join";
  private readonly opened: OpenBox[] = [];

  add(piece: Piece): void {
    this.pieces.push(piece);
    this.gaps.push(this.nextGap);
    this.nextGap = "join";
  }

  /** Fixed text, whose spaces never break. */
  write(text: string): void {
    if (text === "") {
      return;
    }

    for (const piece of piecesOf(text)) {
      if (piece === undefined) {
        this.nonBreakingSpace();
      } else {
        this.add(piece);
      }
    }
  }

  /** Fixed text, after which a line may break if it ends in a space. */
  writeSeparator(text: string): void {
    this.write(text);
    if (text.endsWith(" ")) {
      this.nextGap = "space";
    }
  }

  nonBreakingSpace(): void {
    this.nextGap = "nonBreakingSpace";
  }

  open(kind: keyof typeof BOX, indent: number): OpenBox {
    const box = { kind: BOX[kind], first: this.pieces.length, indent, last: 0 };
    this.opened.push(box);
    return box;
  }

  close(box: OpenBox): void {
    box.last = this.pieces.length - 1;
  }

  isSpaced(at: number): boolean {
    return at > 0 && this.gaps[at] !== "join";
  }

  boxes(): Boxes {
    const { pieces, gaps } = this;
    const boxes = new Boxes(pieces.length);

    for (const { kind, first, last, indent } of this.opened) {
      boxes.box(kind, first, last, indent);
    }

    for (let at = 1; at < pieces.length; at++) {
      boxes[gaps[at] ?? "join"](at);
    }

    return boxes;
  }
}
