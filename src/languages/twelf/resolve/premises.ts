import type { Declaration } from "../../../model/declaration.js";
import type { Reading } from "../../../model/reading.js";
import type { Expression } from "../syntax/tree.js";

/** What a type or a kind asks for before its conclusion. */
export interface Premise {
  readonly type: Expression;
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

export function premisesOf(classifier: Expression, reading: Reading): Premise[] {
  const premises: Premise[] = [];
  const used = new Set<number | undefined>();
  for (let token = classifier.first; token <= classifier.last; token++) {
    const binder = reading.binderOf(token);
    used.add(binder === token ? undefined : binder);
  }

  for (let rest = classifier; ;) {
    if (rest.kind === "arrows") {
      const { operands, conclusion } = rest;
      for (const type of operands.filter((operand) => operand !== conclusion)) {
        premises.push({ type, isParameter: false, isBound: false });
      }

      rest = conclusion;
    } else if (rest.kind === "binding") {
      for (const { name, domain: type, kind } of rest.binders) {
        if (type !== undefined && kind === "pi") {
          premises.push({ type, isParameter: used.has(name), isBound: true });
        }
      }

      rest = rest.body;
    } else if (rest.kind === "group" || rest.kind === "ascription") {
      rest = rest.kind === "group" ? rest.inner : rest.operands[0];
    } else {
      return premises;
    }
  }
}
