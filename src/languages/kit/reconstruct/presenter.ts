import type { Shown } from "../../../model/typing.js";
import { TermBuilder } from "../../../terms/builder.js";
import { isBinder, spineOf, usesBound } from "../../../terms/inspect.js";
import { etaContract } from "../../../terms/reduce.js";
import { freshName } from "../../../terms/statement.js";
import type { TermStore } from "../../../terms/store.js";
import type { Binder, Term } from "../../../terms/term.js";
import type { Metas } from "../../../terms/unify/metas.js";
import type { Entry } from "../../../terms/unify/shapes.js";
import type { Names } from "./names.js";

/** Turns a reconstructed term into one for a reader: η-short, with names, and no implicit arguments. */
export class Presenter {
  protected readonly store: TermStore;
  protected readonly builder: TermBuilder;
  /** The variables around the place that has been reached, outermost first. */
  protected readonly context: Entry[];

  constructor(
    protected readonly metas: Metas,
    protected readonly names: Names,
    context: readonly Entry[],
  ) {
    this.store = metas.store;
    this.builder = new TermBuilder(metas.store);
    this.context = context.length === 0 ? [] : withDistinctHints(context);
  }

  show(term: Term): Shown {
    return this.finish(this.term(term));
  }

  protected finish(term: Term): Shown {
    return { term, names: this.builder.freeNames };
  }

  protected term(start: Term): Term {
    const { budget } = this.metas;
    budget.enter();
    const term = this.metas.head(start);
    const shown = isBinder(term) ? this.binder(term) : this.application(term);
    budget.leave();
    return budget.step(shown);
  }

  protected binder(binder: Binder): Term {
    const { store } = this;
    const domain = binder.kind === "pi" ? this.term(binder.domain) : store.omitted;
    const shown = this.bind(binder.kind, binder, domain, () => this.term(binder.body));

    const isArrow = shown.kind === "pi" && !usesBound(shown.body, 0);
    return isArrow
      ? store.binder("pi", "", "explicit", domain, shown.body)
      : etaContract(store, shown);
  }

  protected bind(kind: Binder["kind"], entry: Entry, domain: Term, body: () => Term): Term {
    const level = this.context.push(entry) - 1;
    const shown = this.builder.bind(kind, level, entry.hint, domain, body);
    this.context.pop();
    return shown;
  }

  protected application(term: Term): Term {
    const { head, arguments: applied } = spineOf(term);
    let type = head.kind === "constant" ? this.metas.theory.typeOf?.(head.symbol) : undefined;
    let shown = this.head(head);

    for (const argument of applied) {
      const pi = type?.kind === "pi" ? type : undefined;
      shown = pi?.mode === "implicit" ? shown : this.store.apply(shown, this.term(argument));
      type = pi?.body;
    }

    return shown;
  }

  protected head(head: Term): Term {
    if (head.kind === "meta") {
      return this.builder.variable(head.name, this.names.of(head));
    }

    if (head.kind !== "bound") {
      return head;
    }

    const level = this.context.length - 1 - head.index;
    return this.builder.variable(level, this.context[level]?.hint || "x");
  }
}

/** A variable that a later one hides gets another name. */
function withDistinctHints(context: readonly Entry[]): Entry[] {
  const taken = new Set(context.map(({ hint }) => hint));
  const seen = new Set<string>();

  const distinct = context.toReversed().map(({ hint: written, mode, domain }) => {
    const isHidden = seen.has(written) || written === "" || written === "_";
    const hint = isHidden
      ? freshName(written.replace(/^_?$/, "x"), (each) => taken.has(each))
      : written;
    seen.add(hint);
    taken.add(hint);
    return { hint, mode, domain };
  });
  return distinct.reverse();
}
