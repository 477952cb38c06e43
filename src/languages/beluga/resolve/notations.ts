import type { Declaration } from "../../../model/declaration.js";
import { quote } from "../../../syntax/diagnostic.js";
import type { Notation } from "../../../syntax/notation.js";
import type { Token } from "../../../syntax/tokens.js";
import { KINDS } from "../kinds.js";
import type { FixityPragma } from "../syntax/entries.js";
import { describeBinding, whereBound } from "./messages.js";
import { resolveConstant } from "./names.js";
import type { Resolver } from "./resolver.js";
import { SORTS } from "./sorts.js";

/** A pragma is postponed if the next declaration declares its constant, even a second time. */
export function resolveFixity(
  resolver: Resolver,
  pragma: FixityPragma,
  upcoming: ReadonlySet<string>,
): void {
  const { state, scope, tokens } = resolver;
  const { fixity, constant, precedence = scope.defaultPrecedence, associativity } = pragma;
  const notation =
    fixity === "infix" ? state.infixNotation(precedence, associativity) : { fixity, precedence };

  resolver.unit.operatorNames.add(tokens.text(constant.last));
  if (constant.first === constant.last && upcoming.has(tokens.text(constant.first))) {
    state.postponeNotation(constant.first, notation);
    return;
  }

  const declaration = resolveConstant(resolver, constant, SORTS.constant);
  if (declaration !== undefined && checkArity(resolver, constant.last, notation, declaration)) {
    scope.setNotation(declaration, notation);
  }
}

export function checkArity(
  resolver: Resolver,
  token: Token,
  { fixity }: Notation,
  declaration: Declaration,
): boolean {
  const { arities, uncertain } = resolver.unit;
  const wanted = fixity === "infix" ? 2 : 1;
  const arity = declaration.kind === KINDS.destructor ? undefined : arities.get(declaration);
  if (arity === wanted || uncertain.has(declaration)) {
    return true;
  }

  const name = quote(declaration.name);
  const untyped = declaration.kind === KINDS.value ? " with no type written" : "";
  const found =
    arity === undefined
      ? `${name} is ${describeBinding(declaration)}${untyped}`
      : `${name} takes ${arity === 0 ? "none" : arity}`;
  const operator =
    fixity === "infix"
      ? "an infix operator takes 2 arguments"
      : `a ${fixity} operator takes 1 argument`;
  resolver.state.error("operator-arity", `${operator}, but ${found}`, token, [
    whereBound(resolver, declaration),
  ]);
  return false;
}
