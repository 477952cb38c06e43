import type { Declaration } from "../../model/declaration.js";
import type { PrintingState } from "../../scope/printing-state.js";
import type { Token, Tokens } from "../../syntax/tokens.js";
import { type Resolved, type Step, under } from "../kit/resolve/resolved.js";
import { translation } from "../kit/translate.js";
import { writtenTypeOf } from "../kit/written-type.js";
import type { TheoremEntry } from "./syntax/tree.js";

/** A type and a definition, either of which may be missing. */
export interface Meaning {
  readonly type: Resolved | undefined;
  readonly body: Resolved | undefined;
}

/** Free variables are implicit parameters: of a Π in the type, and of a λ in the definition. */
export function setTerms(
  state: PrintingState,
  declaration: Declaration,
  { type, body }: Meaning,
): void {
  declaration.translateStatement = type && translation(state, type);
  declaration.writtenType = type && (() => writtenTypeOf(state.tokens, type));
  declaration.translateDefinition = body && translation(state, body, { closure: "lambda" });
}

/** A `%theorem` declares a type family with one argument for each quantified variable. */
export function theoremKind(
  tokens: Tokens,
  { quantifiers }: TheoremEntry,
  steps: readonly Step[],
  truth: Token,
): Resolved {
  const [leading] = quantifiers;
  const implicit = leading && tokens.text(leading.first) === "forall*" ? leading.binders.length : 0;
  const moded = steps.map((step, at): Step =>
    at < implicit ? { ...step, mode: "implicit" } : step,
  );
  return under(moded, { kind: "sort", first: truth, last: truth, name: "type" });
}
