import { type GapKind, RANKS } from "../../model/gap.js";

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
