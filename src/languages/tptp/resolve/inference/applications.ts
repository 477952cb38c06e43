import type { Declaration } from "../../../../model/declaration.js";
import { LIMITS } from "../../../../syntax/limits.js";
import type { Token } from "../../../../syntax/tokens.js";
import { instantiate } from "../../../../terms/substitute.js";
import type { Term, TermSymbol } from "../../../../terms/term.js";
import type { Expression } from "../../syntax/tree.js";
import { builtin } from "../../translate/connectives.js";
import type { Checker } from "./checker.js";
import { CONNECTIVE_SHAPES, DEFINED_WORDS, type Shape } from "./defined-words.js";
import type { Guess } from "./signature.js";

/** Infers the type of a symbol, variable or built-in word with its arguments. */
export class Applications {
  /** The guesses that this formula has had a say in. */
  readonly touched = new Set<Guess>();

  constructor(private readonly checker: Checker) {}

  infer(head: Expression, applied: readonly Expression[]): Term {
    const { checker } = this;
    if (head.kind === "group" && head.bracket === "{") {
      checker.infer(head);
      return this.variadic(applied, checker.types.truth);
    }

    if (head.kind !== "atom") {
      return this.apply(head.first, checker.infer(head), applied);
    }

    const token = head.first;
    const symbol = checker.reading.declarationAt(token);
    const binder = checker.reading.binderOf(token);
    if (symbol !== undefined) {
      return this.apply(token, this.typeOfSymbol(symbol, token, applied), applied);
    }

    return binder === undefined
      ? this.builtIn(token, applied)
      : this.apply(token, checker.typeOfVariable(binder), applied);
  }

  private typeOfSymbol(symbol: Declaration, token: Token, applied: readonly Expression[]): Term {
    const { checker } = this;
    const { signature, types, store, discipline } = checker;
    let guess = signature.guesses.get(symbol);

    if (guess === undefined && symbol.isInferred && symbol.reading === checker.reading) {
      const parameters = applied.map(() => checker.unknown());
      guess = {
        type: types.arrows(parameters, store.freshMeta()),
        evidence: token,
        typeArguments: this.leadingTypeVariables(applied),
        isCurried: discipline.isCurried,
      };
      signature.guesses.set(symbol, guess);
    }

    if (guess !== undefined && checker.typeVariables.size > 0) {
      this.touched.add(guess);
    }

    return signature.instance(symbol);
  }

  private leadingTypeVariables(applied: readonly Expression[]): TermSymbol[] {
    const { checker } = this;
    const variables = new Set<TermSymbol>();

    for (const { first } of applied) {
      const variable = checker.typeVariables.get(checker.reading.binderOf(first) ?? first);
      if (variable?.kind !== "constant" || variables.has(variable.symbol)) {
        break;
      }

      variables.add(variable.symbol);
    }

    return [...variables];
  }

  private apply(token: Token, callee: Term, applied: readonly Expression[]): Term {
    const { checker } = this;
    const { store, types, signature } = checker;
    if (applied.length > LIMITS.nesting || !this.hasArity(token, callee, applied.length)) {
      return this.unchecked(applied);
    }

    let type = callee;
    for (const [position, argument] of applied.entries()) {
      type = signature.unifier.resolveHead(type);
      if (type.kind === "meta") {
        const arrow = types.arrows([store.freshMeta()], store.freshMeta());
        signature.unifier.unify(type, arrow);
        type = arrow;
      }

      if (type.kind !== "pi") {
        if (type.kind !== "omitted") {
          checker.conflicts.arity(token, applied.length, position);
        }

        return this.unchecked(applied.slice(position));
      }

      if (type.domain === types.type && type.body.looseBound > 0) {
        type = types.arrows([], instantiate(store, type.body, checker.type(argument)));
      } else {
        checker.expect(argument, type.domain, token);
        type = type.body.looseBound > 0 ? instantiate(store, type.body, store.omitted) : type.body;
      }
    }

    return type;
  }

  /** Outside THF, a function takes all of its arguments at once. */
  private hasArity(token: Token, callee: Term, given: number): boolean {
    const { checker } = this;
    if (checker.discipline.isCurried || callee.kind === "omitted") {
      return true;
    }

    let wanted = 0;
    for (let type: Term = callee; type.kind === "pi"; type = type.body) {
      wanted++;
    }

    if (wanted !== given) {
      checker.conflicts.arity(token, given, wanted);
    }

    return wanted === given;
  }

  /** The arguments of something whose type is not known may still tell of their own symbols. */
  private unchecked(applied: readonly Expression[]): Term {
    for (const argument of applied) {
      this.checker.infer(argument);
    }

    return this.checker.store.omitted;
  }

  private variadic(applied: readonly Expression[], type: Term): Term {
    for (const argument of applied) {
      this.checker.expect(argument, type);
    }

    return applied.length === 0 ? this.checker.store.omitted : this.checker.types.truth;
  }

  private builtIn(token: Token, applied: readonly Expression[]): Term {
    const { checker } = this;
    const { types, reading, discipline } = checker;
    const text = reading.tokens.text(token);
    const kind = reading.tokens.kinds[token];

    if (kind === "number" || kind === "object") {
      const isIndividual = kind === "object" || discipline.isUntyped;
      return this.apply(token, isIndividual ? types.individual : types.ofNumber(text), applied);
    }

    if (text === "$distinct") {
      return this.variadic(applied, checker.unknown());
    }

    if (text === "!!" || text === "??" || text === "@@+" || text === "@@-" || text === "@=") {
      return this.apply(token, this.polymorphicConstant(text), applied);
    }

    const shape = DEFINED_WORDS.get(text) ?? CONNECTIVE_SHAPES.get(text) ?? [];
    return shape.length === 0 ? this.unchecked(applied) : this.shaped(token, shape, applied);
  }

  /** TH1's constants take their type as their first argument. */
  private polymorphicConstant(name: string): Term {
    const { store, types } = this.checker;
    const predicate = types.arrows([store.bound(0)], types.truth);
    const body =
      name === "@="
        ? types.arrows([store.bound(0), store.bound(1)], types.truth)
        : types.arrows([predicate], name.startsWith("@@") ? store.bound(1) : types.truth);
    return store.binder("pi", "A", "explicit", types.type, body);
  }

  private shaped(token: Token, shape: Shape, applied: readonly Expression[]): Term {
    const { checker } = this;
    const { store, types, discipline } = checker;
    const shared = shape.length > 1 ? checker.unknown() : store.omitted;

    const parts = shape.map((part) => {
      if (part === "$o" || part === "$tType") {
        return part === "$o" ? types.truth : types.type;
      }

      return part === "any" || part === "number" || discipline.isUntyped
        ? shared
        : builtin(store, part);
    });

    if (shape[0] === "number" && applied[0] !== undefined && !discipline.isUntyped) {
      checker.numericUses.push({ expression: applied[0], type: shared });
    }

    const type = types.arrows(parts.slice(0, -1), parts.at(-1) ?? shared);
    const result = this.apply(token, type, applied);

    // The quotient of two integers is a rational.
    const isQuotient = checker.reading.tokens.text(token) === "$quotient";
    const isOfIntegers = checker.signature.unifier.resolveHead(result) === types.integer;
    return isQuotient && isOfIntegers ? types.rational : result;
  }
}
