import type { Diagnostic } from "../../../syntax/diagnostic.js";
import type { SourceFile } from "../../../syntax/source.js";
import { type Style, STYLES } from "../../../syntax/style.js";
import { Tokens } from "../../../syntax/tokens.js";
import { bracketAround } from "../parse/outdated.js";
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

function byCode(kinds: Record<string, TokenKind>): ReadonlyMap<number, TokenKind> {
  return new Map(Object.entries(kinds).map(([symbol, kind]) => [symbol.charCodeAt(0), kind]));
}

/** Splits a file into tokens by the longest match, as Beluga does: `a→b` is one name. */
export function lex(source: SourceFile, diagnostics: Diagnostic[]): Tokens<TokenKind> {
  return new Lexer(source, diagnostics).run();
}

/** Each method reads from `start` and returns the offset after what it read. */
class Lexer {
  private readonly tokens: Tokens<TokenKind>;
  private readonly text: string;

  constructor(
    private readonly source: SourceFile,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.tokens = new Tokens(source);
    this.text = source.text;
  }

  run(): Tokens<TokenKind> {
    const { text, tokens } = this;

    for (let at = 0; at < text.length;) {
      const code = text.charCodeAt(at);
      const punctuation = code < 128 ? PUNCTUATION[code] : undefined;
      if (code === 32 || code === 10) {
        at++;
      } else if (punctuation === undefined) {
        at = this.token(at, code);
      } else {
        tokens.push(punctuation, at, ++at, STYLES.plain);
      }
    }

    return tokens;
  }

  private token(start: number, code: number): number {
    switch (classOf(code)) {
      case LETTER:
        return this.word(start, code);
      case RESERVED:
        return this.punctuation(start);
      case DIGIT:
        return this.push("number", start, this.endOfRun(start, DIGIT), STYLES.number);
      case SIGIL:
        return this.sigil(start);
      case SPACE:
        return start + 1;
      default:
        return this.push("invalid", start, this.endOfRun(start, CONTROL), STYLES.plain);
    }
  }

  private push(kind: TokenKind, start: number, end: number, style: Style): number {
    this.tokens.push(kind, start, end, style);
    return end;
  }

  private symbol(kind: TokenKind, start: number, length: number): number {
    this.tokens.push(kind, start, start + length, STYLES.plain);
    return start + length;
  }

  private ligature(kind: TokenKind, start: number): number {
    return this.push(kind, start, start + 2, STYLES.ligature);
  }

  private classAt(offset: number): number {
    return offset < this.text.length ? classOf(this.text.charCodeAt(offset)) : SPACE;
  }

  private endOfRun(start: number, characterClass: number): number {
    let end = start + 1;
    while (this.classAt(end) === characterClass) {
      end++;
    }

    return end;
  }

  private endOfName(start: number): number {
    REST_OF_NAME.lastIndex = start + 1;
    REST_OF_NAME.test(this.text);
    return REST_OF_NAME.lastIndex;
  }

  private word(start: number, code: number): number {
    const { text } = this;
    const end = this.endOfName(start);

    if (code === QUESTION_MARK && (end === start + 1 || this.classAt(start + 1) === LETTER)) {
      return this.push("hole", start, end, STYLES.hole);
    }

    if (end === start + 1) {
      return this.loneCharacter(start, code);
    }

    if (code === HYPHEN && PRAGMA.test(text.slice(start, end))) {
      return this.push("pragma", start, end, STYLES.pragma);
    }

    const keyword = keywordAt(text, start, end);
    return keyword === undefined || this.tokens.kinds.at(-1) === "field-dot"
      ? this.push("name", start, end, STYLES.unresolved)
      : this.push(keyword, start, end, STYLES.keyword);
  }

  private loneCharacter(start: number, code: number): number {
    if ((code === HYPHEN || code === EQUALS) && this.text[start + 1] === ">") {
      return this.ligature(code === HYPHEN ? "->" : "=>", start);
    }

    const kind = LONE_SYMBOLS.get(code);
    return kind === undefined
      ? this.push("name", start, start + 1, STYLES.unresolved)
      : this.symbol(kind, start, 1);
  }

  private sigil(start: number): number {
    const isHash = this.text[start] === "#";

    switch (this.text[start + 1]) {
      case "[":
        return this.symbol(isHash ? "#[" : "$[", start, 2);
      case "(":
        return this.symbol(isHash ? "#(" : "$(", start, 2);
      default:
        return this.classAt(start + 1) === LETTER
          ? this.push(isHash ? "#name" : "$name", start, this.endOfName(start), STYLES.unresolved)
          : this.symbol(isHash ? "#" : "$", start, 1);
    }
  }

  private punctuation(start: number): number {
    const next = this.text[start + 1];
    switch (this.text[start]) {
      case "⊢":
        return this.afterTurnstile(this.symbol("|-", start, 1));
      case "|":
        return next === "-"
          ? this.afterTurnstile(this.ligature("|-", start))
          : this.symbol("|", start, 1);
      case ":":
        return next === ":" ? this.symbol("::", start, 2) : this.symbol(":", start, 1);
      case "<":
        return next === "-" ? this.ligature("<-", start) : this.symbol("<", start, 1);
      case "}":
        return next === "%" ? this.symbol("invalid", start, 2) : this.symbol("}", start, 1);
      case ".":
        return next === "." ? this.ligature("..", start) : this.dot(start);
      case "%":
        return next === "{" ? this.delimitedComment(start) : this.lineComment(start);
      default:
        return this.symbol("invalid", start, 1);
    }
  }

  /** Only the box of a substitution can be a renaming. In any other, `|-#p` holds a parameter. */
  private afterTurnstile(start: number): number {
    if (this.text[start] !== "#") {
      return start;
    }

    const { kinds, count } = this.tokens;
    const isParameter =
      this.classAt(start + 1) === LETTER && !bracketAround(kinds, count)?.startsWith("$");
    return isParameter ? start : this.symbol("renaming", start, 1);
  }

  private dot(start: number): number {
    const next = this.classAt(start + 1);
    return this.symbol(next === LETTER || next === DIGIT ? "field-dot" : ".", start, 1);
  }

  private lineComment(start: number): number {
    const { text } = this;
    const newline = text.indexOf("\n", start);
    let end = newline < 0 ? text.length : newline;
    while (this.classAt(end - 1) === SPACE) {
      end--;
    }

    let textStart = start + 1;
    while (text[textStart] === "%") {
      textStart++;
    }

    this.tokens.pushComment("line", start, end, textStart, end);
    return end;
  }

  /** Comments nest, each kind within its own. */
  private delimitedComment(start: number): number {
    const { text, tokens } = this;
    const isProse = text.startsWith("%{{", start);
    const [opener, closer] = isProse ? ["%{{", "}}%"] : ["%{", "}%"];
    const delimiters = isProse ? /%\{\{|\}\}%/g : /%\{|\}%/g;
    const textStart = start + opener.length;
    let depth = 1;

    delimiters.lastIndex = textStart;
    for (let found = delimiters.exec(text); found !== null; found = delimiters.exec(text)) {
      depth += found[0] === opener ? 1 : -1;
      if (depth === 0) {
        const end = delimiters.lastIndex;
        tokens.pushComment(isProse ? "documentation" : "block", start, end, textStart, found.index);
        return end;
      }
    }

    const message = `this comment is never closed: \`${closer}\` is missing`;
    const place = this.source.place(start, textStart);
    this.diagnostics.push({ severity: "error", code: "syntax", message, place });

    const end = text.trimEnd().length;
    tokens.pushComment("block", start, end, textStart, end);
    return text.length;
  }
}
