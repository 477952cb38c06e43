import type { Reading } from "../../../model/reading.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { Token } from "../../../syntax/tokens.js";
import { TermBuilder } from "../../../terms/builder.js";
import type { TermStore } from "../../../terms/store.js";
import type { Binder, Term } from "../../../terms/term.js";
import {
  type Atom,
  callOf,
  type Chain,
  childrenOf,
  type Expression,
  isChainOf,
  itemsOf,
  type Let,
  letIn,
  type Quantified,
  withoutParentheses,
} from "../syntax/tree.js";
import { builtin, TUPLE } from "../translate/connectives.js";

const SYNONYMS = new Map([
  ["$oType", "$o"],
  ["$iType", "$i"],
]);

/** What inference knows of the names that an expression does not bind itself. */
export interface Surroundings {
  variable(binder: Token): Term | undefined;
  /** What `$_` stands for. */
  wildcard(): Term;
}

interface Bound {
  readonly token: Token | undefined;
  readonly type: Expression | undefined;
}

/** `(a * b) > c` is curried, so that first-order and higher-order types are one and the same. */
function parametersOf(domain: Expression): readonly Expression[] {
  const inner = withoutParentheses(domain);
  return isChainOf(inner, "*") ? childrenOf(inner).flatMap(parametersOf) : [inner];
}

class Translator {
  isTooDeep = false;
  readonly builder: TermBuilder;
  private openBinders = 0;

  constructor(
    private readonly store: TermStore,
    private readonly reading: Reading,
    private readonly surroundings?: Surroundings,
  ) {
    this.builder = new TermBuilder(store);
  }

  term(expression: Expression): Term {
    const inner = withoutParentheses(expression);

    switch (inner.kind) {
      case "atom":
        return this.atom(inner);
      case "chain":
        return this.chain(inner);
      case "quantified":
        return this.quantified(inner);
      case "prefixed":
        return this.applied(this.reading.tokens.text(inner.first), [inner.operand]);
      case "group":
        return inner.bracket === "{" && inner.items[0] !== undefined
          ? this.term(inner.items[0])
          : this.applied(TUPLE, inner.items);
    }
  }

  private all(expressions: readonly Expression[]): Term[] {
    return expressions.map((expression) => this.term(expression));
  }

  private applied(name: string, operands: readonly Expression[]): Term {
    return this.store.applyAll(builtin(this.store, name), this.all(operands));
  }

  private atom(atom: Atom): Term {
    const local = letIn(this.reading.tokens, atom);
    return local === undefined
      ? this.store.applyAll(this.name(atom.first), this.all(atom.arguments))
      : this.let(local);
  }

  private name(token: Token): Term {
    const { store, reading, surroundings } = this;
    const declaration = reading.declarationAt(token);
    if (declaration !== undefined) {
      return store.constant(declaration.canonical);
    }

    const text = reading.tokens.text(token);
    const binder = reading.binderOf(token);
    if (binder !== undefined) {
      return surroundings?.variable(binder) ?? this.builder.variable(binder, text);
    }

    if (text === "$_") {
      return surroundings?.wildcard() ?? store.omitted;
    }

    return text === "$tType" ? store.sort(text) : builtin(store, SYNONYMS.get(text) ?? text);
  }

  private chain(chain: Chain): Term {
    const { store } = this;
    const { operator, operands } = chain;

    if (operator === "@") {
      const { head, arguments: applied } = callOf(chain);
      const callee = head.kind === "atom" ? { ...head, arguments: [] } : head;
      return store.applyAll(this.term(callee), this.all(applied));
    }

    if (operator === ">") {
      const parameters = operands.slice(0, -1).flatMap(parametersOf);
      const bound = parameters.map((type) => ({ token: undefined, type }));
      return this.under("pi", bound, () => this.term(operands.at(-1) ?? operands[1]));
    }

    const connective = builtin(store, operator);
    const terms = this.all(operands);
    return operator === "|"
      ? terms.reduceRight((right, left) => store.applyAll(connective, [left, right]))
      : terms.reduce((left, right) => store.applyAll(connective, [left, right]));
  }

  private quantified({ quantifier, variables, body }: Quantified): Term {
    const bound = variables.map(({ first, type }) => ({ token: first, type }));
    const inside = (): Term => this.term(body);
    if (quantifier === "!>" || quantifier === "^") {
      return this.under(quantifier === "^" ? "lambda" : "pi", bound, inside);
    }

    return this.under("lambda", bound, inside, builtin(this.store, quantifier));
  }

  /** `$let` is applied to its definitions and its body, under a λ for each local symbol. */
  private let({ typings, definitions, body }: Let): Term {
    const { store } = this;
    const locals = typings.map(({ symbol, type }) => ({ token: symbol, type }));

    const scoped = this.under("lambda", locals, () => {
      const equations = definitions.map(({ left, right }) => {
        const parameters = itemsOf(left)
          .flatMap((item) => callOf(item).arguments)
          .filter(({ first }) => this.reading.binderOf(first) === first)
          .map(({ first }) => ({ token: first, type: undefined }));
        return this.under("lambda", parameters, () => this.applied(":=", [left, right]));
      });

      return store.applyAll(builtin(store, TUPLE), [...equations, this.term(body)]);
    });

    return store.apply(builtin(store, "$let"), scoped);
  }

  /** A body under binders, each of which is the argument of `quantifier` if there is one. */
  private under(
    kind: Binder["kind"],
    bound: readonly Bound[],
    body: () => Term,
    quantifier?: Term,
  ): Term {
    const { store, builder } = this;
    if (this.openBinders + bound.length > LIMITS.nesting) {
      this.isTooDeep = true;
      return store.omitted;
    }

    const from = (position: number): Term => {
      const entry = bound[position];
      if (entry === undefined) {
        return body();
      }

      const { token, type } = entry;
      const hint = token === undefined ? "" : this.reading.tokens.text(token);
      const domain = type === undefined ? store.omitted : this.term(type);
      const binder = builder.bind(kind, token, hint, domain, () => from(position + 1));
      return quantifier === undefined ? binder : store.apply(quantifier, binder);
    };

    this.openBinders += bound.length;
    const term = from(0);
    this.openBinders -= bound.length;
    return term;
  }
}

/** A formula or type, closed over its free variables. Undefined where it has too many binders. */
export function translateClosed(
  store: TermStore,
  reading: Reading,
  expression: Expression,
): Term | undefined {
  const translator = new Translator(store, reading);
  const term = translator.term(expression);
  return translator.isTooDeep ? undefined : translator.builder.close(term);
}

/** A type within a formula. One that cannot be made out is `omitted`, which agrees with any. */
export function translateType(
  store: TermStore,
  reading: Reading,
  type: Expression,
  surroundings: Surroundings,
): Term {
  const term = new Translator(store, reading, surroundings).term(type);
  return term.looseBound > 0 || term.depth > LIMITS.nesting ? store.omitted : term;
}
