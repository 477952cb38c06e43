import type { Comment } from "../syntax/tokens.js";
import type { Declaration } from "./declaration.js";
import { countNewlines } from "./segments.js";
import { firstTokenOf, linesOf, summarise, type Summary, summaryOf } from "./summary.js";

/** A line that is code put out of use: a declaration, a case, or a directive. */
const DISABLED_CODE =
  /^(?:\||\S+\s+:\s.*(?:->|<-|→|[.;]$)|%[a-z]+ |--[a-z]+ |(?:rec|LF|symbol) \S+ ?:)/;

/** The comments between a declaration and the code before it, cut at empty lines. */
export function paragraphsBefore(declaration: Declaration): Comment[][] {
  const { tokens, source } = declaration.reading;
  const first = firstTokenOf(declaration);
  const paragraphs: Comment[][] = [];
  let end = first === 0 ? undefined : tokens.end(first - 1);

  for (const comment of tokens.commentsBefore(first)) {
    const distance = end === undefined ? Infinity : countNewlines(source.text, end, comment.start);
    const open = paragraphs.at(-1);
    const goesOn = distance <= 1 && comment.kind === open?.[0]?.kind;
    end = comment.end;

    if (goesOn && comment.kind !== "documentation") {
      open.push(comment);
    } else if (comment.kind !== "metadata" && (distance > 0 || open !== undefined)) {
      paragraphs.push([comment]);
    }
  }

  return paragraphs;
}

/** How many line ends stand between a comment and the declaration after it. */
export function distanceTo(declaration: Declaration, { end }: Comment): number {
  const { tokens, source } = declaration.reading;
  return countNewlines(source.text, end, tokens.start(firstTokenOf(declaration)));
}

/** The words of a paragraph of comments. Undefined if it has none, or is code. */
export function proseOf(
  { reading }: Declaration,
  comments: readonly Comment[],
): Summary | undefined {
  const isCode =
    comments[0]?.kind !== "documentation" &&
    linesOf(reading, comments).some((line) => DISABLED_CODE.test(line));
  return isCode ? undefined : summarise(reading, comments);
}

/**
 * A declaration's summary, or else the comment that an empty line sets off above it, as many
 * authors do with a theorem's or a judgement's. The comment that opens a file is the file's.
 */
export function introductionOf(declaration: Declaration): Summary | undefined {
  const summary = summaryOf(declaration);
  if (summary !== undefined || !declaration.isWritten) {
    return summary;
  }

  const paragraphs = paragraphsBefore(declaration);
  const nearest = paragraphs.at(-1) ?? [];
  const last = nearest.at(-1);
  const opensFile = last?.before === 0 && paragraphs.length === 1;
  return last === undefined || opensFile || distanceTo(declaration, last) > 2
    ? undefined
    : proseOf(declaration, nearest);
}
