import type { DeclarationKind, Role } from "../../model/declaration.js";
import { type GapKind, RANKS } from "../../model/gap.js";
import { defineStyle } from "../../syntax/style.js";

function kind(anchorPrefix: string, className: string, label: string, role: Role): DeclarationKind {
  return { anchorPrefix, className, label, role };
}

/** The prefixes and classes are those of Beluga's own HTML printer, which papers link to. */
export const KINDS = {
  lfType: kind("lf-type-", "lf-type-constant", "LF type", "type"),
  lfTerm: kind("lf-term-", "lf-term-constant", "LF term", "constructor"),
  schema: kind("schema-", "context-schema", "schema", "definition"),
  inductive: kind(
    "ind-comp-type-",
    "computation-inductive-type-constant",
    "inductive type",
    "type",
  ),
  stratified: kind(
    "strat-comp-type-",
    "computation-stratified-type-constant",
    "stratified type",
    "type",
  ),
  coinductive: kind(
    "comp-cotype-",
    "computation-coinductive-type-constant",
    "coinductive type",
    "type",
  ),
  typedef: kind(
    "abbrev-",
    "computation-abbreviation-type-constant",
    "type abbreviation",
    "definition",
  ),
  dataConstructor: kind("comp-const-", "computation-constructor", "constructor", "constructor"),
  destructor: kind("comp-dest-", "computation-destructor", "destructor", "constructor"),
  rec: kind("theorem-", "computation-program", "theorem", "theorem"),
  proof: kind("proof-", "computation-program", "Harpoon proof", "theorem"),
  value: kind("val-", "computation-program", "value", "definition"),
  module: kind("module-", "module", "module", "module"),
} as const;

export const VARIABLES = {
  lf: defineStyle("variable lf-variable"),
  meta: defineStyle("variable meta-variable"),
  parameter: defineStyle("variable parameter-variable"),
  substitution: defineStyle("variable substitution-variable"),
  context: defineStyle("variable context-variable"),
  computation: defineStyle("variable computation-variable"),
} as const;

export const GAP_KINDS = {
  trust: { name: "trust", label: "totality taken on trust", rank: RANKS.trusted },
  hole: { name: "hole", label: "a hole", rank: RANKS.unfinished },
  noTotality: {
    name: "no-totality",
    label: "recursion without a totality annotation",
    rank: RANKS.unchecked,
  },
  uncheckedCoverage: {
    name: "unchecked-coverage",
    label: "a match whose cases Beluga does not check",
    rank: RANKS.unchecked,
  },
} as const satisfies Record<string, GapKind>;
