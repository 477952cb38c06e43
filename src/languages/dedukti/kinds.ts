import type { GapKind } from "../../model/gap.js";
import { AXIOM } from "../kit/lambda-pi/kinds.js";

/** Its symbols have the kinds of the λΠ-calculus modulo rewriting. It has no tactics to admit a goal. */
export const DEDUKTI_GAPS: readonly GapKind[] = [AXIOM];
