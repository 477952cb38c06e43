import type { GapKind } from "../../../model/gap.js";
import { TWELF_GAPS } from "../kinds.js";

/** A directive that says something of type families. */
export interface Property {
  /** The grammar of its arguments. */
  readonly form:
    | "modes"
    | "worlds"
    | "termination"
    | "reduction"
    | "proof"
    | "call patterns"
    | "family"
    | "families"
    | "pairs"
    | "name preference";
  /** Under what label a family shows it. */
  readonly fact?: string;
  /** It makes theorems of its families. */
  readonly proves?: true;
  readonly gap?: GapKind;
  /** What it says holds wherever a family is named, and not only where a proof calls it. */
  readonly isOfRelation?: true;
}

const TABLE = {
  "%mode": { form: "modes", fact: "Mode" },
  "%covers": { form: "modes", fact: "Coverage" },
  "%unique": { form: "modes", fact: "Uniqueness", isOfRelation: true },
  "%worlds": { form: "worlds", fact: "Worlds" },
  "%total": { form: "termination", fact: "Totality", proves: true },
  "%terminates": { form: "termination", fact: "Termination" },
  "%reduces": { form: "reduction", fact: "Reduction" },
  "%prove": { form: "proof", fact: "Proof", proves: true },
  "%establish": { form: "proof", fact: "Proof", proves: true },
  "%assert": { form: "call patterns", fact: "Assumed", proves: true, gap: TWELF_GAPS.assert },
  "%tabled": { form: "family", fact: "Search" },
  "%keepTable": { form: "family", fact: "Search" },
  "%deterministic": { form: "families", fact: "Search" },
  "%compile": { form: "families" },
  "%freeze": { form: "families" },
  "%thaw": { form: "families", gap: TWELF_GAPS.thaw, isOfRelation: true },
  "%subord": { form: "pairs", isOfRelation: true },
  "%name": { form: "name preference" },
} as const satisfies Record<string, Property>;

export const PROPERTIES: ReadonlyMap<string, Property> = new Map(Object.entries(TABLE));
