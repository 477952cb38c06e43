import type { GapKind } from "../../model/declaration.js";

export const ADMIT: GapKind = { name: "admit", label: "an admitted goal" };
export const AXIOM: GapKind = { name: "axiom", label: "an axiom" };
