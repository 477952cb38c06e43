import type { SourceFile } from "../../syntax/source.js";
import { STYLES } from "../../syntax/style.js";
import { endOfEscapedName, takeUnclosedName } from "../kit/lambda-pi/escaped-names.js";
import {
  bySpelling,
  type CommentSyntax,
  isSpace,
  scan,
  type Scanned,
  type Scanner,
} from "../kit/scanner.js";

const KEYWORDS = [
  "Type",
  "def",
  "defac",
  "defacu",
  "injective",
  "thm",
  "private",
  "require",
  "assert",
] as const;
const OPERATORS = ["->", "-->", "=>", "=="] as const;
const PUNCTUATION = [".", ",", ":", "[", "]", "{", "}", "(", ")"] as const;
const COMMANDS = [
  "#NAME",
  "#REQUIRE",
  "#EVAL",
  "#INFER",
  "#CHECK",
  "#CHECKNOT",
  "#ASSERT",
  "#ASSERTNOT",
  "#PRINT",
  "#GDT",
] as const;

/** `m.x` is three tokens: a `module`, a `qualifier` and a `name`. */
export type Kind =
  | (typeof KEYWORDS | typeof OPERATORS | typeof PUNCTUATION | typeof COMMANDS)[number]
  | ":="
  | "name"
  | "module"
  | "qualifier"
  | "string"
  | "pragma"
  | "invalid";

const RESERVED = bySpelling([...KEYWORDS, ...OPERATORS]);
const LONGEST_RESERVED = "injective".length;
const COMMAND_KINDS = bySpelling(COMMANDS);
const PUNCTUATION_KINDS = bySpelling(PUNCTUATION);

const COMMENT: CommentSyntax = { opener: "(;", closer: ";)", isCodeIfUnclosed: true };

const NAME_LETTER = 1;
const MODULE_LETTER = 2;
const LETTERS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/\w/.test(character)) {
    return NAME_LETTER | MODULE_LETTER;
  }

  return "!?'+*~&^@=$%/<|-\\>".includes(character) ? NAME_LETTER : 0;
});

/** The end of the run of letters of one sort that starts at `start`. */
function endOfLetters(text: string, start: number, sort: number): number {
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code >= 128 || ((LETTERS[code] ?? 0) & sort) === 0) {
      break;
    }
  }

  return end;
}

/** The end of the arrow at `start`, or else of the letters up to the next arrow. */
function endBeforeArrow(text: string, start: number): number {
  for (let end = start; ; end++) {
    const arrow = OPERATORS.find((each) => text.startsWith(each, end));
    if (arrow !== undefined) {
      return end === start ? end + arrow.length : end;
    }

    if (!LETTERS[text.charCodeAt(end)]) {
      return end;
    }
  }
}

/** Reads `MODULE.NAME` if the module's name, which ends at `dot`, is followed by one. */
function qualifiedName(scanner: Scanner<Kind>, dot: number, splitsAtArrows: boolean): boolean {
  const { text } = scanner;
  if (text[dot] !== ".") {
    return false;
  }

  let end: number;
  if (text.startsWith("{|", dot + 1)) {
    end = endOfEscapedName(text, dot + 1);
  } else {
    end = splitsAtArrows ? endBeforeArrow(text, dot + 1) : endOfLetters(text, dot + 1, NAME_LETTER);
  }

  if (end <= dot + 1) {
    return false;
  }

  scanner.take("module", dot, STYLES.unresolved);
  scanner.take("qualifier", dot + 1);
  scanner.take("name", end, STYLES.unresolved);
  return true;
}

function word(scanner: Scanner<Kind>, splitsAtArrows: boolean): void {
  const { text, position: start } = scanner;
  const endOfModule = endOfLetters(text, start, MODULE_LETTER);
  if (endOfModule > start && qualifiedName(scanner, endOfModule, splitsAtArrows)) {
    return;
  }

  const end = splitsAtArrows
    ? endBeforeArrow(text, start)
    : endOfLetters(text, endOfModule, NAME_LETTER);
  const kind = end - start <= LONGEST_RESERVED ? RESERVED.get(text.slice(start, end)) : undefined;
  if (end === start) {
    scanner.takeStray();
  } else if (kind === undefined) {
    scanner.take("name", end, STYLES.unresolved);
  } else {
    scanner.take(kind, end, endOfModule > start ? STYLES.keyword : STYLES.plain);
  }
}

function escapedName(scanner: Scanner<Kind>, splitsAtArrows: boolean): void {
  const end = endOfEscapedName(scanner.text, scanner.position);
  if (end < 0) {
    takeUnclosedName(scanner);
  } else if (!qualifiedName(scanner, end, splitsAtArrows)) {
    scanner.take("name", end, STYLES.unresolved);
  }
}

/** A known command, or else a pragma: any text up to a dot that white space follows. */
function command(scanner: Scanner<Kind>): void {
  const { text, position: start } = scanner;
  const end = endOfLetters(text, start + 1, MODULE_LETTER);
  const kind = COMMAND_KINDS.get(text.slice(start, end));
  if (kind !== undefined) {
    scanner.take(kind, end, STYLES.pragma);
    return;
  }

  let dot = text.indexOf(".", start);
  while (dot >= 0 && dot + 1 < text.length && !isSpace(text.charCodeAt(dot + 1))) {
    dot = text.indexOf(".", dot + 1);
  }

  if (dot < 0) {
    scanner.takeUnclosed("pragma", ".");
  } else {
    scanner.take("pragma", dot + 1, STYLES.pragma);
  }
}

function string(scanner: Scanner<Kind>): void {
  const { text } = scanner;
  let at = scanner.position + 1;
  while (at < text.length && text[at] !== '"') {
    at += text[at] === "\\" ? 2 : 1;
  }

  if (at < text.length) {
    scanner.take("string", at + 1, STYLES.string);
  } else {
    scanner.takeUnclosed("string", '"');
  }
}

/** To Dedukti after 2.7, `A->B` is one name. Earlier ones and Lambdapi split a name at arrows. */
export function lex(source: SourceFile, splitsAtArrows: boolean): Scanned<Kind> {
  const { text } = source;

  return scan<Kind>(source, (scanner) => {
    const { position } = scanner;
    const character = text.charAt(position);
    const next = text.charAt(position + 1);
    const punctuation = PUNCTUATION_KINDS.get(character);

    if (character === "(" && next === ";") {
      scanner.takeBlockComment(COMMENT);
    } else if (character === "{" && next === "|") {
      escapedName(scanner, splitsAtArrows);
    } else if (character === ":" && next === "=") {
      scanner.take(":=", position + 2);
    } else if (punctuation !== undefined) {
      scanner.take(punctuation, position + 1);
    } else if (character === "#") {
      command(scanner);
    } else if (character === '"') {
      string(scanner);
    } else {
      word(scanner, splitsAtArrows);
    }
  });
}
