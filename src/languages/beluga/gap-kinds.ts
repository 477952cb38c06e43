import type { GapKind } from "../../model/declaration.js";

export const GAP_KINDS = {
  trust: { name: "trust", label: "totality taken on trust" },
  hole: { name: "hole", label: "a hole" },
  noTotality: { name: "no-totality", label: "recursion without a totality annotation" },
} as const satisfies Record<string, GapKind>;
