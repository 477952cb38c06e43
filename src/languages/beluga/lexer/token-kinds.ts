const KEYWORDS = [
  "LF",
  "and",
  "as",
  "block",
  "by",
  "case",
  "coinductive",
  "ctype",
  "else",
  "end",
  "fn",
  "fun",
  "if",
  "impossible",
  "in",
  "inductive",
  "let",
  "mlam",
  "module",
  "of",
  "proof",
  "prop",
  "rec",
  "schema",
  "some",
  "stratified",
  "struct",
  "suffices",
  "then",
  "toshow",
  "total",
  "trust",
  "type",
  "typedef",
] as const;

type Keyword = (typeof KEYWORDS)[number];
type Bracket = "(" | ")" | "[" | "]" | "{" | "}" | "<" | ">" | "#(" | "#[" | "$(" | "$[";
type Arrow = "->" | "<-" | "=>" | "|-";
type Separator = "." | ".." | "," | ":" | "::" | ";" | "|" | "\\" | "#" | "$";

/** Words that are made of the characters of names, but are not names when they stand alone. */
type ReservedSymbol = "_" | "^" | "*" | "+" | "/" | "=";

/**
 * A `field-dot` has a name or a number directly after it. Beluga reads the two as one token. Here
 * they are two, so that each part of `Nat.zero` can link to its own declaration. So is `|-#`,
 * whose `#` is a `renaming`, so that its turnstile shows like any other.
 */
export type TokenKind =
  | Keyword
  | Bracket
  | Arrow
  | Separator
  | ReservedSymbol
  | "name"
  | "#name"
  | "$name"
  | "number"
  | "hole"
  | "pragma"
  | "field-dot"
  | "renaming"
  | "invalid";

/** By the code of their first character, so that a word need not be cut out to be looked up. */
const KEYWORDS_BY_INITIAL = Array.from({ length: 128 }, (_, code) =>
  KEYWORDS.filter((keyword) => keyword.charCodeAt(0) === code),
);

export function keywordAt(text: string, start: number, end: number): Keyword | undefined {
  const initial = text.charCodeAt(start);
  const candidates = initial < 128 ? KEYWORDS_BY_INITIAL[initial] : undefined;

  for (let index = 0; candidates !== undefined && index < candidates.length; index++) {
    const keyword = candidates[index];
    if (keyword?.length === end - start && text.startsWith(keyword, start)) {
      return keyword;
    }
  }

  return undefined;
}
