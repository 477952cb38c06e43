// prettier-ignore
export const MODIFIERS = [
  "private", "protected", "left", "right", "associative", "commutative", "constant", "injective",
  "opaque", "sequential",
] as const;

// prettier-ignore
export const COMMANDS = [
  "require", "open", "symbol", "inductive", "rule", "coerce_rule", "unif_rule", "builtin",
  "notation",
] as const;

/** These may stand both between commands and in a proof. */
// prettier-ignore
export const QUERIES = [
  "assert", "assertnot", "compute", "print", "proofterm", "debug", "flag", "prover",
  "prover_timeout", "verbose", "type", "search",
] as const;

// prettier-ignore
const TACTICS = [
  "admit", "all_hyps", "apply", "assume", "assumption", "change", "eval", "fail", "first_hyp",
  "focus", "generalize", "have", "induction", "orelse", "refine", "reflexivity", "remove", "repeat",
  "rewrite", "set", "simplify", "solve", "symmetry", "try", "why3",
] as const;

// prettier-ignore
export const KEYWORDS = [
  ...MODIFIERS, ...COMMANDS, ...QUERIES, ...TACTICS,
  "as", "with", "infix", "prefix", "postfix", "quantifier", "begin", "end", "abort", "admitted",
  "on", "off", "let", "in", "TYPE", "λ", "Π",
] as const;

/** Reserved only as whole words: `x→y` is one name. */
export const SYMBOLS = ["≔", "→", "≡", "↪", "⊢", "_"] as const;

export const PUNCTUATION = [
  ",",
  ";",
  "(",
  ")",
  "{",
  "}",
  "[",
  "]",
  ":",
  ".",
  "`",
  "@",
  "|",
] as const;

/**
 * `A.B.x` is three tokens: the `module` `A.B`, a `qualifier` and a `name`. After `require` or
 * `open` it is one `path`. A `numeral` is followed by its further `digit`s, each a token, since each
 * stands for a symbol of its own.
 */
export type Kind =
  | (typeof KEYWORDS | typeof SYMBOLS | typeof PUNCTUATION)[number]
  | "name"
  | "module"
  | "qualifier"
  | "path"
  | "pattern variable"
  | "metavariable"
  | "numeral"
  | "digit"
  | "float"
  | "string"
  | "invalid";

/** A test for membership that takes what `Parser.peek` returns. */
export function isAmong(kinds: readonly Kind[]): (kind: Kind | undefined) => boolean {
  const members = new Set<Kind | undefined>(kinds);
  return (kind) => members.has(kind);
}

export const isModifier = isAmong(MODIFIERS);
export const isQuery = isAmong(QUERIES);
