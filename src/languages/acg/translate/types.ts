import type { PrintingState } from "../../../scope/printing-state.js";
import { isBinder } from "../../../terms/inspect.js";
import { BRIEF, termText } from "../../../terms/print/print.js";
import type { TermSyntax } from "../../../terms/print/syntax.js";
import type { TermStore } from "../../../terms/store.js";
import { replaceConstants } from "../../../terms/substitute.js";
import type { Term, TermSymbol } from "../../../terms/term.js";
import type { Resolved } from "../../kit/resolve/resolved.js";
import { translate } from "../../kit/translate.js";

/** Simple types. They are kept as written, so that messages show the names that authors chose. */
export class Types {
  private readonly definitions = new Map<TermSymbol, Term>();
  private readonly expansions = new Map<Term, Term>();
  private readonly orders = new Map<Term, number>();
  private readonly nonLinearForms = new Map<Term, Term>();

  constructor(
    readonly store: TermStore,
    private readonly syntax: TermSyntax | undefined,
  ) {}

  /** A type as a message shows it. */
  quote(type: Term): string {
    return `\`${termText(type, { syntax: this.syntax, limit: BRIEF })}\``;
  }

  arrow(domain: Term, codomain: Term, isLinear: boolean): Term {
    return this.store.binder("pi", "", isLinear ? "linear" : "explicit", domain, codomain);
  }

  define(name: TermSymbol, type: Term): void {
    this.definitions.set(name, this.expand(type));
  }

  /** A type with no defined name left in it. Two types are equal when these are identical. */
  expand(type: Term): Term {
    let expanded = this.expansions.get(type);
    if (expanded === undefined) {
      expanded = replaceConstants(this.store, type, (name) => this.definitions.get(name));
      this.expansions.set(type, expanded);
    }

    return expanded;
  }

  /** An atomic type has order 1, and a function one more than the highest of its arguments. */
  order(expanded: Term): number {
    if (expanded.kind !== "pi") {
      return 1;
    }

    let order = this.orders.get(expanded);
    if (order === undefined) {
      order = Math.max(this.order(expanded.domain) + 1, this.order(expanded.body));
      this.orders.set(expanded, order);
    }

    return order;
  }

  /** A type or term as an `nl_lexicon` takes it: each arrow and abstraction is non-linear. */
  nonLinear(term: Term): Term {
    const { store } = this;
    let result = this.nonLinearForms.get(term);

    if (result === undefined && isBinder(term)) {
      const [domain, body] = [this.nonLinear(term.domain), this.nonLinear(term.body)];
      result = store.binder(term.kind, term.hint, "explicit", domain, body);
    } else if (result === undefined && term.kind === "application") {
      result = store.apply(this.nonLinear(term.callee), this.nonLinear(term.argument));
    }

    this.nonLinearForms.set(term, result ?? term);
    return result ?? term;
  }
}

function isUnderstood(type: Resolved | undefined): boolean {
  return type?.kind === "pi"
    ? isUnderstood(type.domain) && isUnderstood(type.body)
    : type?.kind === "constant" && type.declaration.statement !== undefined;
}

export function simpleType(state: PrintingState, type: Resolved): Term | undefined {
  return isUnderstood(type) ? translate(state, type) : undefined;
}
