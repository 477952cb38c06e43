import type { Doc } from "prettier";
import { builders, printer } from "prettier/doc";
import { BOX, type Box, type Boxes, GAP, type Range } from "./boxes.js";
import { type Margins, type Measures, Row } from "./row.js";

/**
 * For each item of a range, from its first, what stands before it: a number of spaces if it is 0
 * or more, and otherwise a new line, whose indentation `indentationOf` gives.
 */
export type Spacing = Int32Array;

export function indentationOf(spacing: number): number {
  return -spacing - 1;
}

/** Chooses the breaks of a range of items. */
export function breakLines(
  boxes: Boxes,
  range: Range,
  measures: Measures,
  margins: Margins,
): Spacing {
  const row = new Row(boxes, range, measures, margins);
  return new LineBreaker(boxes, range.first, row, margins).run();
}

/** Lays out plain texts. Items that no rule separates are joined, unless `spaced` says otherwise. */
export function layOutTexts(
  texts: readonly string[],
  boxes: Boxes,
  measures: Measures,
  width: number,
): string {
  const range = { first: 0, last: texts.length - 1 };
  const spacing = breakLines(boxes, range, measures, { width, indent: 0 });
  return texts.map((text, item) => whiteSpace(spacing[item] ?? 0) + text).join("");
}

export function whiteSpace(spacing: number): string {
  return spacing >= 0 ? " ".repeat(spacing) : `\n${" ".repeat(indentationOf(spacing))}`;
}

const fillers: string[] = [];

/** Prettier needs only widths, so a whole run of items reaches it as one string of this length. */
function filler(width: number): string {
  return width < 256 ? (fillers[width] ??= "x".repeat(width)) : "x".repeat(width);
}

/**
 * Turns boxes into a doc for Prettier, and reads its choices back. Prettier's time goes by the
 * number of docs, so a box that surely fits becomes part of a run of text, and a break in a box
 * that surely does not fit becomes a hard line. Items are counted from the range's first.
 */
class LineBreaker {
  private readonly spacing: Spacing;
  private readonly root: Doc[] = [];
  private parts: Doc[] = this.root;
  /** The breaks in the doc, in order. */
  private readonly breaks: number[] = [];
  private hasChoice = false;
  /** The flat column up to which text is in the doc. */
  private written: number;
  /** An item's flat column plus this is the furthest right that it can stand. */
  private shift: number;

  constructor(
    private readonly boxes: Boxes,
    private readonly first: number,
    private readonly row: Row,
    private readonly margins: Margins,
  ) {
    this.spacing = new Int32Array(row.count);
    this.written = -margins.indent;
    this.shift = margins.indent;
  }

  run(): Spacing {
    const { row, spacing } = this;
    const last = spacing.length - 1;
    for (let item = 1; item <= last; item++) {
      spacing[item] = (row.starts[item] ?? 0) - (row.ends[item - 1] ?? 0);
    }

    this.box(BOX.filling, 0, last, this.boxes.opening[this.first]);
    this.writeUpTo(row.ends[last] ?? 0);

    if (this.hasChoice) {
      const options = { printWidth: this.margins.width, tabWidth: 2 };
      this.readChoices(printer.printDocToString(this.root, options).formatted);
    } else {
      for (const item of this.breaks) {
        spacing[item] = -(row.indents[item] ?? 0) - 1;
      }
    }

    return spacing;
  }

  private box(kind: Box["kind"], first: number, last: number, inner: Box | undefined): void {
    if (this.surelyFits(first, last)) {
      return;
    }

    const breaksAll = kind === BOX.allOrNothing && this.neverFits(first, last);
    const outer = kind === BOX.allOrNothing && !breaksAll ? this.open(first) : undefined;
    const fills = kind === BOX.filling || kind === BOX.structural;
    let previousWasTall = false;

    for (let start = first; start <= last;) {
      const opening = start === first ? inner : this.boxes.opening[this.first + start];
      const end = this.endOfPart(start, last, opening);
      const isTall = fills && this.neverFits(start, end);
      let aroundPart: Doc[] | undefined;

      if (start === first) {
        // The break before a box is its parent's.
      } else if (this.row.gaps[start] === GAP.newline || breaksAll || isTall || previousWasTall) {
        this.hardLine(start);
      } else if (!fills) {
        this.softLine(start);
      } else if (!this.surelyFits(start, end)) {
        aroundPart = this.open(start - 1, true);
        this.softLine(start);
      }

      this.part(start, end, opening);
      this.close(aroundPart, end);
      previousWasTall = isTall && kind === BOX.structural && end > start;
      start = end + 1;
    }

    this.close(outer, last);
  }

  /** The items between two breaks of a box: text, and the boxes inside. */
  private part(first: number, last: number, opening: Box | undefined): void {
    for (let item = first; item <= last; item++) {
      const box = item === first ? opening : this.boxes.opening[this.first + item];
      if (box !== undefined) {
        const end = Math.min(box.last - this.first, last);
        this.box(box.kind, item, end, box.inner);
        item = end;
      }
    }
  }

  private endOfPart(first: number, last: number, opening: Box | undefined): number {
    let end = opening === undefined ? first : opening.last - this.first;
    while (end < last && this.row.gaps[end + 1] === GAP.fixed) {
      const box = this.boxes.opening[this.first + end + 1];
      end = box === undefined ? end + 1 : box.last - this.first;
    }

    return Math.min(end, last);
  }

  /** The flat column at which the line could next break, after `last`. */
  private reach(last: number): number {
    const { gaps, ends, count } = this.row;
    const limit = (ends[last] ?? 0) + this.margins.width;
    let end = last;
    while (end + 1 < count && gaps[end + 1] === GAP.fixed && (ends[end] ?? 0) <= limit) {
      end++;
    }

    return ends[end] ?? 0;
  }

  private hasForcedBreak(first: number, last: number): boolean {
    return this.row.forced[first] !== this.row.forced[last];
  }

  private surelyFits(first: number, last: number): boolean {
    return !this.hasForcedBreak(first, last) && this.reach(last) + this.shift <= this.margins.width;
  }

  /** Whether the items are too wide even on a line of their own. */
  private neverFits(first: number, last: number): boolean {
    const { starts, indents, gaps } = this.row;
    const indent = first === 0 || gaps[first] !== GAP.fixed ? (indents[first] ?? 0) : 0;
    const width = this.reach(last) - (starts[first] ?? 0);
    return this.hasForcedBreak(first, last) || indent + width > this.margins.width;
  }

  /** Starts a group at an item, or just after it. Returns what `close` needs. */
  private open(item: number, after = false): Doc[] {
    const outer = this.parts;
    this.writeUpTo((after ? this.row.ends : this.row.starts)[item] ?? 0);
    this.parts = [];
    return outer;
  }

  private close(outer: Doc[] | undefined, last: number): void {
    if (outer !== undefined) {
      this.writeUpTo(this.row.ends[last] ?? 0);
      outer.push(builders.group(this.parts));
      this.parts = outer;
    }
  }

  private hardLine(item: number): void {
    const indent = this.row.indents[item] ?? 0;
    const start = this.row.starts[item] ?? 0;

    this.writeUpTo(this.row.ends[item - 1] ?? 0);
    this.parts.push(builders.hardlineWithoutBreakParent);
    this.breaks.push(item);
    this.written = start - indent;
    this.shift = indent - start;
  }

  private softLine(item: number): void {
    const indent = this.row.indents[item] ?? 0;
    const start = this.row.starts[item] ?? 0;

    this.writeUpTo(this.row.ends[item - 1] ?? 0);
    this.parts.push(
      builders.softline,
      builders.ifBreak(filler(indent), filler(start - this.written)),
    );
    this.breaks.push(item);
    this.hasChoice = true;
    this.written = start;
    this.shift = Math.max(this.shift, indent - start);
  }

  private writeUpTo(column: number): void {
    if (column > this.written) {
      this.parts.push(filler(column - this.written));
      this.written = column;
    }
  }

  /** Follows the printed text, in which a break was taken exactly where a newline stands. */
  private readChoices(printed: string): void {
    const { starts, ends, indents } = this.row;
    let shift = this.margins.indent;

    for (const item of this.breaks) {
      const at = (ends[item - 1] ?? 0) + shift;
      if (printed.charCodeAt(at) === 10) {
        const indent = indents[item] ?? 0;
        this.spacing[item] = -indent - 1;
        shift = at + 1 + indent - (starts[item] ?? 0);
      }
    }
  }
}
