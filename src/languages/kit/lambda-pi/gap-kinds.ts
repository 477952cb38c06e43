import { type GapKind, RANKS } from "../../../model/gap.js";

export const ADMIT: GapKind = { name: "admit", label: "an admitted goal", rank: RANKS.unfinished };
export const AXIOM: GapKind = { name: "axiom", label: "an axiom", rank: RANKS.axiom };
