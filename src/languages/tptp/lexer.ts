import type { Diagnostic } from "../../syntax/diagnostic.js";
import type { SourceFile } from "../../syntax/source.js";
import { STYLES, type Style } from "../../syntax/style.js";
import { Tokens } from "../../syntax/tokens.js";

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

export interface Lexed {
  readonly tokens: Tokens<TokenKind>;
  readonly diagnostics: readonly Diagnostic[];
}

const PUNCTUATION_BY_START = new Map<string, Punctuation[]>();
for (const text of PUNCTUATION) {
  const start = text.charAt(0);
  PUNCTUATION_BY_START.set(start, [...(PUNCTUATION_BY_START.get(start) ?? []), text]);
}

const WORD = /\w*/y;
const DEFINED_WORD = /\$\$?\w*/y;
const BACK_QUOTED = /`[A-Z]\w*/y;
const NUMBER = /[+-]?\d+(?:\/\d+|(?:\.\d+)?(?:[Ee][+-]?\d+)?)/y;
const SPACE = /\s+/y;
const INVALID = /.[^\s!-~]*/suy;

class Lexer {
  readonly tokens: Tokens<TokenKind>;
  readonly diagnostics: Diagnostic[] = [];
  private readonly text: string;
  private at = 0;

  constructor(private readonly source: SourceFile) {
    this.tokens = new Tokens(source);
    this.text = source.text;
  }

  run(): void {
    while (this.at < this.text.length) {
      const character = this.text.charAt(this.at);

      if (character === " " || character === "\n") {
        this.at++;
      } else if (character >= "a" && character <= "z") {
        this.take(WORD, "word", STYLES.unresolved);
      } else if (character >= "A" && character <= "Z") {
        this.take(WORD, "variable", STYLES.variable);
      } else {
        this.symbolic(character);
      }
    }
  }

  private symbolic(character: string): void {
    if (character === "%" || (character === "#" && this.isBetweenStatements())) {
      this.lineComment();
    } else if (character === "/" && this.text.startsWith("/*", this.at)) {
      this.blockComment();
    } else if (character === "$") {
      this.take(DEFINED_WORD, "defined", STYLES.builtin);
    } else if (character === "'" || character === '"') {
      this.quotation(character);
    } else if (!this.number(character) && !this.punctuation(character)) {
      this.unusual();
    }
  }

  /** There, some provers start a comment with `#`, which in a formula is a connective. */
  private isBetweenStatements(): boolean {
    return (this.tokens.kinds.at(-1) ?? ".") === ".";
  }

  private number(character: string): boolean {
    const canStart = (character >= "0" && character <= "9") || "+-".includes(character);
    return canStart && this.take(NUMBER, "number", STYLES.number);
  }

  private punctuation(character: string): boolean {
    for (const text of PUNCTUATION_BY_START.get(character) ?? []) {
      if (this.text.startsWith(text, this.at)) {
        this.push(text, this.at + text.length, STYLES.plain);
        return true;
      }
    }

    return false;
  }

  private unusual(): void {
    SPACE.lastIndex = this.at;
    if (SPACE.test(this.text)) {
      this.at = SPACE.lastIndex;
    } else if (!this.take(BACK_QUOTED, "word", STYLES.unresolved)) {
      this.take(INVALID, "invalid", STYLES.unresolved);
    }
  }

  private quotation(quote: string): void {
    const { text } = this;
    let end = this.at + 1;
    while (end < text.length && text[end] !== quote && text[end] !== "\n") {
      end += text[end] === "\\" && (text[end + 1] === quote || text[end + 1] === "\\") ? 2 : 1;
    }

    if (text[end] !== quote) {
      this.push("unclosed", this.at + text.slice(this.at, end).trimEnd().length, STYLES.string);
    } else if (quote === "'") {
      this.push("word", end + 1, STYLES.unresolved);
    } else {
      this.push("object", end + 1, STYLES.string);
    }
  }

  private lineComment(): void {
    const lineEnd = this.text.indexOf("\n", this.at);
    const end = lineEnd < 0 ? this.text.length : lineEnd;
    this.tokens.pushComment("line", this.at, end, this.at + 1, end);
    this.at = end;
  }

  private blockComment(): void {
    const { at: start, text } = this;
    const closer = text.indexOf("*/", start + 2);
    if (closer < 0) {
      const message = "this comment is never closed; end it with `*/`";
      const place = this.source.place(start, start + 2);
      this.diagnostics.push({ severity: "error", code: "syntax", message, place });
    }

    this.at = closer < 0 ? text.length : closer + 2;
    this.tokens.pushComment("block", start, this.at, start + 2, closer < 0 ? this.at : closer);
  }

  private take(pattern: RegExp, kind: TokenKind, style: Style): boolean {
    pattern.lastIndex = this.at;
    const isFound = pattern.test(this.text);
    if (isFound) {
      this.push(kind, pattern.lastIndex, style);
    }

    return isFound;
  }

  private push(kind: TokenKind, end: number, style: Style): void {
    this.tokens.push(kind, this.at, end, style);
    this.at = end;
  }
}

export function tokenise(source: SourceFile): Lexed {
  const lexer = new Lexer(source);
  lexer.run();
  return { tokens: lexer.tokens, diagnostics: lexer.diagnostics };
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
