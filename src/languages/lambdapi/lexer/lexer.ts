import type { SourceFile } from "../../../syntax/source.js";
import { type Style, STYLES } from "../../../syntax/style.js";
import { endOfEscapedName, takeUnclosedName } from "../../kit/lambda-pi/escaped-names.js";
import {
  bySpelling,
  type CommentSyntax,
  isSpace,
  scan,
  type Scanned,
  type Scanner,
} from "../../kit/scanner.js";
import { KEYWORDS, type Kind, PUNCTUATION, SYMBOLS } from "./token-kinds.js";

const KEYWORD_KINDS = bySpelling(KEYWORDS);
const SYMBOL_KINDS = bySpelling(SYMBOLS);
const PUNCTUATION_KINDS = bySpelling(PUNCTUATION);

const ENDS_NAME = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return Number(
    code <= 32 || code === 127 || PUNCTUATION_KINDS.has(character) || '"$/'.includes(character),
  );
});

const COMMENT: CommentSyntax = {
  opener: "/*",
  closer: "*/",
  starsDocument: true,
  isCodeIfUnclosed: true,
};

const INTEGER = /^-?\d+$/;
const FLOAT = /^-?\d+\.\d+$/;

const METAVARIABLE = /^\?\d+$/;

function startsComment(text: string, at: number): boolean {
  return text.startsWith("//", at) || text.startsWith("/*", at);
}

/** The end of the regular or escaped name at `start`. It is `start` where there is none. */
function endOfName(scanner: Scanner<Kind>, start: number): number {
  const { text } = scanner;
  if (text.startsWith("{|", start)) {
    return Math.max(start, endOfEscapedName(text, start));
  }

  if (text[start] === "/") {
    return startsComment(text, start) ? start : start + 1;
  }

  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code < 128 ? ENDS_NAME[code] === 1 : isSpace(code)) {
      break;
    }
  }

  return end;
}

function keywordStyle(kind: Kind): Style {
  return kind === "admit" || kind === "admitted" ? STYLES.hole : STYLES.keyword;
}

/** A numeral stands for its digits' symbols, but ten has a symbol of its own. */
function numeral(scanner: Scanner<Kind>, word: string): void {
  const end = scanner.position + word.length;
  scanner.take("numeral", word === "10" ? end : scanner.position + 1, STYLES.number);

  while (scanner.position < end) {
    scanner.take("digit", scanner.position + 1, STYLES.number);
  }
}

function expectsPath({ tokens: { kinds } }: Scanner<Kind>): boolean {
  const previous = kinds.at(-1) === "qualifier" ? kinds.at(-2) : kinds.at(-1);
  return previous === "require" || previous === "open" || previous === "path";
}

/** Whether only a name can stand here. In Lambdapi 2, a numeral could be one. */
function wantsName({ tokens: { kinds }, text }: Scanner<Kind>, end: number): boolean {
  const previous = kinds.at(-1);
  if (previous === "|" || previous === "≔") {
    return kinds.at(-2) === "string" || /^\s*:/.test(text.slice(end, end + 80));
  }

  return previous === "symbol" || previous === "notation";
}

/** A word without dots. No word is reserved after a qualifier. */
function plainWord(scanner: Scanner<Kind>, end: number): void {
  const word = scanner.text.slice(scanner.position, end);
  const mayBeReserved = scanner.tokens.kinds.at(-1) !== "qualifier";
  const keyword = mayBeReserved ? KEYWORD_KINDS.get(word) : undefined;
  const symbol = mayBeReserved ? SYMBOL_KINDS.get(word) : undefined;

  if (keyword !== undefined) {
    scanner.take(keyword, end, keywordStyle(keyword));
  } else if (symbol !== undefined) {
    scanner.take(symbol, end);
  } else if (expectsPath(scanner)) {
    scanner.take("path", end, STYLES.unresolved);
  } else if (INTEGER.test(word) && !wantsName(scanner, end)) {
    numeral(scanner, word);
  } else if (mayBeReserved && METAVARIABLE.test(word)) {
    scanner.take("metavariable", end, STYLES.label);
  } else {
    scanner.take("name", end, STYLES.unresolved);
  }
}

function qualifier(scanner: Scanner<Kind>, dot: number): void {
  scanner.take(expectsPath(scanner) ? "path" : "module", dot, STYLES.unresolved);
  scanner.take("qualifier", dot + 1);
}

/** Names with dots between them. A comment may follow a dot, and the rest is then a word apart. */
function word(scanner: Scanner<Kind>): void {
  const { text, position: start } = scanner;
  let end = endOfName(scanner, start);
  let dot: number | undefined;

  while (end > start && text[end] === "." && endOfName(scanner, end + 1) > end + 1) {
    dot = end;
    end = endOfName(scanner, dot + 1);
  }

  if (end === start) {
    if (text.startsWith("{|", start)) {
      takeUnclosedName(scanner);
    } else {
      scanner.takeStray();
    }
  } else if (text[end] === "." && startsComment(text, end + 1)) {
    qualifier(scanner, end);
  } else if (dot === undefined) {
    plainWord(scanner, end);
  } else if (expectsPath(scanner)) {
    scanner.take("path", end, STYLES.unresolved);
  } else if (FLOAT.test(text.slice(start, end))) {
    scanner.take("float", end, STYLES.number);
  } else {
    qualifier(scanner, dot);
    plainWord(scanner, end);
  }
}

function string(scanner: Scanner<Kind>): void {
  const close = scanner.text.indexOf('"', scanner.position + 1);
  if (close < 0) {
    scanner.takeUnclosed("string", '"', scanner.endOfLine());
  } else {
    scanner.take("string", close + 1, STYLES.string);
  }
}

export function lex(source: SourceFile): Scanned<Kind> {
  const { text } = source;

  return scan<Kind>(source, (scanner) => {
    const { position } = scanner;
    const character = text.charAt(position);
    const punctuation = PUNCTUATION_KINDS.get(character);

    if (punctuation !== undefined && !text.startsWith("{|", position)) {
      scanner.take(punctuation, position + 1);
    } else if (scanner.at("//")) {
      scanner.takeLineComment("//");
    } else if (scanner.at("/*")) {
      scanner.takeBlockComment(COMMENT);
    } else if (character === '"') {
      string(scanner);
    } else if (character === "$" && endOfName(scanner, position + 1) > position + 1) {
      scanner.take("pattern variable", endOfName(scanner, position + 1), STYLES.unresolved);
    } else {
      word(scanner);
    }
  });
}
