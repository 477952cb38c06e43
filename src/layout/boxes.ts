/** The items from `first` to `last`, both included. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

export const BOX = {
  /** None of its own breaks is taken. */
  horizontal: 0,
  /** All of its breaks are taken. */
  vertical: 1,
  /** All of its breaks are taken, unless it fits on the line. */
  allOrNothing: 2,
  /** A break is taken where what follows, up to the next break, does not fit. */
  filling: 3,
  /** As `filling`, and the break after a part that took several lines is taken too. */
  structural: 4,
} as const;

export type BoxKind = (typeof BOX)[keyof typeof BOX];

export const GAP = {
  /** No rule spoke: one space if the items were apart, none otherwise, and no break. */
  asWritten: 0,
  fixed: 1,
  breakable: 2,
  newline: 3,
  /** A new line that no rule asked for, but a comment forces. */
  interrupted: 4,
} as const;

export interface Box extends Range {
  readonly kind: BoxKind;
  readonly indent: number;
  /** The next box inwards that starts at the same item. */
  inner: Box | undefined;
}

/**
 * Boxes and breaks over a row of items, such as a file's tokens.
 *
 * Rules describe only the gaps between items, so no rule can lose, add or reorder one. A box is a
 * range of items, and a break belongs to the innermost box that holds the items on both sides of
 * it. Boxes and breaks may be given in any order; of two boxes on one range the earlier is outer.
 *
 * A line that a break starts is indented by the sum of the `indent` of all boxes around the break,
 * plus the break's own offset. The offset holds until the box's next break, so that boxes in
 * between indent from it. Nothing depends on the column at which a box opens.
 */
export class Boxes {
  /** For each item, the outermost box that starts there. */
  readonly opening: (Box | undefined)[];
  /** For each item, the gap before it: a `GAP`, its width when unbroken, its offset when broken. */
  readonly gaps: Uint8Array;
  readonly gapWidths: Uint8Array;
  readonly offsets: Int8Array;

  constructor(readonly count: number) {
    this.opening = new Array<Box | undefined>(count + 1).fill(undefined);
    this.gaps = new Uint8Array(count + 1);
    this.gapWidths = new Uint8Array(count + 1);
    this.offsets = new Int8Array(count + 1);
  }

  box(kind: BoxKind, first: number, last: number, indent: number): void {
    if (last <= first) {
      return;
    }

    let outer: Box | undefined;
    let inner = this.opening[first];
    while (inner !== undefined && inner.last >= last) {
      outer = inner;
      inner = inner.inner;
    }

    const box = { kind, first, last, indent, inner };
    if (outer === undefined) {
      this.opening[first] = box;
    } else {
      outer.inner = box;
    }
  }

  horizontal({ first, last }: Range, indent = 0): void {
    this.box(BOX.horizontal, first, last, indent);
  }

  vertical({ first, last }: Range, indent = 0): void {
    this.box(BOX.vertical, first, last, indent);
  }

  allOrNothing({ first, last }: Range, indent = 0): void {
    this.box(BOX.allOrNothing, first, last, indent);
  }

  filling({ first, last }: Range, indent = 0): void {
    this.box(BOX.filling, first, last, indent);
  }

  structural({ first, last }: Range, indent = 0): void {
    this.box(BOX.structural, first, last, indent);
  }

  /** Flowing text: fills lines, breaking between any two items of the range. */
  flowing(range: Range, indent = 0): void {
    this.filling(range, indent);
    for (let item = range.first + 1; item <= range.last; item++) {
      this.space(item);
    }
  }

  /** Before `item`: `width` spaces, or a new line indented by `offset` more than the box's. */
  break(item: number, width: number, offset: number): void {
    this.gaps[item] = GAP.breakable;
    this.gapWidths[item] = width;
    this.offsets[item] = offset;
  }

  /** Before `item`: a space or a new line. */
  space(item: number, offset = 0): void {
    this.break(item, 1, offset);
  }

  /** Before `item`: nothing or a new line. */
  cut(item: number, offset = 0): void {
    this.break(item, 0, offset);
  }

  /** Before `item`: always a new line, so no box around it fits on one. */
  newline(item: number, offset = 0): void {
    this.gaps[item] = GAP.newline;
    this.offsets[item] = offset;
  }

  /** Before `item`: a new line whatever the rules said, as after a comment that ends its line. */
  force(item: number): void {
    const gap = this.gaps[item];
    this.gaps[item] = gap === GAP.breakable || gap === GAP.newline ? GAP.newline : GAP.interrupted;
  }

  /** Before `item`: a new line if the rules have put a break there. */
  take(item: number): void {
    if (this.gaps[item] === GAP.breakable) {
      this.gaps[item] = GAP.newline;
    }
  }

  /** Before `item`: always one space. */
  nonBreakingSpace(item: number): void {
    this.gaps[item] = GAP.fixed;
    this.gapWidths[item] = 1;
  }

  /** Before `item`: nothing. The rule must know that the two items still read as two. */
  join(item: number): void {
    this.gaps[item] = GAP.fixed;
    this.gapWidths[item] = 0;
  }
}
