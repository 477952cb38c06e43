import type { Comment, Token } from "../syntax/tokens.js";
import type { Declaration } from "./declaration.js";
import type { Reading } from "./reading.js";
import { countNewlines } from "./segments.js";
import { firstTokenOf, linesOf, summarise, type Summary, summaryOf } from "./summary.js";

/** A line that is code put out of use: a declaration, a case, or a directive. */
const DISABLED_CODE =
  /^(?:\||\S+\s+:\s.*(?:->|<-|→|[.;]$)|%[a-z]+ |--[a-z]+ |(?:rec|LF|symbol) \S+ ?:)/;

const LONGEST_LINE = 300;

export function isDisabledCode(line: string): boolean {
  return DISABLED_CODE.test(line.slice(0, LONGEST_LINE));
}

/** The comments between a token and the line of the one before it, cut at empty lines. */
export function paragraphsAt({ tokens, source }: Reading, first: Token): Comment[][] {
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

/** How many line ends stand between a comment and a token after it. */
export function distanceTo({ tokens, source }: Reading, token: Token, { end }: Comment): number {
  return countNewlines(source.text, end, tokens.start(token));
}

/** The words of a paragraph of comments. Undefined if it has none, or is code. */
export function proseOf(reading: Reading, comments: readonly Comment[]): Summary | undefined {
  const isCode =
    comments[0]?.kind !== "documentation" && linesOf(reading, comments).some(isDisabledCode);
  return isCode ? undefined : summarise(reading, comments);
}

/** Whether a comment has a declaration's name in it, and that name could not be a mere word. */
export function mentions({ text }: Summary, { name }: Declaration): boolean {
  return /[^\p{L}]/u.test(name) && text.split(/[\s,;:()`[\]]+/).includes(name);
}

/**
 * A declaration's summary, or else the comment that an empty line sets off above it, as many
 * authors do with a theorem's or a judgement's. The comment that opens a file is the file's,
 * unless it names the declaration.
 */
export function introductionOf(declaration: Declaration): Summary | undefined {
  const summary = summaryOf(declaration);
  if (summary !== undefined || !declaration.isWritten) {
    return summary;
  }

  const { reading } = declaration;
  const first = firstTokenOf(declaration);
  const paragraphs = paragraphsAt(reading, first);
  const nearest = paragraphs.at(-1) ?? [];
  const last = nearest.at(-1);
  if (last === undefined || distanceTo(reading, first, last) > 2) {
    return undefined;
  }

  const setOff = proseOf(reading, nearest);
  const opensFile = first === 0 && paragraphs.length === 1;
  return setOff && (!opensFile || mentions(setOff, declaration)) ? setOff : undefined;
}
