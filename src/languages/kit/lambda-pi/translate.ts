import type { Declaration } from "../../../model/declaration.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { asKind, type Resolved, type Step, under } from "../resolve/resolved.js";
import { translation } from "../translate.js";
import { writtenTypeOf } from "../written-type.js";

/** A symbol's type is a Π of its parameters. */
export function setStatement(
  state: PrintingState,
  symbol: Declaration,
  parameters: readonly Step[],
  type: Resolved | undefined,
): void {
  const whole = type && under(asKind("pi", parameters), type);
  symbol.translateStatement = whole && translation(state, whole);
  symbol.writtenType = whole && (() => writtenTypeOf(state.tokens, whole));
}

/** Its definition is a λ of them. */
export function setDefinition(
  state: PrintingState,
  symbol: Declaration,
  parameters: readonly Step[],
  body: Resolved | undefined,
): void {
  symbol.translateDefinition =
    body && translation(state, under(asKind("lambda", parameters), body));
}
