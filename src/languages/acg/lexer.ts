import type { SourceFile } from "../../syntax/source.js";
import { STYLES } from "../../syntax/style.js";
import {
  bySpelling,
  type CommentSyntax,
  scan,
  type Scanned,
  type Scanner,
} from "../kit/scanner.js";

/** `signature`, `lexicon` and `nl_lexicon` are keywords only between sections, so the parser finds them. */
const KEYWORDS = ["end", "type", "prefix", "infix", "binder", "lambda", "Lambda"] as const;
const RESERVED = ["->", "=>", ":=", "<<", "=", ";", ":", ",", "(", ")", "[", "]", "."] as const;

export type TokenKind =
  (typeof KEYWORDS)[number] | (typeof RESERVED)[number] | "identifier" | "symbol" | "invalid";

const KEYWORD_KINDS = bySpelling(KEYWORDS);
const RESERVED_KINDS = bySpelling(RESERVED);

const WORD_CHARACTER = String.raw`[\p{L}\p{M}\d_]`;
const ESCAPED_KEYWORD = String.raw`\\(?:${KEYWORDS.join("|")})(?!${WORD_CHARACTER})`;
const WORD = new RegExp(String.raw`${ESCAPED_KEYWORD}|\p{L}${WORD_CHARACTER}*'*`, "uy");
const MARK = /\*\)|->|=>|:=|<<|./suy;

/** An operator is one character. */
const SYMBOL = /^[|!"#$%&'*+\-/<>?@\\^`~]$/;
const COMMENT: CommentSyntax = { opener: "(*", closer: "*)", starsDocument: true };

export function lex(source: SourceFile): Scanned<TokenKind> {
  return scan(source, next);
}

function next(scanner: Scanner<TokenKind>): void {
  const { text, position: start } = scanner;
  const endOfWord = scanner.endOf(WORD);

  if (endOfWord > start) {
    const keyword = KEYWORD_KINDS.get(text.slice(start, endOfWord));
    scanner.take(keyword ?? "identifier", endOfWord, keyword ? STYLES.keyword : STYLES.unresolved);
  } else if (scanner.at(COMMENT.opener)) {
    const hint = scanner.at("(*)") ? "; write the operator `*` alone as `( * )`" : "";
    scanner.takeBlockComment(COMMENT, "block", hint);
  } else {
    const end = scanner.endOf(MARK);
    const mark = text.slice(start, end);
    const reserved = RESERVED_KINDS.get(mark);
    const kind = reserved ?? (SYMBOL.test(mark) ? "symbol" : "invalid");
    scanner.take(kind, end, reserved ? STYLES.plain : STYLES.unresolved);
  }
}
