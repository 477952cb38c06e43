import { RENAMING_SIGN } from "../../../terms/store.js";
import type { TermSymbol } from "../../../terms/term.js";

/** The forms of Beluga that terms have no node for, as constants that print the way they are written. */
export const BUILTINS = {
  /** Applied to the substitution and then the term, so that search looks through to the term. */
  closure: { name: "M[σ]", template: { text: "$2[$1]" }, isTransparent: true },
  substitution: { name: "σ, M", template: { text: "$*" } },
  identity: { name: "…" },
  empty: { name: "^" },
  tuple: { name: "<M; N>", template: { text: "<$*>", separator: "; " } },
  projection: { name: "M.k", template: { text: "$1.$2" } },
  block: { name: "block", template: { text: "block ($1)", isOpen: true } },
  product: {
    name: "*",
    notation: { fixity: "infix", precedence: 0, associativity: "right" },
    isConjunction: true,
  },
  /** `[x:A]`, `[g]` and `[g, x:A]` as arguments. */
  context: { name: "[Ψ]", template: { text: "[$*]" } },
  /** The same three, to the right of the turnstile in the type of a substitution. */
  range: { name: "Ψ", template: { text: "$*" } },
  /** What stands after `⊢#`. */
  renaming: { name: RENAMING_SIGN, isTransparent: true },
  parameterBox: { name: "#[ ⊢ ]", template: { text: "#$1" }, isTransparent: true },
  substitutionBox: { name: "$[ ⊢ ]", template: { text: "$$1" }, isTransparent: true },
} as const satisfies Record<string, TermSymbol>;

/** The forms of proofs and schemas. No term is made of them; reconstruction reads them. */
export const FORMS = {
  /** Applied to the pattern, the value and the body. */
  let: { name: "let" },
  /** Applied to the subject and the arms. */
  case: { name: "case" },
  fun: { name: "fun" },
  /** Applied to the patterns and the body. It stands at its arrow. */
  arm: { name: "⇒" },
  /** Applied to a destructor, in a copattern. */
  observation: { name: "." },
  pair: { name: "(e, e)" },
  impossible: { name: "impossible" },
  alternatives: { name: "+" },
  /** A Harpoon step, applied to what it names and to the scripts that follow. */
  step: { name: "step" },
  /** Applied to a script under a λ for each of its assumptions. */
  hypothetical: { name: "{ | ; }" },
  /** Applied to a variable, a value and the rest of the script. */
  by: { name: "by" },
} as const satisfies Record<string, TermSymbol>;
