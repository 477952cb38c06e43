import type { DeclarationKind, Role } from "../../../model/declaration.js";
import { type GapKind, RANKS } from "../../../model/gap.js";

/** All symbols share one prefix, so that a link outlives the change of an axiom into a theorem. */
function symbol(className: string, label: string, role: Role): DeclarationKind {
  return { anchorPrefix: "symbol-", className, label, role };
}

export const KINDS = {
  module: { anchorPrefix: "module-", className: "module", label: "module", role: "module" },
  type: symbol("type-symbol", "type", "type"),
  inductiveType: symbol("inductive-type-symbol", "inductive type", "type"),
  constructor: symbol("constructor-symbol", "constructor", "constructor"),
  inductionPrinciple: symbol("induction-principle-symbol", "induction principle", "definition"),
  constant: symbol("constant-symbol", "constant", "constructor"),
  definable: symbol("definable-symbol", "definable symbol", "definition"),
  definition: symbol("defined-symbol", "definition", "definition"),
  /** It shares the class of an axiom, which the first release gave it. */
  provedByRules: symbol("axiom-symbol", "proof given by rules", "constructor"),
  axiom: symbol("axiom-symbol", "axiom", "constructor"),
  theorem: symbol("theorem-symbol", "theorem", "theorem"),
  aborted: symbol("aborted-symbol", "aborted proof", "definition"),
  rule: {
    anchorPrefix: "rule-",
    className: "rewrite-rule",
    label: "rewrite rule",
    role: "definition",
  },
} as const satisfies Record<string, DeclarationKind>;

export const ADMIT: GapKind = { name: "admit", label: "an admitted goal", rank: RANKS.unfinished };
export const AXIOM: GapKind = { name: "axiom", label: "an axiom", rank: RANKS.axiom };
