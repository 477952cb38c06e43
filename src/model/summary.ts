import type { Comment, Token } from "../syntax/tokens.js";
import type { Declaration } from "./declaration.js";
import type { Reading } from "./reading.js";
import { countNewlines } from "./segments.js";
import { standsApart } from "./sentences.js";

/** The text of a comment about something. Markdown if it was a documentation comment. */
export interface Summary {
  readonly text: string;
  /** The comments that it was made from. */
  readonly comments: readonly Comment[];
  /** The length of its first line, where that is a title with no full stop. */
  readonly titleLength?: number | undefined;
}

/** Rules and banners, such as `-----` or `%%%`, at either end of a line. */
const DECORATION = /^[%*=#/~_-]+(?:\s|$)|^[%*=#/~_-]{3,}|\s[%*=#/~_-]{2,}$/g;

function textOf({ source }: Reading, { textStart, textEnd }: Comment): string {
  return source.text.slice(textStart, textEnd);
}

/** The lines of ordinary comments, without their decoration. */
export function linesOf(reading: Reading, comments: readonly Comment[]): string[] {
  const lines = comments.flatMap((comment) => textOf(reading, comment).split("\n"));
  return lines.map((line) => line.trim().replace(DECORATION, "").trim());
}

function joined(lines: readonly string[]): string {
  return lines.join(" ").replace(/\s+/g, " ").trim();
}

/** The words of ordinary comments, on one line. */
export function plainCommentText(reading: Reading, comments: readonly Comment[]): string {
  return joined(linesOf(reading, comments));
}

export function summarise(reading: Reading, comments: readonly Comment[]): Summary | undefined {
  const last = comments.at(-1);
  if (last?.kind === "documentation") {
    const written = textOf(reading, last);
    const text = (reading.toMarkdown?.(written) ?? written).trim();
    return text === "" ? undefined : { text, comments: [last] };
  }

  const lines = linesOf(reading, comments).filter((line) => line !== "");
  const [first = "", second = ""] = lines;
  const hasTitle = /[\p{L}\p{N})]$/u.test(first) && standsApart(first, second);
  const titleLength = hasTitle ? joined([first]).length : undefined;
  const text = joined(lines);
  return /[\p{L}\p{N}]/u.test(text) ? { text, comments, titleLength } : undefined;
}

/** The comments that end just above a token, back to an empty line. */
function commentsAbove(reading: Reading, token: number): Comment[] {
  const { tokens, source } = reading;
  const previousEnd = token === 0 ? undefined : tokens.end(token - 1);
  const above: Comment[] = [];
  let next = tokens.start(token);

  for (const comment of tokens.commentsBefore(token).toReversed()) {
    const distance = countNewlines(source.text, comment.end, next);
    if (comment.kind === "documentation") {
      // Prose is commonly set off by an empty line from what it describes.
      return above.length === 0 && distance <= 2 ? [comment] : above.reverse();
    }

    const isBesidePrevious =
      previousEnd !== undefined && source.lineOf(previousEnd) === source.lineOf(comment.start);
    const closesHeader = above.length === 0 && /^\W{60,}$/.test(textOf(reading, comment));
    if (distance > 1 || isBesidePrevious || closesHeader || comment.kind === "metadata") {
      break;
    }

    above.push(comment);
    next = comment.start;
  }

  return above.reverse();
}

/** The comment that ends the line on which a token stands. */
function commentBeside(reading: Reading, last: number): Comment[] {
  const { tokens, source } = reading;
  const comment = tokens.comments[tokens.firstCommentFrom(last + 1)];
  const isBeside =
    comment?.before === last + 1 &&
    comment.kind !== "documentation" &&
    countNewlines(source.text, tokens.end(last), comment.start) === 0;
  return isBeside ? [comment] : [];
}

/** The span of a constructor may leave out the `|` that starts its line. */
export function firstTokenOf({ reading: { tokens }, span: { first } }: Declaration): Token {
  return !tokens.startsLine(first) && tokens.text(first - 1) === "|" ? first - 1 : first;
}

/** What its author says of a declaration: the comment just above it, or else the one beside it. */
export function summaryOf(declaration: Declaration): Summary | undefined {
  const { reading, span } = declaration;
  if (!declaration.isWritten) {
    return undefined;
  }

  const { tokens } = reading;
  const first = firstTokenOf(declaration);

  // The `;` that ends a family may stand between its last constructor and the comment.
  const endsFamily =
    declaration.family !== undefined &&
    tokens.startsLine(first) &&
    span.last + 1 < tokens.count &&
    tokens.text(span.last + 1) === ";" &&
    !tokens.startsLine(span.last + 1);

  return (
    summarise(reading, commentsAbove(reading, first)) ??
    summarise(reading, commentBeside(reading, endsFamily ? span.last + 1 : span.last))
  );
}
