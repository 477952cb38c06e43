import { type Spacing, indentationOf } from "../layout/lines.js";
import { displayWidth } from "../layout/width.js";
import type { Comment, Span, Tokens } from "../syntax/tokens.js";

/** A comment that follows the code of a laid-out line. Lengths are in columns. */
interface Remark {
  readonly comment: Comment;
  readonly line: number;
  readonly codeEnd: number;
  readonly length: number;
  /** Where its author started it. */
  readonly column: number;
}

export interface LaidOutBlock extends Span {
  readonly spacing: Spacing;
  /** By token. */
  readonly widths: ArrayLike<number>;
  readonly indent: number;
}

function remarksOf(tokens: Tokens, block: LaidOutBlock, pageWidth: number): Remark[] {
  const { source } = tokens;
  const remarks: Remark[] = [];
  let line = 0;
  let codeEnd = block.indent;

  for (let token = block.first; token <= block.last; token++) {
    const before = block.spacing[token - block.first] ?? 0;
    line += before < 0 ? 1 : 0;
    codeEnd = (before < 0 ? indentationOf(before) : codeEnd + before) + (block.widths[token] ?? 0);

    const endsLine = (block.spacing[token + 1 - block.first] ?? -1) < 0;
    const comment = endsLine ? tokens.commentsBefore(token + 1)[0] : undefined;
    if (comment !== undefined) {
      const lineStart = source.lineStart(source.lineOf(comment.start));
      const text = source.text.slice(comment.start, comment.end).trimEnd();
      const isBeside = lineStart < tokens.end(token) && comment.start - lineStart < 4 * pageWidth;
      if (isBeside && !text.includes("\n")) {
        const column = displayWidth(source.text.slice(lineStart, comment.start));
        remarks.push({ comment, line, codeEnd, length: displayWidth(text), column });
      }
    }
  }

  return remarks;
}

/**
 * Comments that their author set in a column, beside one line after another, stay in a column,
 * unless that would push one past the page's width. Returns the spaces to add before each.
 */
export function paddingOfComments(
  tokens: Tokens,
  block: LaidOutBlock,
  pageWidth: number,
): Map<Comment, number> {
  const runs: Remark[][] = [];
  for (const remark of remarksOf(tokens, block, pageWidth)) {
    const run = runs.at(-1);
    const previous = run?.at(-1);
    if (run && previous?.column === remark.column && previous.line === remark.line - 1) {
      run.push(remark);
    } else {
      runs.push([remark]);
    }
  }

  const padding = new Map<Comment, number>();
  for (const run of runs) {
    const furthest = run.reduce((most, { codeEnd }) => Math.max(most, codeEnd), 0);
    if (run.every(({ codeEnd, length }) => codeEnd === furthest || furthest + length < pageWidth)) {
      run.forEach(({ comment, codeEnd }) => padding.set(comment, furthest - codeEnd));
    }
  }

  return padding;
}
