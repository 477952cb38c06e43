import { LETTERS, startsInLowerCase } from "./letters.js";

/** A title that its author set off with comment signs. */
export interface Banner {
  /** Its index among the lines that it was found in. */
  readonly line: number;
  readonly title: string;
  /** From 1. A heavier banner has a lower level. */
  readonly level: number;
}

const LONGEST_TITLE = 100;
const LONGEST_LINE = 300;

const SIGNS = String.raw`[%/*;#=~_+-]`;
const OPENING = new RegExp(String.raw`^(?:%\{|\((?=[;*]))?(?:${SIGNS}|\s)*`);
const CLOSING = new RegExp(String.raw`(?:(?:\s|(?=${SIGNS}{3}))(?:${SIGNS}|\s)*)?(?:\}%|[;*]\))?$`);
/** The signs that only make a line a comment. */
const DELIMITERS = /^(?:%\{|\([;*]|\/[/*]|%)|(?:\}%|[;*]\)|\*\/)$/g;

/** What any banner has on some line, and most comments have on none. */
const SHOW = /%%|\/\/\/|[*;#=~_+-]{2}/;
const WORDS = new RegExp(`[${LETTERS}\\d]+`, "g");
const STARTS_WITH_WORDS = new RegExp(`^(?=[${LETTERS}\\d]).*[${LETTERS}]{3}`);

const LEVELS = { heavyFrame: 1, lightFrame: 2, flanked: 3, opened: 4 } as const;

interface Parts {
  /** The numbers of signs that are there for show. */
  readonly before: number;
  readonly after: number;
  /** Whether white space parts the title from the signs before it. */
  readonly isApart: boolean;
  readonly title: string;
}

function partsOf(line: string): Parts {
  const opening = OPENING.exec(line)?.[0] ?? "";
  const rest = line.slice(opening.length);
  const title = rest.slice(0, CLOSING.exec(rest)?.index);
  const count = (signs: string): number => signs.replace(DELIMITERS, "").replace(/\s/g, "").length;
  const after = count(rest.slice(title.length));
  return { before: count(opening), after, isApart: /\s$/.test(opening), title };
}

/** A row of signs, such as `% ------`. */
export function isRule(line: string): boolean {
  return /([-=*%#~_/;+])\1{7}/.test(line) && line.search(WORDS) < 0;
}

/** A title starts with a word, and is no sentence, formula or code. */
function isTitle(text: string): boolean {
  return (
    text.length <= LONGEST_TITLE &&
    STARTS_WITH_WORDS.test(text) &&
    !/[.,;!]$|\s{3}|\s(?:[:=|]|\|-|<-|⊢)\s|^(?:authors?|copyright)\b/i.test(text)
  );
}

/** `above` and `below` are the nearest lines that are not blank. */
function levelOf(parts: Parts, above?: string, below?: string): number | undefined {
  const isRuledAbove = above !== undefined && isRule(above);
  const isRuledBelow = below !== undefined && isRule(below);
  if (isRuledBelow && (isRuledAbove || (above === undefined && !startsInLowerCase(parts.title)))) {
    return isRuledAbove && !below.includes("--") ? LEVELS.heavyFrame : LEVELS.lightFrame;
  }

  // A paragraph in a box has signs at both ends of every line.
  const isFlanked = ({ before, after }: Parts): boolean => before > 0 && after > 1;
  const isInBox = [above, below].some(
    (line) => line !== undefined && !isRule(line) && partsOf(line).after > 1,
  );
  if (isFlanked(parts)) {
    return isInBox ? undefined : LEVELS.flanked;
  }

  const isAlone = (above === undefined || isRuledAbove) && below === undefined;
  const isOpened = parts.before >= 2 && parts.isApart && isAlone && !startsInLowerCase(parts.title);
  return isOpened ? LEVELS.opened + Math.max(0, 4 - parts.before) : undefined;
}

/** A title as a part of an anchor: "Lemma 4.2" is `lemma-4-2`. */
export function slugOf({ title }: Banner): string {
  return title.toLowerCase().match(WORDS)?.join("-") ?? "";
}

/** The banners among the lines of comments that stand together, between declarations. */
export function bannersIn(lines: readonly string[]): Banner[] {
  if (!lines.some((line) => SHOW.test(line))) {
    return [];
  }

  const filled = lines
    .map((text, line) => ({ text: text.trim().slice(0, LONGEST_LINE), line }))
    .filter(({ text }) => text.search(WORDS) >= 0 || isRule(text));

  const banners: Banner[] = [];
  let lastTitle = -Infinity;
  for (const [index, { text, line }] of filled.entries()) {
    // The rule under a title does not also open the next one.
    if (index === lastTitle + 2 && isRule(filled[index - 1]?.text ?? "")) {
      continue;
    }

    const parts = partsOf(text);
    const level = isTitle(parts.title)
      ? levelOf(parts, filled[index - 1]?.text, filled[index + 1]?.text)
      : undefined;
    if (level !== undefined) {
      banners.push({ line, title: parts.title.replace(/ ?:$/, ""), level });
      lastTitle = index;
    }
  }

  return banners;
}
