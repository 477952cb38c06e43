import type { Declaration, DeclarationKind } from "../../model/declaration.js";
import { type GapKind, RANKS } from "../../model/gap.js";

/** Symbols share one prefix, so that an anchor outlives a change in a symbol's type. */
export const TPTP_KINDS = {
  type: { anchorPrefix: "symbol-", className: "tptp-type", label: "type", role: "type" },
  predicate: {
    anchorPrefix: "symbol-",
    className: "tptp-predicate",
    label: "predicate",
    role: "type",
  },
  function: {
    anchorPrefix: "symbol-",
    className: "tptp-function",
    label: "function",
    role: "constructor",
  },
  axiom: { anchorPrefix: "formula-", className: "tptp-axiom", label: "axiom", role: "definition" },
  definition: {
    anchorPrefix: "formula-",
    className: "tptp-definition",
    label: "definition",
    role: "definition",
  },
  formula: {
    anchorPrefix: "formula-",
    className: "tptp-formula",
    label: "formula",
    role: "definition",
  },
  theorem: {
    anchorPrefix: "formula-",
    className: "tptp-theorem",
    label: "theorem",
    role: "theorem",
  },
  conjecture: {
    anchorPrefix: "formula-",
    className: "tptp-conjecture",
    label: "conjecture",
    role: "theorem",
  },
  file: { anchorPrefix: "file-", className: "module", label: "included file", role: "module" },
} as const satisfies Record<string, DeclarationKind>;

export function isSymbol({ kind }: Declaration): boolean {
  return kind.anchorPrefix === TPTP_KINDS.function.anchorPrefix;
}

export interface FormulaRole {
  readonly kind: DeclarationKind;
  /** Its heading in the outline. */
  readonly group: string;
}

export const SYMBOLS_GROUP = "Declared symbols";
export const INFERRED_GROUP = "Inferred symbols";
export const OTHER_ROLE: FormulaRole = { kind: TPTP_KINDS.formula, group: "Other formulas" };

const INTERPRETATION: FormulaRole = { kind: TPTP_KINDS.formula, group: "Interpretations" };

export const ROLES: ReadonlyMap<string, FormulaRole> = new Map<string, FormulaRole>([
  ["axiom", { kind: TPTP_KINDS.axiom, group: "Axioms" }],
  ["hypothesis", { kind: TPTP_KINDS.axiom, group: "Hypotheses" }],
  ["assumption", { kind: TPTP_KINDS.axiom, group: "Assumptions" }],
  ["definition", { kind: TPTP_KINDS.definition, group: "Definitions" }],
  ["lemma", { kind: TPTP_KINDS.theorem, group: "Lemmas" }],
  ["theorem", { kind: TPTP_KINDS.theorem, group: "Theorems" }],
  ["corollary", { kind: TPTP_KINDS.theorem, group: "Corollaries" }],
  ["conjecture", { kind: TPTP_KINDS.conjecture, group: "Conjectures" }],
  ["question", { kind: TPTP_KINDS.conjecture, group: "Questions" }],
  ["negated_conjecture", { kind: TPTP_KINDS.formula, group: "Negated conjectures" }],
  ["plain", { kind: TPTP_KINDS.formula, group: "Plain formulas" }],
  ["logic", { kind: TPTP_KINDS.formula, group: "Logic" }],
  ["interpretation", INTERPRETATION],
  ["fi_domain", INTERPRETATION],
  ["fi_functors", INTERPRETATION],
  ["fi_predicates", INTERPRETATION],
  ["type", OTHER_ROLE],
  ["unknown", OTHER_ROLE],
]);

export const CONJECTURE: GapKind = {
  name: "conjecture",
  label: "a conjecture",
  rank: RANKS.unfinished,
};
