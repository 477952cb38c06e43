import type { Declaration } from "../../../model/declaration.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { quote } from "../../../syntax/diagnostic.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { OperatorNotation } from "../../../syntax/notation.js";
import type { OperatorTable } from "../../../syntax/operators.js";
import { STYLES } from "../../../syntax/style.js";
import { suggestion } from "../../../syntax/suggest.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import type { Term } from "../../../terms/term.js";
import type { OperatorGroups } from "../../kit/resolve/operators.js";
import {
  apply,
  arrowFrom,
  leafAt,
  nameAt,
  type Resolved,
  type Step,
  under,
} from "../../kit/resolve/resolved.js";
import { reportWrongKind } from "../../kit/resolve/wrong-kind.js";
import type { Binding, Expression, Prefixed } from "../syntax.js";
import { simpleType } from "../translate/types.js";
import type { Signature, Sort } from "./signature.js";

/** Links the names of types and terms to one signature. */
export class Resolver {
  constructor(
    private readonly state: PrintingState,
    private readonly signature: Signature,
    private readonly groups: OperatorGroups<Span, Prefixed>,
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

  /** Undefined where it has an error, or names a type that has one. */
  type(type: Expression): Term | undefined {
    return simpleType(this.state, this.resolveType(type));
  }

  private resolveType(type: Expression): Resolved {
    switch (type.kind) {
      case "identifier":
        return this.constant(type.first, "type");
      case "group":
        return this.resolveType(type.inner);
      case "arrows": {
        const { kinds } = this.state.tokens;
        const steps = type.operands
          .slice(0, -1)
          .map((operand) =>
            arrowFrom(
              this.resolveType(operand),
              kinds[operand.last + 1] === "->" ? "linear" : "explicit",
            ),
          );
        return under(steps, this.resolveType(type.operands.at(-1) ?? type));
      }
      default:
        return this.wrongKind(type, "this is a term, but a type is expected here");
    }
  }

  /** Where it has an error, that is reported and a part of the result is `unknown`. */
  term(term: Expression): Resolved {
    switch (term.kind) {
      case "identifier":
        return this.atom(term.first);
      case "symbol":
        return this.row(term, [term]);
      case "group":
        return term.inner.kind === "symbol" ? this.atom(term.inner.first) : this.term(term.inner);
      case "row":
        return this.row(term, term.items);
      case "binding":
        return this.binding(term);
      case "arrows":
        return this.wrongKind(term, "this is a type, but a term is expected here");
    }
  }

  private wrongKind(term: Span, message: string): Resolved {
    this.state.error("wrong-kind", message, term.first);
    return leafAt("unknown", term);
  }

  private constant(token: Token, sort: Sort): Resolved {
    return this.name(token, sort) === undefined
      ? leafAt("unknown", { first: token, last: token })
      : nameAt(this.state.reading, token);
  }

  private atom(token: Token): Resolved {
    const { state } = this;
    const variable = state.scope.lookup(state.tokens.text(token));
    if (!variable?.isVariable) {
      return this.constant(token, "constant");
    }

    state.useVariable(token, variable);
    return nameAt(state.reading, token);
  }

  /** After a binder constant, the syntax does not tell whether a λ is linear: its type does. */
  private binding({ first, last, variables, body }: Binding): Resolved {
    const { state } = this;
    const keyword = state.tokens.kinds[first];
    const quantifier = keyword === "identifier" ? this.binder(first) : undefined;
    const mode = quantifier ? undefined : keyword === "lambda" ? "linear" : "explicit";

    const bind = (variable: Token): Step => {
      state.bindVariable(variable, STYLES.variable);
      return { kind: "lambda", first, variable, domain: undefined, mode, quantifier };
    };
    return state.withTelescope(variables, bind, (steps) => under(steps, this.term(body), last));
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

  private row(row: Span, items: readonly Expression[]): Resolved {
    const prefixed = this.withPrefixes(items);
    const [head, ...rest] = prefixed;
    const table: OperatorTable<Prefixed> = {
      nameOf: ({ item }) => this.state.tokens.text(item.first),
      notationOf: ({ item }) => this.notationOf(item),
    };

    const levels = prefixed.reduce(
      (most, { first, item }) => Math.max(most, item.first - first),
      0,
    );
    const resolved =
      head &&
      this.groups.resolve(row, [head, ...rest], table, (each) => this.prefixed(each), levels);
    return resolved ?? leafAt("unknown", row);
  }

  /** Joins each prefix operator to its operand. If one has none, that is reported. */
  private withPrefixes(items: readonly Expression[]): Prefixed[] {
    const prefixed: Prefixed[] = [];
    let waiting: Token | undefined;

    for (const [at, item] of items.entries()) {
      const next = items[at + 1];
      if (this.notationOf(item)?.fixity !== "prefix") {
        prefixed.push({ first: waiting ?? item.first, last: item.last, item });
        waiting = undefined;
      } else if (next === undefined || this.notationOf(next)?.fixity === "infix") {
        const name = quote(this.state.tokens.text(item.first));
        this.state.error(
          "missing-operand",
          `the prefix operator ${name} has no operand on its right`,
          item.first,
        );
        return [];
      } else {
        waiting ??= item.first;
      }
    }

    return prefixed;
  }

  private prefixed({ first, last, item }: Prefixed): Resolved {
    let term = item.kind === "symbol" ? this.atom(item.first) : this.term(item);
    for (let operator = item.first - 1; operator >= first; operator--) {
      term = apply(this.atom(operator), [term], { first: operator, last });
    }

    return term;
  }
}
