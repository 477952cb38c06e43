import type { GapKind } from "../../model/gap.js";
import { defineStyle } from "../../syntax/style.js";
import { ADMIT, AXIOM } from "../kit/lambda-pi/kinds.js";

/** Its symbols have the kinds of the λΠ-calculus modulo rewriting. */
export const LAMBDAPI_GAPS: readonly GapKind[] = [ADMIT, AXIOM];

export const PATTERN_VARIABLE = defineStyle("variable pattern-variable");
