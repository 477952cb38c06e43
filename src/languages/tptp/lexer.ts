import type { SourceFile } from "../../syntax/source.js";
import { STYLES } from "../../syntax/style.js";
import { type CommentSyntax, scan, type Scanned, type Scanner } from "../kit/scanner.js";

/** Longest first, so that the first to match is the token. */
// prettier-ignore
const PUNCTUATION = [
  "<=>", "<~>", "-->", "@@+", "@@-", "[.]", "<.>", "{.}", "(.)",
  "=>", "<=", "~|", "~&", "!=", "!>", "?*", "!!", "??", "@+", "@-", "@=", ":=", "==", "<<",
  "(", ")", "[", "]", "{", "}", ",", ".", ":", "!", "?", "^", "#", "~", "&", "|", "=", "@", ">",
  "*", "+", "-",
] as const;

export type Punctuation = (typeof PUNCTUATION)[number];

export type TokenKind =
  | Punctuation
  /** A lower-case, single-quoted or back-quoted word. */
  | "word"
  | "variable"
  /** `$word` or `$$word`. */
  | "defined"
  | "number"
  /** `"a distinct object"` */
  | "object"
  /** A quotation that its line does not close. */
  | "unclosed"
  | "invalid";

const PUNCTUATION_BY_START = new Map<string, Punctuation[]>();
for (const text of PUNCTUATION) {
  const start = text.charAt(0);
  PUNCTUATION_BY_START.set(start, [...(PUNCTUATION_BY_START.get(start) ?? []), text]);
}

const WORD = /\w*/y;
const DEFINED_WORD = /\$\$?\w*/y;
const BACK_QUOTED = /`[A-Z]\w*/y;
const NUMBER = /[+-]?\d+(?:\/\d+|(?:\.\d+)?(?:[Ee][+-]?\d+)?)/y;
const INVALID = /.[^\s!-~]*/suy;

const COMMENT: CommentSyntax = { opener: "/*", closer: "*/", isFlat: true };

export function lex(source: SourceFile): Scanned<TokenKind> {
  return scan(source, next);
}

function next(scanner: Scanner<TokenKind>): void {
  const character = scanner.peek();
  if (character >= "a" && character <= "z") {
    scanner.takeMatch(WORD, "word", STYLES.unresolved);
  } else if (character >= "A" && character <= "Z") {
    scanner.takeMatch(WORD, "variable", STYLES.variable);
  } else if (character === "%" || (character === "#" && isBetweenStatements(scanner))) {
    scanner.takeLineComment(character);
  } else if (character === "/" && scanner.at(COMMENT.opener)) {
    scanner.takeBlockComment(COMMENT);
  } else if (character === "$") {
    scanner.takeMatch(DEFINED_WORD, "defined", STYLES.builtin);
  } else if (character === "'" || character === '"') {
    quotation(scanner, character);
  } else if (
    !"+-0123456789".includes(character) ||
    !scanner.takeMatch(NUMBER, "number", STYLES.number)
  ) {
    punctuation(scanner, character);
  }
}

/** There, some provers start a comment with `#`, which in a formula is a connective. */
function isBetweenStatements({ tokens }: Scanner<TokenKind>): boolean {
  return (tokens.kinds.at(-1) ?? ".") === ".";
}

function punctuation(scanner: Scanner<TokenKind>, character: string): void {
  const kind = PUNCTUATION_BY_START.get(character)?.find((each) => scanner.at(each));
  if (kind !== undefined) {
    scanner.take(kind, scanner.position + kind.length);
  } else if (!scanner.takeMatch(BACK_QUOTED, "word", STYLES.unresolved)) {
    scanner.takeMatch(INVALID, "invalid", STYLES.unresolved);
  }
}

function quotation(scanner: Scanner<TokenKind>, quote: string): void {
  const { text } = scanner;
  let end = scanner.position + 1;
  while (end < text.length && text[end] !== quote && text[end] !== "\n") {
    end += text[end] === "\\" && (text[end + 1] === quote || text[end + 1] === "\\") ? 2 : 1;
  }

  if (text[end] !== quote) {
    scanner.take("unclosed", scanner.trimmed(end), STYLES.string);
  } else if (quote === "'") {
    scanner.take("word", end + 1, STYLES.unresolved);
  } else {
    scanner.take("object", end + 1, STYLES.string);
  }
}

/** The name that a word stands for. Its quotes are no part of it: `'cat'` is `cat`. */
export function unquoted(text: string): string {
  if (text.startsWith("'") && text.length > 2) {
    return text.slice(1, -1).replace(/\\(['\\])/g, "$1");
  }

  return text.startsWith("`") ? text.slice(1) : text;
}

/** A name as a word, in quotes if it needs them. */
export function quoted(name: string): string {
  return /^(?:[a-z]|\$+)\w*$/.test(name) ? name : `'${name.replace(/['\\]/g, "\\$&")}'`;
}
