import type { Declaration } from "../../../model/declaration.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Token } from "../../../syntax/tokens.js";
import { VARIABLES } from "../kinds.js";
import type { Totality } from "../syntax/entries.js";
import type { Resolver } from "./resolver.js";

/** `/ total x (f x) /`: the call names the function's arguments, and the order picks among them. */
export function resolveTotality(resolver: Resolver, totality: Totality, owner: Declaration): void {
  const { state, tokens } = resolver;

  state.collectFree(() => {
    for (const token of totality.arguments.concat(totality.order)) {
      if (resolver.kindAt(token) !== "_") {
        state.useFree(token, resolver.styleOf(token, VARIABLES.computation));
      }
    }
  });

  const { callee } = totality;
  if (callee !== undefined && tokens.text(callee) === owner.name) {
    resolver.reading.markUse(callee, owner);
  } else if (callee !== undefined) {
    warnOfOtherName(resolver, callee, owner);
  }
}

/** Beluga's parser lets this pass. A link would make the function seem to rest on the other one. */
function warnOfOtherName({ state, tokens }: Resolver, callee: Token, owner: Declaration): void {
  const message = `this totality annotation names ${quote(tokens.text(callee))}, but it belongs to ${quote(owner.name)}`;
  state.warning("totality-name", message, callee);
}
