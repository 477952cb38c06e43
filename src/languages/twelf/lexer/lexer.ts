import type { Diagnostic } from "../../../syntax/diagnostic.js";
import type { SourceFile } from "../../../syntax/source.js";
import { STYLES } from "../../../syntax/style.js";
import { Tokens } from "../../../syntax/tokens.js";
import { NestedComments } from "../../nested-comments.js";
import { sectionMarker } from "../resolve/wiki.js";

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
const RESERVED = new Map<string, TokenKind>(RESERVED_IDENTIFIERS.map((kind) => [kind, kind]));
const LONGEST_RESERVED = "type".length;

const SPACE = /\s*/y;
/** Every printing character that is not reserved, so `A->B` is one identifier. */
const IDENTIFIER = /[^\s:.()[\]{}%"\p{Cc}]*/uy;
const STRING_TEXT = /[^"\n]*/y;
const REST_OF_LINE = /[^\n]*/y;
const LINE_COMMENT_OPENER = /%+(?=\s|$)|%%+/y;
const COMMENTS = new NestedComments("%{", "}%");

/** An identifier that starts with `_` or one of `A` to `Z` may be a free variable. */
export function isUppercase(name: string): boolean {
  const code = name.charCodeAt(0);
  return code === 95 || (code >= 65 && code <= 90);
}

export function tokenize(source: SourceFile, diagnostics: Diagnostic[]): Tokens<TokenKind> {
  return new Lexer(source, diagnostics).run();
}

class Lexer {
  private readonly tokens: Tokens<TokenKind>;
  private readonly text: string;

  constructor(
    source: SourceFile,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.tokens = new Tokens(source);
    this.text = source.text;
  }

  run(): Tokens<TokenKind> {
    let at = this.skip(SPACE, 0);
    while (at < this.text.length) {
      at = this.skip(SPACE, this.next(at));
    }

    return this.tokens;
  }

  /** Where a match of `pattern` at `start` ends. */
  private skip(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }

  /** Reads one token or comment, and returns where it ends. */
  private next(start: number): number {
    const punctuation = PUNCTUATION_BY_CODE.get(this.text.charCodeAt(start));
    if (punctuation !== undefined) {
      this.tokens.push(punctuation, start, start + 1, STYLES.plain);
      return start + 1;
    }

    switch (this.text[start]) {
      case "%":
        return this.percent(start);
      case '"':
        return this.string(start);
      default:
        return this.identifier(start);
    }
  }

  private identifier(start: number): number {
    const end = this.skip(IDENTIFIER, start);
    if (end === start) {
      this.tokens.push("invalid", start, start + 1, STYLES.plain);
      return start + 1;
    }

    const isShort = end - start <= LONGEST_RESERVED;
    const reserved = isShort ? RESERVED.get(this.text.slice(start, end)) : undefined;
    if (reserved === undefined) {
      this.tokens.push("identifier", start, end, STYLES.unresolved);
    } else {
      // Twelf does not read `→`, so arrows are no ligatures: copied code stays valid.
      this.tokens.push(reserved, start, end, reserved === "type" ? STYLES.keyword : STYLES.plain);
    }

    return end;
  }

  /** A string has no escapes and stands on one line. */
  private string(start: number): number {
    const textEnd = this.skip(STRING_TEXT, start + 1);
    const isClosed = this.text[textEnd] === '"';
    const end = isClosed ? textEnd + 1 : start + this.text.slice(start, textEnd).trimEnd().length;

    this.tokens.push(isClosed ? "string" : "unclosed string", start, end, STYLES.string);
    return end;
  }

  private percent(start: number): number {
    const { text, tokens } = this;
    if (text[start + 1] === "{") {
      return this.delimitedComment(start);
    }

    if (text[start + 1] === ".") {
      const end = text.trimEnd().length;
      tokens.pushComment("block", start, end, start + 2, end);
      return end;
    }

    const textStart = this.skip(LINE_COMMENT_OPENER, start);
    if (textStart > start) {
      return this.lineComment(start, textStart);
    }

    const end = this.skip(IDENTIFIER, start + 1);
    tokens.push("directive", start, end, STYLES.pragma);
    return end;
  }

  private lineComment(start: number, textStart: number): number {
    const { text, tokens } = this;
    const end = this.skip(REST_OF_LINE, textStart);
    const mark = text.slice(start + 2, end).indexOf("%.");
    if (mark >= 0) {
      return this.endInComment(start, textStart, start + 2 + mark);
    }

    const previous = tokens.comments.at(-1);
    const isInHeader = tokens.count === 0 && (previous?.kind ?? "metadata") === "metadata";

    if (isInHeader && text.startsWith("%%!", start)) {
      tokens.pushComment("metadata", start, end, start + 3, end);
    } else {
      tokens.pushComment("line", start, end, textStart, end);
    }

    return end;
  }

  /** Twelf looks for the mark that ends a file even in a line comment. */
  private endInComment(start: number, textStart: number, mark: number): number {
    const { text, tokens } = this;
    const end = text.trimEnd().length;
    if (/^\s*[^%\s]/m.test(text.slice(this.skip(REST_OF_LINE, mark)))) {
      const message =
        "Twelf stops reading at `%.`, even in a comment, so nothing after this is checked; put a space before the period";
      const place = tokens.source.place(mark, mark + 2);
      this.diagnostics.push({ severity: "warning", code: "early-end", message, place });
    }

    tokens.pushComment("block", start, end, Math.min(textStart, mark), end);
    return end;
  }

  private delimitedComment(start: number): number {
    const { text, tokens } = this;
    const end = COMMENTS.endOf(text, start);

    if (end === undefined) {
      this.diagnostics.push(COMMENTS.takeUnclosed(tokens, start));
      return text.length;
    }

    if (text[start + 2] !== "!") {
      tokens.pushComment("block", start, end, start + 2, end - 2);
    } else if (sectionMarker(text.slice(start, end)) !== undefined) {
      tokens.pushComment("metadata", start, end, start + 4, end - 4);
    } else {
      const textEnd = Math.max(start + 3, text[end - 3] === "!" ? end - 3 : end - 2);
      tokens.pushComment("documentation", start, end, start + 3, textEnd);
    }

    return end;
  }
}
