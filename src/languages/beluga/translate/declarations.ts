import type { PrintingState } from "../../../scope/printing-state.js";
import type { Term } from "../../../terms/term.js";
import { telescopeOf } from "../../kit/resolve/heads.js";
import { arrowFrom, asKind, type Resolved, under } from "../../kit/resolve/resolved.js";
import { translate } from "../../kit/translate.js";

/** The destructor `observed :: result` is a function from the one to the other. */
export function observation(observed: Resolved, result: Resolved): Resolved {
  const { binders, body } = telescopeOf(observed);
  return under([...binders, arrowFrom(body)], result);
}

/** A `typedef` is a function of the explicit indices of its kind. It must have no other variable. */
export function abbreviation(
  state: PrintingState,
  kind: Resolved,
  definition: Resolved,
): Term | undefined {
  const indices = telescopeOf(kind).binders.filter(({ mode }) => mode !== "implicit");
  const free = (): Term => state.run.terms.omitted;
  return translate(state, under(asKind("lambda", indices), definition), { free });
}
