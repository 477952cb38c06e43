// To MathJax, `\[1\]` is a formula. To Markdown it is a citation whose brackets make no link.

/** What stands between `\(` and `\)` or `\[` and `\]`. */
export interface Bracketed {
  readonly opener: string;
  readonly content: string;
  /** The characters on either side, which are empty at the ends of a paragraph. */
  readonly before: string;
  readonly after: string;
}

/** A command, a group as a script, or a power. One letter after a backslash may be a λ's variable. */
const ONLY_IN_TEX = /\\[a-z]{2}|[_^]\{|[\w)]\^[\w\\]/i;

/** A code span, a link, a `[[name]]` or a footnote's mark. */
const ONLY_IN_MARKDOWN = /`|\]\(|\[\[|:\/\/|^\^/;

/** Two backslashes before white space are left: they end a row, whoever they were written for. */
const ESCAPED_IN_FORMULA = /\\\\(\\\\)|\\([_*]|\\(?=\S))/g;

const ESCAPE = /\\[^a-z]/gi;
const SIGN = /[_^:\p{Sm}]/u;
const EQUATION = /[^:=<>]=[^=>]/;
const WORD_OR_YEAR = /\p{L}{3}|\d{4}/u;
const TWO_WORDS = /\p{L}{2},?\s+\p{L}{3}|\p{L}{3}[,:]?\s+\p{L}{2}/u;
const BOX = /\|-|⊢/;

/** Those who write for a Markdown that knows no math double the backslash, so that one is left. */
function isDoubled(opener: string): boolean {
  return opener.startsWith("\\\\");
}

function readsAsWords(content: string): boolean {
  return TWO_WORDS.test(content) || (WORD_OR_YEAR.test(content) && !SIGN.test(content));
}

/** Brackets are often escaped, so a formula in them has to look or be placed like a displayed one. */
function looksDisplayed({ content, before, after }: Bracketed): boolean {
  const hasOwnLines = /^\n*$/.test(before + after);
  const isPadded = /^\s/.test(content) && /\s$/.test(content);
  const isSetOff = isPadded || (hasOwnLines && SIGN.test(content));
  return !BOX.test(content) && (EQUATION.test(content) || (isSetOff && /[^\s\d,.-]/.test(content)));
}

/** Where it cannot be told, it is text: that loses some italics, where a formula loses the brackets. */
export function isFormula(bracketed: Bracketed): boolean {
  const { opener, content, before } = bracketed;
  if (content.trim() === "") {
    return false;
  }

  if (isDoubled(opener) || (ONLY_IN_TEX.test(content) && !content.includes("`"))) {
    return true;
  }

  // As in `file\(s\)` and `row\[i\]`.
  const followsWord = /[\p{L}\p{N}]/u.test(before);
  if (followsWord || ONLY_IN_MARKDOWN.test(content) || readsAsWords(content.replace(ESCAPE, ""))) {
    return false;
  }

  return opener.endsWith("(") || looksDisplayed(bracketed);
}

/** Between doubled marks, what Markdown would read is escaped too. */
export function texOf(opener: string, content: string): string {
  return isDoubled(opener) ? content.replace(ESCAPED_IN_FORMULA, "$1$2") : content;
}
