import type { Declaration } from "../../../model/declaration.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { quote, type RelatedPlace } from "../../../syntax/diagnostic.js";
import type { Token } from "../../../syntax/tokens.js";

export function declaredHere({ name, place }: Declaration): RelatedPlace {
  return { message: `${quote(name)} is declared here`, place };
}

/** Reports a name that is bound, but to the wrong sort of thing. The nouns carry their articles. */
export function reportWrongKind(
  state: PrintingState,
  token: Token,
  declaration: Declaration,
  found: string,
  expected: string,
): void {
  const message = `${quote(declaration.name)} is ${found}, but ${expected} is expected here`;
  state.error("wrong-kind", message, token, [declaredHere(declaration)]);
}
