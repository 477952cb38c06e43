import type { SourceFile } from "../../../syntax/source.js";
import { type Style, STYLES } from "../../../syntax/style.js";
import { type CommentSyntax, scan, type Scanned, type Scanner } from "../../kit/scanner.js";
import { bracketAround } from "./brackets.js";
import { classOf, CONTROL, DIGIT, LETTER, RESERVED, SIGIL, SPACE } from "./characters.js";
import { keywordAt, type TokenKind } from "./token-kinds.js";

const PRAGMA = /^--\p{Alphabetic}+$/u;
const HYPHEN = "-".charCodeAt(0);
const EQUALS = "=".charCodeAt(0);
const QUESTION_MARK = "?".charCodeAt(0);

/** Symbols that are tokens of their own only where no character of a name touches them. */
const LONE_SYMBOLS = byCode({
  _: "_",
  "^": "^",
  "*": "*",
  "+": "+",
  "/": "/",
  "=": "=",
  "→": "->",
  "←": "<-",
  "⇒": "=>",
  "…": "..",
});

/** Reserved characters that never start a longer token, by their code. */
const PUNCTUATION = Array.from({ length: 128 }, (_, code) =>
  (["(", ")", "[", "]", "{", ">", ",", ";", "\\"] as const).find(
    (kind) => kind.charCodeAt(0) === code,
  ),
);

/** Matches no further than where a name ends, and never fails. */
const REST_OF_NAME = /[^\0-\x20\x7f\s.,:;%|"\\()[\]{}<>⊢]*/y;

const COMMENT: CommentSyntax = { opener: "%{", closer: "}%" };
const PROSE: CommentSyntax = { opener: "%{{", closer: "}}%" };
const SIGNED_BRACKETS = { "#": { "[": "#[", "(": "#(" }, $: { "[": "$[", "(": "$(" } } as const;
const PERCENTS = /%+/y;

function byCode(kinds: Record<string, TokenKind>): ReadonlyMap<number, TokenKind> {
  return new Map(Object.entries(kinds).map(([symbol, kind]) => [symbol.charCodeAt(0), kind]));
}

/** Splits a file into tokens by the longest match, as Beluga does: `a→b` is one name. */
export function lex(source: SourceFile): Scanned<TokenKind> {
  return scan(source, next);
}

type Lexer = Scanner<TokenKind>;

function next(scanner: Lexer, code: number): void {
  const punctuation = code < 128 ? PUNCTUATION[code] : undefined;
  if (punctuation !== undefined) {
    return scanner.take(punctuation, scanner.position + 1);
  }

  switch (classOf(code)) {
    case LETTER:
      return word(scanner, code);
    case RESERVED:
      return reserved(scanner);
    case DIGIT:
      return scanner.take("number", endOfRun(scanner, DIGIT), STYLES.number);
    case SIGIL:
      return sigil(scanner);
    default:
      return scanner.take("invalid", endOfRun(scanner, CONTROL));
  }
}

function symbol(scanner: Lexer, kind: TokenKind, length = 1): void {
  scanner.take(kind, scanner.position + length);
}

function ligature(scanner: Lexer, kind: TokenKind): void {
  scanner.take(kind, scanner.position + 2, STYLES.ligature);
}

function classAhead({ text, position }: Lexer, ahead = 1): number {
  return position + ahead < text.length ? classOf(text.charCodeAt(position + ahead)) : SPACE;
}

function endOfRun(scanner: Lexer, characterClass: number): number {
  let length = 1;
  while (classAhead(scanner, length) === characterClass) {
    length++;
  }

  return scanner.position + length;
}

function word(scanner: Lexer, code: number): void {
  const { text, position: start } = scanner;
  const end = scanner.endOf(REST_OF_NAME, start + 1);

  if (code === QUESTION_MARK && (end === start + 1 || classAhead(scanner) === LETTER)) {
    return scanner.take("hole", end, STYLES.hole);
  }

  if (end === start + 1) {
    return loneCharacter(scanner, code);
  }

  if (code === HYPHEN && PRAGMA.test(text.slice(start, end))) {
    return scanner.take("pragma", end, STYLES.pragma);
  }

  const keyword = keywordAt(text, start, end);
  return keyword === undefined || scanner.tokens.kinds.at(-1) === "field-dot"
    ? scanner.take("name", end, STYLES.unresolved)
    : scanner.take(keyword, end, STYLES.keyword);
}

function loneCharacter(scanner: Lexer, code: number): void {
  if ((code === HYPHEN || code === EQUALS) && scanner.peek(1) === ">") {
    return ligature(scanner, code === HYPHEN ? "->" : "=>");
  }

  const kind = LONE_SYMBOLS.get(code);
  scanner.take(kind ?? "name", scanner.position + 1, kind ? STYLES.plain : STYLES.unresolved);
}

function sigil(scanner: Lexer): void {
  const sign = scanner.peek() === "#" ? "#" : "$";
  const next = scanner.peek(1);

  if (next === "[" || next === "(") {
    symbol(scanner, SIGNED_BRACKETS[sign][next], 2);
  } else if (classAhead(scanner) === LETTER) {
    const end = scanner.endOf(REST_OF_NAME, scanner.position + 1);
    scanner.take(sign === "#" ? "#name" : "$name", end, STYLES.unresolved);
  } else {
    symbol(scanner, sign);
  }
}

function reserved(scanner: Lexer): void {
  const next = scanner.peek(1);

  switch (scanner.peek()) {
    case "⊢":
      return turnstile(scanner, 1, STYLES.plain);
    case "|":
      return next === "-" ? turnstile(scanner, 2, STYLES.ligature) : symbol(scanner, "|");
    case ":":
      return next === ":" ? symbol(scanner, "::", 2) : symbol(scanner, ":");
    case "<":
      return next === "-" ? ligature(scanner, "<-") : symbol(scanner, "<");
    case "}":
      return next === "%" ? symbol(scanner, "invalid", 2) : symbol(scanner, "}");
    case ".":
      return next === "." ? ligature(scanner, "..") : dot(scanner);
    case "%":
      return comment(scanner);
    default:
      return symbol(scanner, "invalid");
  }
}

/** Only the box of a substitution can be a renaming. In any other, `|-#p` holds a parameter. */
function turnstile(scanner: Lexer, length: number, style: Style): void {
  const { tokens } = scanner;
  scanner.take("|-", scanner.position + length, style);

  const isRenaming =
    scanner.peek() === "#" &&
    (classAhead(scanner) !== LETTER || bracketAround(tokens.kinds, tokens.count)?.startsWith("$"));
  if (isRenaming) {
    symbol(scanner, "renaming");
  }
}

function dot(scanner: Lexer): void {
  const next = classAhead(scanner);
  symbol(scanner, next === LETTER || next === DIGIT ? "field-dot" : ".");
}

/** Comments nest, each kind within its own. */
function comment(scanner: Lexer): void {
  if (scanner.at(PROSE.opener)) {
    scanner.takeBlockComment(PROSE, "documentation");
  } else if (scanner.at(COMMENT.opener)) {
    scanner.takeBlockComment(COMMENT);
  } else {
    scanner.takeComment("line", scanner.trimmed(scanner.endOfLine()), scanner.endOf(PERCENTS));
  }
}
