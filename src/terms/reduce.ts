import { Budget } from "./budget.js";
import { headOf, isCompound, spineOf, usesBound } from "./inspect.js";
import type { TermStore } from "./store.js";
import { etaBody, instantiate, instantiateAll, shift } from "./substitute.js";
import type { Binder, Term, TermSymbol } from "./term.js";

export interface ReductionOptions {
  /** Which constants give way to their `definition`. By default, none. */
  readonly unfolds?: (symbol: TermSymbol) => boolean;
  /** Whether `λx. f x` becomes `f`. */
  readonly eta?: boolean;
}

/** `head` applied to arguments, with a β-step for each of its leading λs. */
export function applyReducing(
  store: TermStore,
  budget: Budget,
  head: Term,
  applied: readonly Term[],
): Term {
  let body = head;
  let taken = 0;
  for (; body.kind === "lambda" && taken < applied.length; taken++) {
    body = body.body;
  }

  const reduced = instantiateAll(store, body, applied.slice(0, taken));
  return budget.step(store.applyAll(reduced, applied.slice(taken)));
}

/** Reduces until the head is no redex, and nothing that `valueOf` has a value for. */
export function reduceHead(
  store: TermStore,
  budget: Budget,
  start: Term,
  valueOf: (head: Term) => Term | undefined,
): Term {
  let term = start;

  for (;;) {
    const head = headOf(term);
    const value = head.kind === "lambda" && head !== term ? head : valueOf(head);
    if (value === undefined) {
      return term;
    }

    term = applyReducing(store, budget, budget.step(value), spineOf(term).arguments);
  }
}

/** `f` for `λx. f x`. Any other term is left as it is, and so is an entry of a context. */
export function etaContract(store: TermStore, term: Term): Term {
  if (term.kind !== "lambda" || term.mode === "context" || term.body.kind !== "application") {
    return term;
  }

  const { callee, argument } = term.body;
  const isRedex = argument === store.bound(0) && !usesBound(callee, 0);
  return isRedex ? shift(store, callee, -1) : term;
}

function definitions({ unfolds }: ReductionOptions): (head: Term) => Term | undefined {
  return (head) =>
    head.kind === "constant" && unfolds?.(head.symbol) ? head.symbol.definition : undefined;
}

/** The β-normal form. Undefined where it is past the limit on steps or on depth. */
export function normalise(
  store: TermStore,
  start: Term,
  options: ReductionOptions = {},
): Term | undefined {
  const budget = new Budget();
  const valueOf = definitions(options);
  const known = new Map<Term, Term>();

  function visit(term: Term): Term {
    let result = known.get(term);
    if (result === undefined) {
      budget.enter();
      result = visitParts(reduceHead(store, budget, term, valueOf));
      budget.leave();
      known.set(term, result);
    }

    return result;
  }

  function visitParts(term: Term): Term {
    if (!isCompound(term)) {
      return term;
    }

    if (term.kind === "application") {
      return budget.step(store.reapply(term, visit(term.callee), visit(term.argument)));
    }

    const binder = budget.step(store.rebind(term, visit(term.domain), visit(term.body)));
    return options.eta ? etaContract(store, binder) : binder;
  }

  return budget.run(() => visit(start));
}

export interface EtaLongOptions extends Pick<ReductionOptions, "unfolds"> {
  /** The type of a constant. The arguments of one that has none are not expanded. */
  readonly typeOf: (symbol: TermSymbol) => Term | undefined;
}

/**
 * The η-long β-normal form of a closed term of a type. `unfolds` applies to types too. Each λ
 * takes its domain and mode from its Π. Undefined where it is past the limit on steps or on depth.
 */
export function etaLong(
  store: TermStore,
  start: Term,
  startType: Term,
  options: EtaLongOptions,
): Term | undefined {
  const budget = new Budget();
  const valueOf = definitions(options);
  const variableTypes: Term[] = [];

  function expand(unreduced: Term, unreducedType: Term): Term {
    const term = reduceHead(store, budget, unreduced, valueOf);
    const type = reduceHead(store, budget, unreducedType, valueOf);

    budget.enter();
    let result: Term;
    if (type.kind === "pi") {
      result = abstraction(term, type, type.body);
    } else {
      result = term.kind === "lambda" ? abstraction(term, term, store.omitted) : neutral(term);
    }

    budget.leave();
    return budget.step(result);
  }

  function abstraction(term: Term, { hint, mode, domain }: Binder, bodyType: Term): Term {
    variableTypes.push(domain);
    const body = expand(etaBody(store, term), bodyType);
    variableTypes.pop();
    return store.binder("lambda", term.kind === "lambda" ? term.hint : hint, mode, domain, body);
  }

  function neutral(term: Term): Term {
    const { head, arguments: applied } = spineOf(term);
    let type = typeOfHead(head) ?? store.omitted;
    let result = head;

    for (const argument of applied) {
      type = reduceHead(store, budget, type, valueOf);
      const domain = type.kind === "pi" ? type.domain : store.omitted;
      result = store.apply(result, expand(argument, domain));
      type = type.kind === "pi" ? instantiate(store, type.body, argument) : store.omitted;
    }

    return result;
  }

  function typeOfHead(head: Term): Term | undefined {
    if (head.kind === "bound") {
      const type = variableTypes.at(-1 - head.index);
      return type && shift(store, type, head.index + 1);
    }

    return head.kind === "constant" ? options.typeOf(head.symbol) : undefined;
  }

  return budget.run(() => expand(start, startType));
}
