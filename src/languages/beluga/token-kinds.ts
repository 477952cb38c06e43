export const KEYWORDS = [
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

type Bracket = "(" | ")" | "[" | "]" | "{" | "}" | "<" | ">" | "#(" | "#[" | "$(" | "$[";
type Arrow = "->" | "<-" | "=>" | "|-" | "|-#";
type Separator = "." | ".." | "," | ":" | "::" | ";" | "|" | "\\" | "#" | "$";

/** Words that are made of the characters of names, but are not names when they stand alone. */
type ReservedSymbol = "_" | "^" | "*" | "+" | "/" | "=";

/**
 * A `field-dot` has a name or a number directly after it. Beluga reads the two as one token. Here
 * they are two, so that each part of `Nat.zero` can link to its own declaration.
 */
export type TokenKind =
  | (typeof KEYWORDS)[number]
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
  | "invalid";
