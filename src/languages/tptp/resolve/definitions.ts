import type { Declaration } from "../../../model/declaration.js";
import type { Reading } from "../../../model/reading.js";
import type { Span } from "../../../syntax/tokens.js";

/** What a formula of the role `definition` defines: its first symbol outside a list of variables. */
export function definedBy(reading: Reading, { first, last }: Span): Declaration | undefined {
  let depth = 0;
  for (let token = first; token <= last; token++) {
    const text = reading.tokens.text(token);
    const symbol = reading.declarationAt(token);
    depth += Number(text === "[") - Number(text === "]");
    if (depth === 0 && symbol !== undefined) {
      return symbol;
    }
  }

  return undefined;
}
