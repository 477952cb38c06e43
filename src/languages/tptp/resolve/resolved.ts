import type { PrintingState } from "../../../scope/printing-state.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import {
  apply,
  arrowFrom,
  builtinAt,
  leafAt,
  nameAt,
  type Resolved,
  type Step,
  under,
} from "../../kit/resolve/resolved.js";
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
import { symbolOf, TUPLE } from "../translate/connectives.js";

const SYNONYMS = new Map([
  ["$oType", "$o"],
  ["$iType", "$i"],
]);

/** It is made on demand: a symbol may be declared after its use, and a file of axioms is large. */
export function resolvedOf(state: PrintingState, expression: Expression): Resolved {
  return new Resolution(state).term(expression);
}

/** `(a * b) > c` is curried, so that first-order and higher-order types are one and the same. */
function parametersOf(domain: Expression): readonly Expression[] {
  const inner = withoutParentheses(domain);
  return isChainOf(inner, "*") ? childrenOf(inner).flatMap(parametersOf) : [inner];
}

/** Reads off a formula what its names have been marked as. */
class Resolution {
  constructor(private readonly state: PrintingState) {}

  term(expression: Expression): Resolved {
    const inner = withoutParentheses(expression);
    switch (inner.kind) {
      case "atom":
        return this.atom(inner);
      case "chain":
        return this.chain(inner);
      case "quantified":
        return this.quantified(inner);
      case "prefixed":
        return this.builtin(this.state.tokens.text(inner.first), inner, [this.term(inner.operand)]);
      case "group":
        return inner.bracket === "{" && inner.items[0] !== undefined
          ? this.term(inner.items[0])
          : this.builtin(TUPLE, inner, this.all(inner.items));
    }
  }

  private all(expressions: readonly Expression[]): Resolved[] {
    return expressions.map((expression) => this.term(expression));
  }

  private builtin(name: string, span: Span, applied?: readonly Resolved[]): Resolved {
    return builtinAt(symbolOf(this.state.run.terms, name), span, applied);
  }

  private atom(atom: Atom): Resolved {
    const local = letIn(this.state.tokens, atom);
    return local === undefined
      ? apply(this.name(atom.first), this.all(atom.arguments), atom)
      : this.builtin("$let", atom, [this.let(local, atom)]);
  }

  private name(token: Token): Resolved {
    const name = nameAt(this.state.reading, token);
    if (name.kind !== "unknown") {
      return name;
    }

    const text = this.state.tokens.text(token);
    if (text === "$_" || text === "$tType") {
      return leafAt(text === "$_" ? "wildcard" : "sort", name);
    }

    return this.builtin(SYNONYMS.get(text) ?? text, name);
  }

  private chain(chain: Chain): Resolved {
    const { operator, operands } = chain;
    if (operator === "@") {
      const { head, arguments: applied } = callOf(chain);
      const callee = head.kind === "atom" ? { ...head, arguments: [] } : head;
      return apply(this.term(callee), this.all(applied), chain);
    }

    if (operator === ">") {
      const parameters = this.all(operands.slice(0, -1).flatMap(parametersOf));
      return under(
        parameters.map((each) => arrowFrom(each)),
        this.term(operands.at(-1) ?? operands[1]),
      );
    }

    const join = (left: Resolved, right: Resolved): Resolved =>
      this.builtin(operator, { first: left.first, last: right.last }, [left, right]);
    const terms = this.all(operands);
    return operator === "|"
      ? terms.reduceRight((right, left) => join(left, right))
      : terms.reduce(join);
  }

  private quantified({ first, quantifier: sign, variables, body }: Quantified): Resolved {
    const isBinder = sign === "!>" || sign === "^";
    const quantifier = isBinder ? undefined : this.builtin(sign, { first, last: first });
    const kind = sign === "!>" ? "pi" : "lambda";
    const steps = variables.map(({ first, type }): Step => ({
      ...this.lambda(first, type),
      kind,
      quantifier,
    }));
    return under(steps, this.term(body));
  }

  /** Its definitions and its body, under a λ for each local symbol. */
  private let({ typings, definitions, body }: Let, span: Span): Resolved {
    const equations = definitions.map(({ left, right }) => {
      const parameters = itemsOf(left)
        .flatMap((item) => callOf(item).arguments)
        .filter(({ first }) => this.state.reading.binderOf(first) === first);
      const equation = this.builtin(
        ":=",
        { first: left.first, last: right.last },
        this.all([left, right]),
      );
      return under(
        parameters.map(({ first }) => this.lambda(first)),
        equation,
      );
    });

    const locals = typings.map(({ symbol, type }) => this.lambda(symbol, type));
    return under(locals, this.builtin(TUPLE, span, [...equations, this.term(body)]));
  }

  private lambda(variable: Token, type?: Expression): Step {
    return { kind: "lambda", first: variable, variable, domain: type && this.term(type) };
  }
}
