import { LETTERS, startsInLowerCase, startsInUpperCase } from "./letters.js";

/** A line that holds nothing but a comment, or a part of one. */
export interface CommentLine {
  /** Without the signs that open it, such as `% `. */
  readonly text: string;
  /** The columns at which that starts and ends. */
  readonly start: number;
  readonly end: number;
}

/** In columns. A shorter line was ended on purpose. */
const SHORTEST_FULL_LINE = 40;
/** The least share of words in prose about formulas. */
const PROSE = 0.4;

const WORDS = new RegExp(
  `(?:^| )(?:[("'‘“]?[${LETTERS}][${LETTERS}'’-]+[)"'’”.,;:!?]*|a)(?= |$)`,
  "g",
);
const BULLET = /^(?:[-*+•]|\(?(?:\d{1,2}|[a-z]|[ivx]{1,4})[.)])\s+/;
const LABEL = /^[A-Z][\w .-]{0,24}:(?:\s|$)/;
/** Columns, rules and frames, whose shape says something. */
const DRAWING = /\S {3,}\S|\t|[-=_*%#~]{3}/;
const ENDS_SENTENCE = /[.:;!?][)"'’”]?$/;
/** A comma, or a word as short as "of" and "that". */
const LEADS_ON = /(?:,| [a-z]{1,4})$/;

/** How much of a text is made of words, and not of formulas or code. From 0 to 1. */
function shareOfWords(text: string): number {
  return (text.match(WORDS)?.length ?? 0) / text.split(" ").length;
}

/** The column under which the rest of a line belongs: after its signs, and after a bullet. */
export function hangingColumnOf(line: CommentLine): number {
  return line.start + (BULLET.exec(line.text)?.[0].length ?? 0);
}

/** Whether the author began `next` only because `line` was full. In doubt, the break is theirs. */
function runsOn(line: CommentLine, next: CommentLine): boolean {
  const isAligned = next.start === line.start || next.start === hangingColumnOf(line);
  if (!isAligned || next.text === "" || ENDS_SENTENCE.test(line.text)) {
    return false;
  }

  const firstWord = next.text.split(" ", 1).join();
  const isFull = line.end + firstWord.length >= Math.max(SHORTEST_FULL_LINE, 0.6 * next.end);
  const isCapitalised = startsInUpperCase(firstWord) && startsInLowerCase(firstWord.slice(1));
  const startsAnew =
    BULLET.test(next.text) ||
    LABEL.test(next.text) ||
    line.text.startsWith(`${firstWord} `) ||
    (isCapitalised && !LEADS_ON.test(line.text));
  if (!isFull || startsAnew || DRAWING.test(line.text) || DRAWING.test(next.text)) {
    return false;
  }

  return shareOfWords(line.text) >= PROSE && shareOfWords(`${line.text} ${next.text}`) >= PROSE;
}

/** Groups the lines that read as one run of prose. Any other line is a group of its own. */
export function paragraphsOf<Line extends CommentLine>(
  lines: readonly Line[],
): [Line, ...Line[]][] {
  const paragraphs: [Line, ...Line[]][] = [];
  for (const line of lines) {
    const paragraph = paragraphs.at(-1);
    const previous = paragraph?.at(-1);
    if (paragraph !== undefined && previous !== undefined && runsOn(previous, line)) {
      paragraph.push(line);
    } else {
      paragraphs.push([line]);
    }
  }

  return paragraphs;
}
