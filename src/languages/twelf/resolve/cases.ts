import type { ProofCase, Reading } from "../../../model/reading.js";
import type { Token } from "../../../syntax/tokens.js";
import type { Entry, Expression } from "../syntax/tree.js";

/** Where a clause's conclusion ends, if it is written before the premises. */
function endOfConclusion(type: Expression): Token | undefined {
  if (type.kind === "binding") {
    return endOfConclusion(type.body);
  }

  return type.kind === "arrows" && type.arrow === "<-" ? type.conclusion.last : undefined;
}

/** A clause of a theorem is one case of its proof. A rule of a judgement is none. */
export function casesOf({ first, last, content }: Entry, reading: Reading): ProofCase[] {
  if (content.kind !== "constant" || content.naming.type === undefined) {
    return [];
  }

  const { name, type } = content.naming;
  const isCase = reading.declarationAt(name)?.family?.canonical.isTheorem;
  return isCase ? [{ first, last, headLast: endOfConclusion(type) ?? name }] : [];
}
