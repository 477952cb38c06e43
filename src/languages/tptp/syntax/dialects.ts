import type { Punctuation, TokenKind } from "../lexer.js";
import type { Dialect } from "./tree.js";

/** What a token does in a formula. */
export type Part =
  /** It may be repeated without parentheses. */
  | "associative"
  | "binary"
  | "equality"
  /** Looser than any connective: a typing, a definition or a sequent. */
  | "loose"
  | "prefix"
  | "quantifier"
  | "constant"
  | "bracket";

interface Operator {
  readonly kind: Punctuation;
  readonly part: Part;
  readonly dialects: readonly Dialect[];
}

const THF: readonly Dialect[] = ["thf"];
const EXTENDED: readonly Dialect[] = ["tff", ...THF];
const TYPED: readonly Dialect[] = ["tcf", ...EXTENDED];
const FORMULAS: readonly Dialect[] = ["fof", "tpi", ...EXTENDED];
const ALL: readonly Dialect[] = ["cnf", "tcf", ...FORMULAS];

const TABLE: readonly (readonly [Part, readonly Dialect[], readonly Punctuation[]])[] = [
  ["associative", ALL, ["|"]],
  ["associative", FORMULAS, ["&"]],
  ["associative", TYPED, [">", "*"]],
  ["associative", THF, ["@", "+"]],
  ["binary", FORMULAS, ["<=>", "=>", "<=", "<~>", "~|", "~&"]],
  ["equality", ALL, ["=", "!="]],
  ["loose", TYPED, [":"]],
  ["loose", EXTENDED, [":=", "==", "<<"]],
  ["loose", FORMULAS, ["-->"]],
  ["prefix", ALL, ["~"]],
  ["prefix", EXTENDED, ["[.]", "<.>", "{.}", "(.)"]],
  ["quantifier", ["tcf", ...FORMULAS], ["!"]],
  ["quantifier", FORMULAS, ["?"]],
  ["quantifier", TYPED, ["!>", "?*"]],
  ["quantifier", EXTENDED, ["#"]],
  ["quantifier", THF, ["^", "@+", "@-"]],
  ["constant", THF, ["!!", "??", "@@+", "@@-", "@="]],
  ["bracket", FORMULAS, ["["]],
  ["bracket", EXTENDED, ["{"]],
];

/** The operators of the BNF, and the dialects that have each. */
export const OPERATORS: ReadonlyMap<TokenKind | undefined, Operator> = new Map(
  TABLE.flatMap(([part, dialects, kinds]) => kinds.map((kind) => [kind, { kind, part, dialects }])),
);

export function isTyped(dialect: Dialect): boolean {
  return TYPED.includes(dialect);
}
