import { BOX, type BoxKind, Boxes, GAP } from "../../layout/boxes.js";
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
  readonly boxes: Boxes;
}

/** A printed term on one line, with each piece as `show` gives it. */
export function joinPieces({ pieces, boxes }: PrintedTerm, show: (piece: Piece) => string): string {
  return pieces.map((piece, at) => (boxes.gapWidths[at] ? " " : "") + show(piece)).join("");
}

interface OpenBox {
  readonly kind: BoxKind;
  readonly first: number;
  readonly indent: number;
  last: number;
}

/** Collects pieces from left to right. Nothing stands between two unless a space is asked for. */
export class Row {
  private readonly pieces: Piece[] = [];
  private readonly gaps = new Map<number, number>();
  private readonly opened: OpenBox[] = [];

  add(piece: Piece): void {
    this.pieces.push(piece);
  }

  /** Fixed text, whose spaces never break. */
  write(text: string): void {
    for (const [part] of text.matchAll(/ +|[^ ]+/gu)) {
      if (part.startsWith(" ")) {
        this.nonBreakingSpace();
      } else {
        this.add({ kind: /\p{L}/u.test(part) ? "keyword" : "punctuation", text: part });
      }
    }
  }

  /** Fixed text, after which a line may break if it ends in a space. */
  writeSeparator(text: string): void {
    this.write(text);
    if (text.endsWith(" ")) {
      this.space();
    }
  }

  space(): void {
    this.gaps.set(this.pieces.length, GAP.breakable);
  }

  nonBreakingSpace(): void {
    this.gaps.set(this.pieces.length, GAP.fixed);
  }

  open(kind: keyof typeof BOX, indent: number): OpenBox {
    const box = { kind: BOX[kind], first: this.pieces.length, indent, last: 0 };
    this.opened.push(box);
    return box;
  }

  close(box: OpenBox): void {
    box.last = this.pieces.length - 1;
  }

  finish(): PrintedTerm {
    const { pieces } = this;
    const boxes = new Boxes(pieces.length);

    for (const { kind, first, last, indent } of this.opened) {
      boxes.box(kind, first, last, indent);
    }

    for (let at = 1; at < pieces.length; at++) {
      const gap = this.gaps.get(at);
      if (gap === GAP.breakable) {
        boxes.space(at);
      } else if (gap === GAP.fixed) {
        boxes.nonBreakingSpace(at);
      } else {
        boxes.join(at);
      }
    }

    return { pieces, boxes };
  }
}
