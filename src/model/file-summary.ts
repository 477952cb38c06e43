import type { Comment } from "../syntax/tokens.js";
import { distanceTo, isDisabledCode, mentions, paragraphsAt } from "./introduction.js";
import type { Reading } from "./reading.js";
import { endOfFirstSentence, standsApart } from "./sentences.js";
import { linesOf, summarise, type Summary } from "./summary.js";

/** A line of a header that says who made a file, or when, and not what it is about. */
const CREDIT =
  /^(?:\(c\)|©|copyright\b|licen[cs]ed?\b|spdx-|-\*-|\$id|(?:written |modified )?by\b|@\w|(?:authors?|date|file|version|e-?mail)(?:\(s\))?\s*:)/i;
/** In characters. A file's summary is cut to this. */
export const LONGEST_FILE_SUMMARY = 200;
/** The longest comment on the first declaration that may speak for the file. */
const LONGEST_BORROWED = 100;

/** The lines that run on from the first one with words. */
function openingWords(lines: readonly string[]): string {
  const start = lines.findIndex((line) => /\p{L}/u.test(line));
  const run: string[] = [];

  for (const line of start < 0 ? [] : lines.slice(start)) {
    const previous = run.at(-1);
    const isCredit = CREDIT.test(line) && (previous === undefined || !/^by\b/.test(line));
    if (line === "" || isCredit || (previous !== undefined && standsApart(previous, line))) {
      break;
    }

    run.push(line);
  }

  return run
    .join(" ")
    .replace(/\s+/g, " ")
    .replace(/[;:,]$/, "");
}

/**
 * Whether a comment is a long one on the first declaration. One that an empty line sets off from it
 * is so only if it names the declaration, or opens with too long a sentence to be a summary.
 */
function isAboutFirstDeclaration(reading: Reading, summary: Summary): boolean {
  const { text, comments } = summary;
  const last = comments.at(-1);
  const declaration = reading.blocks[0]?.declarations.find(({ isWritten }) => isWritten);
  const sentence = endOfFirstSentence(text.slice(0, 2 * LONGEST_FILE_SUMMARY).replace(/\s/g, " "));
  const isShort = sentence === text.length && sentence <= LONGEST_BORROWED;
  if (declaration === undefined || last === undefined || isShort) {
    return false;
  }

  const distance = distanceTo(reading, 0, last);
  return (
    distance <= 1 ||
    (distance === 2 && (sentence > LONGEST_FILE_SUMMARY || mentions(summary, declaration)))
  );
}

function summaryIn(reading: Reading, comments: readonly Comment[]): Summary | undefined {
  const whole = summarise(reading, comments);
  if (whole === undefined) {
    return undefined;
  }

  const isBorrowed = isAboutFirstDeclaration(reading, whole);
  if (comments[0]?.kind === "documentation") {
    return isBorrowed && !whole.text.startsWith("#") ? undefined : whole;
  }

  const lines = linesOf(reading, comments);
  const text = openingWords(lines);
  const isHeader = lines.some((line) => CREDIT.test(line));
  return text === "" || isDisabledCode(text) || (isBorrowed && !isHeader)
    ? undefined
    : { text, comments };
}

/**
 * What a file says of itself: its language's header, or else the comments that open it. A long
 * comment on its first declaration is not about the file.
 */
export function fileSummaryOf(reading: Reading): Summary | undefined {
  if (reading.summary !== undefined) {
    return { text: reading.summary, comments: [] };
  }

  const paragraphs = paragraphsAt(reading, 0);
  const prose = paragraphs.find(([first]) => first?.kind === "documentation");
  for (const comments of prose === undefined ? paragraphs : [prose, ...paragraphs]) {
    const summary = summaryIn(reading, comments);
    if (summary !== undefined) {
      return summary;
    }
  }

  return undefined;
}
