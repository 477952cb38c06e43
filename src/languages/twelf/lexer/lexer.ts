import type { SourceFile } from "../../../syntax/source.js";
import { STYLES } from "../../../syntax/style.js";
import {
  bySpelling,
  type CommentSyntax,
  scan,
  type Scanned,
  type Scanner,
} from "../../kit/scanner.js";

const PUNCTUATION = [":", ".", "(", ")", "[", "]", "{", "}"] as const;
const RESERVED_IDENTIFIERS = ["->", "<-", "=", "_", "type"] as const;

export type TokenKind =
  | (typeof PUNCTUATION)[number]
  | (typeof RESERVED_IDENTIFIERS)[number]
  | "identifier"
  | "directive"
  | "string"
  | "unclosed string"
  | "invalid";

const PUNCTUATION_BY_CODE = new Map(PUNCTUATION.map((kind) => [kind.charCodeAt(0), kind]));
const RESERVED = bySpelling(RESERVED_IDENTIFIERS);
const LONGEST_RESERVED = "type".length;

/** Every printing character that is not reserved, so `A->B` is one identifier. */
const IDENTIFIER = /[^\s:.()[\]{}%"\p{Cc}]*/uy;
const STRING_TEXT = /[^"\n]*/y;
const LINE_COMMENT_OPENER = /%+(?=\s|$)|%%+/y;
const SECTION_MARKER = /^%\{!!\s*(begin|end)\s+(hidden|checked)\s*!!\}%$/;
const COMMENT: CommentSyntax = { opener: "%{", closer: "}%" };

/** An identifier that starts with `_` or one of `A` to `Z` may be a free variable. */
export function isUppercase(name: string): boolean {
  const code = name.charCodeAt(0);
  return code === 95 || (code >= 65 && code <= 90);
}

/** Reads a comment such as `%{!! begin hidden !!}%`. */
export function sectionMarker(comment: string): { begins: boolean; hides: boolean } | undefined {
  const match = SECTION_MARKER.exec(comment);
  return match === null
    ? undefined
    : { begins: match[1] === "begin", hides: match[2] === "hidden" };
}

export function lex(source: SourceFile): Scanned<TokenKind> {
  return scan(source, next);
}

function next(scanner: Scanner<TokenKind>, code: number): void {
  const punctuation = PUNCTUATION_BY_CODE.get(code);
  if (punctuation !== undefined) {
    scanner.take(punctuation, scanner.position + 1);
  } else if (scanner.peek() === "%") {
    percent(scanner);
  } else if (scanner.peek() === '"') {
    string(scanner);
  } else {
    identifier(scanner);
  }
}

function identifier(scanner: Scanner<TokenKind>): void {
  const { text, position: start } = scanner;
  const end = scanner.endOf(IDENTIFIER);
  const reserved =
    end - start <= LONGEST_RESERVED ? RESERVED.get(text.slice(start, end)) : undefined;

  if (end === start) {
    scanner.take("invalid", start + 1);
  } else if (reserved === undefined) {
    scanner.take("identifier", end, STYLES.unresolved);
  } else {
    // Twelf does not read `→`, so arrows are no ligatures: copied code stays valid.
    scanner.take(reserved, end, reserved === "type" ? STYLES.keyword : STYLES.plain);
  }
}

/** A string has no escapes and stands on one line. */
function string(scanner: Scanner<TokenKind>): void {
  const textEnd = scanner.endOf(STRING_TEXT, scanner.position + 1);
  if (scanner.text[textEnd] === '"') {
    scanner.take("string", textEnd + 1, STYLES.string);
  } else {
    scanner.take("unclosed string", scanner.trimmed(textEnd), STYLES.string);
  }
}

function percent(scanner: Scanner<TokenKind>): void {
  const { position: start } = scanner;
  const textStart = scanner.endOf(LINE_COMMENT_OPENER);

  if (scanner.at("%{")) {
    delimitedComment(scanner);
  } else if (scanner.at("%.")) {
    scanner.takeComment("block", scanner.trimmed(), start + 2);
  } else if (textStart > start) {
    lineComment(scanner, textStart);
  } else {
    scanner.take("directive", scanner.endOf(IDENTIFIER, start + 1), STYLES.pragma);
  }
}

function lineComment(scanner: Scanner<TokenKind>, textStart: number): void {
  const { text, tokens, position: start } = scanner;
  const end = scanner.endOfLine();
  const mark = text.slice(start + 2, end).indexOf("%.");
  const previous = tokens.comments.at(-1);
  const isInHeader = tokens.count === 0 && (previous?.kind ?? "metadata") === "metadata";

  if (mark >= 0) {
    endInComment(scanner, textStart, start + 2 + mark);
  } else if (isInHeader && scanner.at("%%!")) {
    scanner.takeComment("metadata", end, start + 3);
  } else {
    scanner.takeComment("line", end, textStart);
  }
}

/** Twelf looks for the mark that ends a file even in a line comment. */
function endInComment(scanner: Scanner<TokenKind>, textStart: number, mark: number): void {
  if (/^\s*[^%\s]/m.test(scanner.text.slice(scanner.endOfLine()))) {
    const message =
      "Twelf stops reading at `%.`, even in a comment, so nothing after this is checked; put a space before the period";
    const place = scanner.tokens.source.place(mark, mark + 2);
    scanner.diagnostics.push({ severity: "warning", code: "early-end", message, place });
  }

  scanner.takeComment("block", scanner.trimmed(), Math.min(textStart, mark));
}

function delimitedComment(scanner: Scanner<TokenKind>): void {
  const { text, position: start } = scanner;
  const end = scanner.at("%{!") ? scanner.endOfComment(COMMENT) : undefined;

  if (end === undefined) {
    scanner.takeBlockComment(COMMENT);
  } else if (sectionMarker(text.slice(start, end)) !== undefined) {
    scanner.takeComment("metadata", end, start + 4, end - 4);
  } else {
    const textEnd = Math.max(start + 3, text[end - 3] === "!" ? end - 3 : end - 2);
    scanner.takeComment("documentation", end, start + 3, textEnd);
  }
}
