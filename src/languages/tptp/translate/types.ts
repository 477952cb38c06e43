import type { PrintingState } from "../../../scope/printing-state.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { Token } from "../../../syntax/tokens.js";
import type { Term } from "../../../terms/term.js";
import type { Resolved } from "../../kit/resolve/resolved.js";
import { translate } from "../../kit/translate.js";

/** A type within a formula. One that cannot be made out is `omitted`, which agrees with any. */
export function translateType(
  state: PrintingState,
  type: Resolved,
  typeVariables: ReadonlyMap<Token, Term>,
): Term {
  const store = state.run.terms;
  let isClosed = true;

  const term = translate(state, type, {
    wildcard: () => store.freshMeta(),
    free(binder) {
      isClosed &&= typeVariables.has(binder);
      return typeVariables.get(binder) ?? store.omitted;
    },
  });
  return isClosed && term !== undefined && term.depth <= LIMITS.nesting ? term : store.omitted;
}
