import type { Declaration } from "../../../model/declaration.js";
import type { Span } from "../../../syntax/tokens.js";
import type { Conclusion } from "./conclusions.js";

/** A rule as a front end has resolved it. A coercion or a unification rule has no head. */
export interface ResolvedRule {
  readonly span: Span;
  readonly pattern: Span;
  readonly left: Conclusion;
  readonly right: Conclusion;
}

/** All that the status of a theorem needs of a rule. */
export interface RuleShape extends Pick<ResolvedRule, "left" | "right"> {
  readonly rule: Declaration;
  /** Its left side has no symbol but its head. */
  readonly isGeneral: boolean;
  readonly isRecursive: boolean;
}

/**
 * A rule acts only on a term that holds every symbol of its left side. So it is enough that one of
 * them rests on it: the function that it defines, or else the latest, if its own module has that.
 */
export function ownerOf(
  rule: Declaration,
  definedFunction: Declaration | undefined,
  symbols: readonly Declaration[],
): Declaration | undefined {
  const own = symbols.filter(({ parent }) => parent === rule.parent);
  return own.find((each) => each === definedFunction) ?? own.sort((a, b) => b.id - a.id)[0];
}
