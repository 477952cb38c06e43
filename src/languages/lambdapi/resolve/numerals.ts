import type { Declaration } from "../../../model/declaration.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Span } from "../../../syntax/tokens.js";
import type { ModuleState } from "../../kit/lambda-pi/module-state.js";
import { builtinAt, nameAt, type Resolved } from "../../kit/resolve/resolved.js";
import type { Numeral } from "../syntax.js";
import type { Imports } from "./imports.js";

/** Up to version 2.5, a numeral stood for so many applications of this builtin to the builtin "0". */
export const SUCCESSOR = "+1";

function linkAll({ reading }: ModuleState, { first, last }: Span, symbol: Declaration): void {
  for (let token = first; token <= last; token++) {
    reading.markUse(token, symbol);
  }
}

/** Lambdapi 2 took a numeral for a row of successors, or without that builtin for a name. */
function resolveAsLambdapi2(
  state: ModuleState,
  imports: Imports,
  { module, digits }: Numeral,
): boolean {
  const { source, start, end } = state.tokens.place(digits.first, digits.last);
  const text = source.text.slice(start, end);
  const named = module ? imports.qualifier(module)?.symbols.get(text) : state.scope.lookup(text);
  const successor = module ? undefined : imports.builtins.get(SUCCESSOR);

  const symbol = successor ?? (named?.isVariable ? undefined : named);
  if (symbol !== undefined) {
    linkAll(state, digits, symbol);
  }

  return symbol !== undefined;
}

/** Up to ten, a numeral is the symbol that it stands for. A larger one stays a literal. */
export function resolveNumeral(
  state: ModuleState,
  imports: Imports,
  numeral: Numeral,
  mayBeUnbound: boolean,
): Resolved {
  const { first, last } = numeral.digits;
  linkDigits(state, imports, numeral, mayBeUnbound);

  // It links to the successor, but does not stand for it.
  const symbol = first === last ? state.reading.declarationAt(first) : undefined;
  if (symbol !== undefined && symbol !== imports.builtins.get(SUCCESSOR)) {
    return nameAt(state.reading, last, numeral.first, true);
  }

  const { source, start, end } = state.tokens.place(first, last);
  return builtinAt({ name: source.text.slice(start, end) }, numeral);
}

/** Each digit leads to the symbol that `builtin` gives it, and so does a minus sign. */
function linkDigits(
  state: ModuleState,
  imports: Imports,
  numeral: Numeral,
  mayBeUnbound: boolean,
): void {
  const { module, digits } = numeral;
  const builtins = module === undefined ? imports.builtins : imports.qualifier(module)?.builtins;
  const length = digits.last - digits.first + (state.tokens.text(digits.first) === "-" ? 0 : 1);

  // 12 stands for 2 + 10 * 1, and in Lambdapi 2 for a row of successors of zero.
  for (const name of builtins?.has(SUCCESSOR) ? ["0"] : length > 1 ? ["+", "*", "10"] : []) {
    const symbol = builtins?.get(name);
    if (symbol !== undefined) {
      state.unnamedUses.add(symbol);
    }
  }

  for (let token = digits.first; builtins !== undefined && token <= digits.last; token++) {
    const digit = state.tokens.text(token);
    const symbol = builtins.get(digit);
    if (symbol !== undefined) {
      state.reading.markUse(token, symbol);
    } else if (resolveAsLambdapi2(state, imports, numeral)) {
      return;
    } else if (!imports.lacksModule && !mayBeUnbound) {
      const message = `this numeral has no meaning without ${quote(`builtin "${digit}" ≔ …`)}`;
      state.error("unbound-name", message, token);
      return;
    }
  }
}
