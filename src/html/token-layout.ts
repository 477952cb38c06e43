import { Boxes, GAP } from "../layout/boxes.js";
import { breakLines, type Spacing } from "../layout/lines.js";
import { displayWidth, isNarrow } from "../layout/width.js";
import type { Block, Reading } from "../model/reading.js";
import { countNewlines } from "../model/segments.js";
import { STYLES } from "../syntax/style.js";
import type { Comment, Token } from "../syntax/tokens.js";
import { applyBoxRules } from "./code-spaces.js";

/**
 * How many of the comments in a gap, counted from its end, stand on the line of the token after
 * them. These travel with that token. Any other comment ends its line, and so forces a break.
 */
export function countInline(
  text: string,
  comments: readonly Comment[],
  tokenStart: number,
): number {
  const lastApart = comments.findLastIndex(
    (comment, index) =>
      countNewlines(text, comment.start, comments[index + 1]?.start ?? tokenStart) > 0,
  );

  return comments.length - 1 - lastApart;
}

/** Measures one file's tokens and comments, and breaks its blocks into lines. */
export class TokenLayout {
  private readonly boxes: Boxes;
  readonly widths: Int32Array;
  private readonly spaces: Uint8Array;
  private readonly isNarrow: boolean;

  constructor(
    private readonly reading: Reading,
    private readonly width: number,
  ) {
    const { count } = reading.tokens;
    this.boxes = new Boxes(count);
    this.widths = new Int32Array(count);
    this.spaces = new Uint8Array(count);
    this.isNarrow = isNarrow(reading.source.text);
  }

  /** The spacing of a block's tokens up to `last`. */
  spacingOf(block: Block, last: Token, indent: number): Spacing {
    const { boxes, widths, spaces, width } = this;
    applyBoxRules(this.reading, block, boxes);
    this.measure(block.first, last);
    this.makeRoomForComments(block.first, last);

    const range = { first: block.first, last };
    return breakLines(boxes, range, { widths, spaces }, { width, indent });
  }

  private measure(first: Token, last: Token): void {
    const { boxes, widths, spaces } = this;
    const { styles, tokens } = this.reading;
    const { starts, ends } = tokens;
    const { text } = tokens.source;
    let previousEnd = starts[first] ?? 0;

    for (let token = first; token <= last; token++) {
      const start = starts[token] ?? 0;
      const end = ends[token] ?? 0;
      if (styles[token] === STYLES.ligature) {
        widths[token] = 1;
      } else {
        widths[token] = this.isNarrow ? end - start : displayWidth(text.slice(start, end));
      }

      spaces[token] = start > previousEnd ? 1 : 0;
      const mayHoldEmptyLine =
        start - previousEnd > 1 &&
        boxes.gaps[token] === GAP.breakable &&
        countNewlines(text, previousEnd, start) > 1;
      if (mayHoldEmptyLine && /\n[ \t]*\n/.test(text.slice(previousEnd, start))) {
        boxes.force(token);
      }

      previousEnd = end;
    }
  }

  private makeRoomForComments(first: Token, last: Token): void {
    const { tokens, source } = this.reading;
    let index = tokens.firstCommentFrom(first + 1);

    for (let token = tokens.comments[index]?.before; token !== undefined && token <= last;) {
      const comments = tokens.commentsBefore(token);
      const apart = comments.length - countInline(source.text, comments, tokens.start(token));
      if (apart > 0) {
        this.boxes.force(token);
      }

      for (const { start, end } of comments.slice(apart)) {
        this.widths[token] =
          (this.widths[token] ?? 0) + displayWidth(source.text.slice(start, end)) + 1;
      }

      index += comments.length;
      token = tokens.comments[index]?.before;
    }
  }
}
