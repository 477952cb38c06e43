import type { Declaration } from "../../../model/declaration.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { quote } from "../../../syntax/diagnostic.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { OperatorNotation } from "../../../syntax/notation.js";
import { type OperatorTree, parseOperators } from "../../../syntax/operators.js";
import { SyntaxFailure } from "../../../syntax/parser.js";
import { STYLES } from "../../../syntax/style.js";
import { suggestion } from "../../../syntax/suggest.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import type { Term } from "../../../terms/term.js";
import { reportWrongKind } from "../../kit/resolve/wrong-kind.js";
import type { Binding, Expression, Row } from "../syntax.js";
import type { Types } from "../translate/types.js";
import type { Signature, Sort } from "./signature.js";

/** A term with its names resolved, and its notations and parentheses gone. */
export type Resolved = Span &
  (
    | { readonly kind: "variable"; readonly binder: Token }
    | { readonly kind: "constant"; readonly declaration: Declaration }
    | { readonly kind: "unknown" }
    | { readonly kind: "application"; readonly head: Resolved; readonly applied: Resolved[] }
    | {
        readonly kind: "abstraction";
        readonly variable: Token;
        /** Undefined after a binder constant, whose type decides. */
        readonly isLinear: boolean | undefined;
        readonly body: Resolved;
      }
  );

/** An item of a row with the prefix operators before it, which bind tighter than application. */
export interface Prefixed extends Span {
  readonly item: Expression;
}

export type OperatorTrees = Map<Row, OperatorTree<Prefixed>>;

function application(head: Resolved, applied: Resolved[], { first, last }: Span): Resolved {
  return { kind: "application", first, last, head, applied };
}

/** Links the names of types and terms to one signature. */
export class Resolver {
  constructor(
    private readonly state: PrintingState,
    private readonly signature: Signature,
    private readonly types: Types,
    private readonly trees: OperatorTrees,
  ) {}

  /** Links a name, or reports why it cannot. */
  name(token: Token, sort: Sort): Declaration | undefined {
    const { state, signature } = this;
    const name = state.tokens.text(token);
    const declaration = signature.names[sort].get(name);
    const otherSort = sort === "type" ? "constant" : "type";
    const other = signature.names[otherSort].get(name);

    if (declaration !== undefined) {
      state.reading.markUse(token, declaration);
    } else if (other !== undefined) {
      state.reading.markUse(token, other);
      reportWrongKind(state, token, other, `a ${otherSort}`, `a ${sort}`);
    } else {
      const isReported = state.errorCount < LIMITS.reported;
      const hint = isReported ? suggestion(name, signature.names[sort].keys()) : "";
      const owner = signature.declaration ? ` in ${quote(signature.declaration.name)}` : "";
      state.error("unbound-name", `unbound name ${quote(name)}${owner}${hint}`, token);
    }

    return declaration;
  }

  /** What an expression can be, by its form or else by its name. */
  sortsOf(expression: Expression): Sort[] {
    if (expression.kind === "group") {
      return this.sortsOf(expression.inner);
    }

    if (expression.kind === "identifier") {
      return this.signature.sortsOf(this.state.tokens.text(expression.first));
    }

    return [expression.kind === "arrows" ? "type" : "constant"];
  }

  /** Undefined where it has an error. */
  type(type: Expression): Term | undefined {
    const { state, types } = this;

    switch (type.kind) {
      case "identifier": {
        const declaration = this.name(type.first, "type");
        return declaration?.statement && types.store.constant(declaration.canonical);
      }

      case "group":
        return this.type(type.inner);

      case "arrows":
        return type.operands
          .map((operand) => ({ arrow: operand.last + 1, type: this.type(operand) }))
          .reduceRight((codomain, { arrow, type: domain }) => {
            const isLinear = state.tokens.kinds[arrow] === "->";
            return {
              arrow,
              type: domain && codomain.type && types.arrow(domain, codomain.type, isLinear),
            };
          }).type;

      default:
        state.error("wrong-kind", "this is a term, but a type is expected here", type.first);
        return undefined;
    }
  }

  /** Where it has an error, that is reported and a part of the result is `unknown`. */
  term(term: Expression, depth = 0): Resolved {
    const { first, last } = term;

    try {
      return this.uncheckedTerm(term, depth);
    } catch (failure) {
      // Past the limit the whole term is given up, so that it is said once.
      if (!(failure instanceof SyntaxFailure) || (failure.code === "limit" && depth > 0)) {
        throw failure;
      }

      this.state.reportFailure(failure);
      return { kind: "unknown", first, last };
    }
  }

  private uncheckedTerm(term: Expression, depth: number): Resolved {
    switch (term.kind) {
      case "identifier":
        return this.atom(term.first);
      case "symbol":
        return this.row([term], depth);
      case "group":
        return term.inner.kind === "symbol"
          ? this.atom(term.inner.first)
          : this.term(term.inner, depth);
      case "row":
        return this.row(term.items, depth, term);
      case "binding":
        return this.state.scope.inFrame(() => this.binding(term, depth));
      case "arrows":
        throw new SyntaxFailure(
          "this is a type, but a term is expected here",
          term.first,
          "wrong-kind",
        );
    }
  }

  private atom(token: Token): Resolved {
    const { state } = this;
    const span = { first: token, last: token };
    const variable = state.scope.lookup(state.tokens.text(token));
    if (variable?.isVariable) {
      state.useVariable(token, variable);
      return { kind: "variable", binder: variable.token, ...span };
    }

    const declaration = this.name(token, "constant");
    return declaration ? { kind: "constant", declaration, ...span } : { kind: "unknown", ...span };
  }

  /** `B x y. t` is `B` applied to a function of `x`, whose body is `B y. t`. */
  private binding({ first, last, variables, body }: Binding, depth: number): Resolved {
    const { state } = this;
    const keyword = state.tokens.kinds[first];
    const binder = keyword === "identifier" ? this.binder(first) : undefined;
    const isLinear = binder === undefined ? keyword === "lambda" : undefined;

    variables.forEach((variable) => state.bindVariable(variable, STYLES.variable));
    return variables.reduceRight(
      (inner, variable): Resolved => {
        const abstraction: Resolved = {
          kind: "abstraction",
          first,
          last,
          variable,
          isLinear,
          body: inner,
        };
        return binder ? application(binder, [abstraction], abstraction) : abstraction;
      },
      this.term(body, depth + variables.length),
    );
  }

  private binder(token: Token): Resolved {
    const binder = this.atom(token);
    const isBinder = binder.kind === "constant" && binder.declaration.notation?.fixity === "binder";

    if (!isBinder && binder.kind !== "unknown") {
      const message = `${quote(this.state.tokens.text(token))} is not declared with \`binder\`, so it cannot bind a variable`;
      this.state.error("not-a-binder", message, token);
    }

    return binder;
  }

  private notationOf(item: Expression): OperatorNotation | undefined {
    const name = item.kind === "symbol" ? this.state.tokens.text(item.first) : "";
    const notation = this.signature.names.constant.get(name)?.notation;
    return notation?.fixity === "binder" ? undefined : notation;
  }

  private row(items: readonly Expression[], depth: number, row?: Row): Resolved {
    const prefixed: Prefixed[] = [];
    let waiting: Token | undefined;

    for (const item of items) {
      const fixity = this.notationOf(item)?.fixity;
      if (waiting !== undefined && fixity === "infix") {
        throw this.lacksOperand(item.first - 1);
      }

      if (fixity === "prefix") {
        waiting ??= item.first;
      } else {
        prefixed.push({ first: waiting ?? item.first, last: item.last, item });
        waiting = undefined;
      }
    }

    if (waiting !== undefined) {
      throw this.lacksOperand(items.at(-1)?.first ?? waiting);
    }

    const tree = parseOperators(prefixed, {
      nameOf: ({ item }) => this.state.tokens.text(item.first),
      notationOf: ({ item }) => this.notationOf(item),
    });
    if (row !== undefined) {
      this.trees.set(row, tree);
    }

    return this.tree(tree, depth);
  }

  private lacksOperand(operator: Token): SyntaxFailure {
    const name = quote(this.state.tokens.text(operator));
    const message = `the prefix operator ${name} has no operand on its right`;
    return new SyntaxFailure(message, operator, "missing-operand");
  }

  private tree(tree: OperatorTree<Prefixed>, depth: number): Resolved {
    if (tree.kind === "operand") {
      return this.prefixed(tree.item, depth);
    }

    const isInfix = tree.kind === "operation";
    const head = isInfix ? this.atom(tree.operator.first) : this.tree(tree.head, depth + 1);
    const applied = isInfix ? tree.operands : tree.arguments;
    return application(
      head,
      applied.map((each) => this.tree(each, depth + 1)),
      tree,
    );
  }

  private prefixed({ first, last, item }: Prefixed, outerDepth: number): Resolved {
    const depth = outerDepth + item.first - first;
    if (depth > LIMITS.nesting) {
      const message = `this is nested more than ${LIMITS.nesting} levels deep, which is the limit`;
      throw new SyntaxFailure(message, first, "limit");
    }

    let term = item.kind === "symbol" ? this.atom(item.first) : this.term(item, depth);
    for (let operator = item.first - 1; operator >= first; operator--) {
      term = application(this.atom(operator), [term], { first: operator, last });
    }

    return term;
  }
}
