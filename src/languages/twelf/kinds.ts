import type { DeclarationKind } from "../../model/declaration.js";
import { type GapKind, RANKS } from "../../model/gap.js";
import { defineStyle } from "../../syntax/style.js";

/** Families and constants have the classes of Beluga's LF, so one style sheet serves both. */
export const TWELF_KINDS = {
  family: {
    anchorPrefix: "type-",
    className: "lf-type-constant",
    label: "type family",
    role: "type",
  },
  constant: {
    anchorPrefix: "term-",
    className: "lf-term-constant",
    label: "constant",
    role: "constructor",
  },
  definedFamily: {
    anchorPrefix: "type-",
    className: "lf-type-definition",
    label: "defined type family",
    role: "type",
  },
  definition: {
    anchorPrefix: "term-",
    className: "lf-term-definition",
    label: "defined constant",
    role: "definition",
  },
  block: { anchorPrefix: "block-", className: "context-block", label: "block", role: "type" },
  theorem: { anchorPrefix: "type-", className: "meta-theorem", label: "theorem", role: "theorem" },
} as const satisfies Record<string, DeclarationKind>;

export const TWELF_GAPS = {
  trustme: { name: "trustme", label: "a check skipped with %trustme", rank: RANKS.trusted },
  assert: { name: "assert", label: "a theorem assumed with %assert", rank: RANKS.trusted },
  thaw: { name: "thaw", label: "a family reopened with %thaw", rank: RANKS.trusted },
  unproved: { name: "unproved", label: "a theorem that nothing proves", rank: RANKS.unfinished },
} as const satisfies Record<string, GapKind>;

export const BOUND_VARIABLE = defineStyle("variable lf-variable");
export const FREE_VARIABLE = defineStyle("variable meta-variable");

/** What a name can stand for. LF keeps these apart, though they share one name space. */
export type Level = "family" | "object" | "block";

export function levelOf(kind: DeclarationKind): Level {
  if (kind === TWELF_KINDS.block) {
    return "block";
  }

  return kind === TWELF_KINDS.constant || kind === TWELF_KINDS.definition ? "object" : "family";
}
