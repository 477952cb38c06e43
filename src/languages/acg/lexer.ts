import type { Diagnostic } from "../../syntax/diagnostic.js";
import type { SourceFile } from "../../syntax/source.js";
import { STYLES, type Style } from "../../syntax/style.js";
import { Tokens } from "../../syntax/tokens.js";
import { NestedComments } from "../nested-comments.js";

/** `signature`, `lexicon` and `nl_lexicon` are keywords only between sections, so the parser finds them. */
const KEYWORDS = ["end", "type", "prefix", "infix", "binder", "lambda", "Lambda"] as const;
const RESERVED = ["->", "=>", ":=", "<<", "=", ";", ":", ",", "(", ")", "[", "]", "."] as const;

export type TokenKind =
  (typeof KEYWORDS)[number] | (typeof RESERVED)[number] | "identifier" | "symbol" | "invalid";

const FIXED = new Map<string, [TokenKind, Style]>([
  ...KEYWORDS.map((kind): [string, [TokenKind, Style]] => [kind, [kind, STYLES.keyword]]),
  ...RESERVED.map((kind): [string, [TokenKind, Style]] => [kind, [kind, STYLES.plain]]),
]);

const WORD_CHARACTER = String.raw`[\p{L}\p{M}\d_]`;
const ESCAPED_KEYWORD = String.raw`\\(?:${KEYWORDS.join("|")})(?!${WORD_CHARACTER})`;
/** A word, a comment's opener, a reserved pair, or else any one character. */
const LEXEME = new RegExp(
  String.raw`(${ESCAPED_KEYWORD}|\p{L}${WORD_CHARACTER}*'*)|\(\*|\*\)|->|=>|:=|<<|\S`,
  "gu",
);
/** An operator is one character. */
const SYMBOL = /^[|!"#$%&'*+\-/<>?@\\^`~]$/;
const COMMENTS = new NestedComments("(*", "*)");

export function tokenize(source: SourceFile, diagnostics: Diagnostic[]): Tokens<TokenKind> {
  const tokens = new Tokens<TokenKind>(source);

  LEXEME.lastIndex = 0;
  for (let match; (match = LEXEME.exec(source.text)) !== null;) {
    const [text, word] = match;
    const start = match.index;
    const end = start + text.length;
    const fixed = FIXED.get(text);

    if (text === "(*") {
      LEXEME.lastIndex = comment(tokens, start, diagnostics);
    } else if (fixed !== undefined) {
      tokens.push(fixed[0], start, end, fixed[1]);
    } else if (word !== undefined) {
      tokens.push("identifier", start, end, STYLES.unresolved);
    } else {
      tokens.push(SYMBOL.test(text) ? "symbol" : "invalid", start, end, STYLES.unresolved);
    }
  }

  return tokens;
}

/** Reads a comment, with those nested in it, and returns where it ends. */
function comment(tokens: Tokens, start: number, diagnostics: Diagnostic[]): number {
  const { text } = tokens.source;
  const end = COMMENTS.endOf(text, start);

  if (end === undefined) {
    const hint = text[start + 2] === ")" ? "; write the operator `*` alone as `( * )`" : "";
    diagnostics.push(COMMENTS.takeUnclosed(tokens, start, hint));
    return text.length;
  }

  // A row of stars is a banner, and `(**)` is empty.
  const isDocumentation = /^\(\*\*[^*)]/.test(text.slice(start, start + 4));
  const kind = isDocumentation ? "documentation" : "block";
  tokens.pushComment(kind, start, end, start + (isDocumentation ? 3 : 2), end - 2);
  return end;
}
