import { BOX, type Box, type Boxes, GAP, type Range } from "./boxes.js";

/** What the boxes are laid over. Both arrays are indexed by item. */
export interface Measures {
  /** The stated width of each item. Markup is not in it. */
  readonly widths: ArrayLike<number>;
  /** The spaces before each item where no rule says otherwise. */
  readonly spaces: ArrayLike<number>;
}

export interface Margins {
  readonly width: number;
  /** The indentation of the first line, which all others add to. */
  readonly indent: number;
}

/** Deep nesting stops moving right here, so that some of each line is left for text. */
const DEEPEST_SHARE = 0.75;

type Columns = readonly [Int32Array, Int32Array, Int32Array, Int32Array, Int32Array];

function columnsFor(count: number): Columns {
  const column = (): Int32Array => new Int32Array(count);
  return [column(), column(), column(), column(), column()];
}

/** Most rows are short, and making their arrays would take longer than filling them. */
const SHARED = columnsFor(1 << 15);

/**
 * All that is known about a range of items before any break is chosen. Indexed from its first. It
 * holds only until the next row is made.
 */
export class Row {
  readonly count: number;
  /** `GAP.fixed`, `GAP.breakable` or `GAP.newline`. */
  readonly gaps: Int32Array;
  /** Where each item would start and end if all stood on one line. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The indentation that each item gets if it starts a line. */
  readonly indents: Int32Array;
  /** How many forced breaks stand before each item. */
  readonly forced: Int32Array;

  constructor(boxes: Boxes, { first, last }: Range, measures: Measures, margins: Margins) {
    this.count = last - first + 1;
    [this.gaps, this.starts, this.ends, this.indents, this.forced] =
      this.count <= SHARED[0].length ? SHARED : columnsFor(this.count);

    const deepest = Math.min(Math.floor(margins.width * DEEPEST_SHARE), 1000);
    const outer: Frame[] = [];
    let frame: Frame = { kind: BOX.filling, last, indent: margins.indent, offset: 0 };
    let column = 0;
    let forced = 0;

    for (let item = first; item <= last; item++) {
      while (frame.last < item) {
        frame = outer.pop() ?? frame;
      }

      const at = item - first;
      const asked = at === 0 ? GAP.asWritten : (boxes.gaps[item] ?? GAP.asWritten);
      const gap = settle(asked, frame.kind);
      if (asked === GAP.breakable || asked === GAP.newline) {
        frame.offset = boxes.offsets[item] ?? 0;
      }

      if (gap === GAP.newline) {
        forced++;
      } else if (at > 0) {
        column += (asked === GAP.asWritten ? measures.spaces[item] : boxes.gapWidths[item]) ?? 0;
      }

      const hanging = asked === GAP.interrupted && frame.indent + frame.offset === margins.indent;
      const indent = frame.indent + frame.offset + (hanging ? 2 : 0);
      this.gaps[at] = gap;
      this.indents[at] = Math.max(0, Math.min(indent, deepest));
      this.forced[at] = forced;
      this.starts[at] = column;
      column += measures.widths[item] ?? 0;
      this.ends[at] = column;

      for (let box = boxes.opening[item]; box !== undefined; box = box.inner) {
        outer.push(frame);
        frame = {
          kind: box.kind,
          last: Math.min(box.last, frame.last),
          indent: frame.indent + frame.offset + box.indent,
          offset: 0,
        };
      }
    }
  }
}

interface Frame {
  readonly kind: Box["kind"];
  readonly last: number;
  readonly indent: number;
  offset: number;
}

/** Vertical and horizontal boxes leave no choice about their breaks. */
function settle(gap: number, owner: Box["kind"]): number {
  if (gap === GAP.newline || gap === GAP.interrupted) {
    return GAP.newline;
  }

  if (gap !== GAP.breakable || owner === BOX.horizontal) {
    return GAP.fixed;
  }

  return owner === BOX.vertical ? GAP.newline : GAP.breakable;
}
