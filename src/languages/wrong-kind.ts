import type { PrintingState } from "../html/printing-state.js";
import type { Declaration } from "../model/declaration.js";
import { type RelatedPlace, quote } from "../syntax/diagnostic.js";
import type { Token } from "../syntax/tokens.js";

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
