import type { Declaration } from "../../../model/declaration.js";
import type { Reading } from "../../../model/reading.js";
import type { Token } from "../../../syntax/tokens.js";
import { telescopeOf } from "../../kit/resolve/heads.js";
import type { Resolved } from "../../kit/resolve/resolved.js";

/** What a type or a kind asks for before its conclusion. */
export interface Premise {
  readonly type: Resolved;
  /** It is a binder's type, and the rest names the variable. So it is no goal to solve. */
  readonly isParameter: boolean;
  readonly isBound: boolean;
}

/** A family that a clause has as a goal. */
export interface Call {
  readonly callee: Declaration;
  /** It is a binder whose variable is not named again. Twelf may still find that it occurs. */
  readonly isDoubtful: boolean;
}

/** In the order in which they were written. */
export function premisesOf(classifier: Resolved, reading: Reading): Premise[] {
  const used = new Set<Token | undefined>();
  for (let token = classifier.first; token <= classifier.last; token++) {
    const binder = reading.binderOf(token);
    used.add(binder === token ? undefined : binder);
  }

  const premises = telescopeOf(classifier).binders.flatMap(({ kind, variable, domain: type }) => {
    const isBound = variable !== undefined;
    const isParameter = isBound && used.has(variable);
    return kind === "pi" && type !== undefined ? { type, isParameter, isBound } : [];
  });
  return premises.sort((one, other) => one.type.first - other.type.first);
}
