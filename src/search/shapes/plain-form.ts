import { Budget } from "../../terms/budget.js";
import { headOf, isBinder, spineOf } from "../../terms/inspect.js";
import { etaContract, reduceHead } from "../../terms/reduce.js";
import { isPremise } from "../../terms/statement.js";
import { CONTEXTUAL_BOX, type TermStore } from "../../terms/store.js";
import { instantiate } from "../../terms/substitute.js";
import type { Binder, Term } from "../../terms/term.js";

function abbreviated(head: Term): Term | undefined {
  return head.kind === "constant" && head.symbol.isAbbreviation
    ? head.symbol.definition?.shape
    : undefined;
}

/**
 * Statements and patterns as search compares them: βη-normal, with abbreviations unfolded, and
 * without names, contextual boxes, coercions, implicit arguments or the types of λs. A Π is
 * `explicit` if it is a premise, and `implicit` if it is a parameter.
 */
export class PlainForms {
  private readonly budget = new Budget();
  private readonly known = new Map<Term, Term>();

  constructor(private readonly store: TermStore) {}

  /** A term that does not reduce within the limits is searched as it stands. */
  of(term: Term): Term {
    return this.budget.run(() => this.visit(term.shape)) ?? term.shape;
  }

  private visit(term: Term): Term {
    if (term.size === 1 && abbreviated(term) === undefined) {
      return term;
    }

    const { budget } = this;
    let plain = this.known.get(term);
    if (plain === undefined) {
      budget.enter();
      const reduced = reduceHead(this.store, budget, term, abbreviated);
      plain = budget.step(isBinder(reduced) ? this.binder(reduced) : this.application(reduced));
      budget.leave();
      this.known.set(term, plain);
    }

    return plain;
  }

  private binder(binder: Binder): Term {
    const { store } = this;
    const body = this.visit(binder.body);
    if (binder.kind === "lambda") {
      return etaContract(store, store.binder("lambda", "", "explicit", store.omitted, body));
    }

    const mode = isPremise(binder) ? "explicit" : "implicit";
    return store.binder("pi", "", mode, this.visit(binder.domain), body);
  }

  private application(term: Term): Term {
    if (term.kind !== "application") {
      return term;
    }

    const { store } = this;
    const head = headOf(term);
    const symbol = head.kind === "constant" ? head.symbol : undefined;
    if (symbol === CONTEXTUAL_BOX || symbol?.isTransparent) {
      return this.visit(this.withoutContext(term.argument));
    }

    let plain = head;
    for (const [position, argument] of spineOf(term).arguments.entries()) {
      if (symbol?.implicitArguments?.[position] !== true) {
        plain = store.apply(plain, this.visit(argument));
      }
    }

    return plain;
  }

  /** The entries of a context become constants, one for each place in it. */
  private withoutContext(inside: Term): Term {
    let rest = inside;
    for (let place = 0; rest.kind === "lambda" && rest.mode === "context"; place++) {
      rest = instantiate(this.store, rest.body, this.store.builtin({ name: ` entry ${place}` }));
    }

    return rest;
  }
}
