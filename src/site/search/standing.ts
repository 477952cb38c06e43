import type { Declaration } from "../../model/declaration.js";
import { STANDING } from "../../search/data.js";
import { hasIndex } from "../../terms/statement.js";

const HELPER_NAME = /(?:^|[^a-z])(?:aux|auxiliary|helper)(?![a-z])|[a-z](?:Aux|Helper)(?![a-z])/;
const HELPER_SUMMARY = /^(?:an? |the )?(?:auxiliary|helper|technical lemma)\b/i;

/** How likely a declaration is to be what a reader is after, whatever the query. */
export function standingOf(declaration: Declaration, summary: string): number {
  const { name, exposition, isTheorem, isAnonymous } = declaration;
  const isHidden = exposition !== undefined || (isAnonymous && !isTheorem);
  if (isHidden || HELPER_NAME.test(name) || HELPER_SUMMARY.test(summary)) {
    return STANDING.helper;
  }

  // A language may have one keyword for theorems and for programs, such as one of type `nat → nat`.
  const statement = isTheorem ? declaration.statement : undefined;
  const isProgram = statement?.kind === "pi" && !hasIndex(statement);
  return isTheorem && !isProgram ? STANDING.theorem : STANDING.other;
}
