import { isCompound, WORTH_REMEMBERING } from "./inspect.js";
import type { TermStore } from "./store.js";
import type { Meta, Term, TermSymbol } from "./term.js";

/** How to change a term's leaves. `depth` is the number of binders crossed on the way. */
interface LeafMap {
  readonly reaches: (term: Term, depth: number) => boolean;
  readonly replace: (leaf: Term, depth: number) => Term;
}

/** More binders than any term has, so that an id and a depth make one key. */
const DEPTHS = 2 ** 16;

/** A key for a term under a number of binders. */
export function keyAtDepth(term: Term, depth: number): number {
  return term.id * DEPTHS + depth;
}

function mapLeaves(
  store: TermStore,
  term: Term,
  map: LeafMap,
  depth = 0,
  known = term.size > 8 * WORTH_REMEMBERING ? new Map<number, Term>() : undefined,
): Term {
  if (!map.reaches(term, depth)) {
    return term;
  }

  if (!isCompound(term)) {
    return map.replace(term, depth);
  }

  const remembered = term.size > WORTH_REMEMBERING ? known : undefined;
  let result = remembered?.get(keyAtDepth(term, depth));
  if (result !== undefined) {
    return result;
  }

  if (term.kind === "application") {
    const callee = mapLeaves(store, term.callee, map, depth, known);
    result = store.reapply(term, callee, mapLeaves(store, term.argument, map, depth, known));
  } else {
    const domain = mapLeaves(store, term.domain, map, depth, known);
    result = store.rebind(term, domain, mapLeaves(store, term.body, map, depth + 1, known));
  }

  remembered?.set(keyAtDepth(term, depth), result);
  return result;
}

function hasLooseVariable(term: Term, depth: number): boolean {
  return term.looseBound > depth;
}

/** Replaces each loose variable, from left to right. Indices and results are as seen from outside. */
export function replaceLoose(store: TermStore, term: Term, replace: (index: number) => Term): Term {
  return mapLeaves(store, term, {
    reaches: hasLooseVariable,
    replace: (leaf, depth) => shift(store, replace(leaf.looseBound - 1 - depth), depth),
  });
}

/** Adds `amount` to each loose index. To lower them, the term must not use those that would go. */
export function shift(store: TermStore, term: Term, amount: number): Term {
  if (amount === 0 || term.looseBound === 0) {
    return term;
  }

  return term.kind === "bound" ? store.bound(term.index + amount) : shiftAll(store, term, amount);
}

/** It stands apart because V8 allocates for a closure at each call, even one that returns early. */
function shiftAll(store: TermStore, term: Term, amount: number): Term {
  return mapLeaves(store, term, {
    reaches: hasLooseVariable,
    replace: (leaf) => store.bound(leaf.looseBound - 1 + amount),
  });
}

/** The body of a binder, with `value` for its variable. */
export function instantiate(store: TermStore, body: Term, value: Term): Term {
  return instantiateAll(store, body, [value]);
}

/** Whether each variable of the body is its own value, as when an unknown is applied to its context. */
function isIdentity(values: readonly Term[], body: Term): boolean {
  const { length } = values;
  return (
    body.looseBound <= length &&
    values.every((value, at) => value.kind === "bound" && value.index === length - 1 - at)
  );
}

/** A body under as many binders as there are `values`, with these for their variables. */
export function instantiateAll(store: TermStore, body: Term, values: readonly Term[]): Term {
  const { length } = values;
  return length === 0 || body.looseBound === 0 || isIdentity(values, body)
    ? body
    : replaceLoose(
        store,
        body,
        (index) => values[length - 1 - index] ?? store.bound(index - length),
      );
}

/** Replaces meta-variables, once and all at the same time. Nothing is reduced. */
export function replaceMetas(
  store: TermStore,
  term: Term,
  valueOf: (meta: Meta) => Term | undefined,
): Term {
  return mapLeaves(store, term, {
    reaches: (subterm) => subterm.hasMeta,
    replace: (leaf, depth) =>
      shift(store, (leaf.kind === "meta" ? valueOf(leaf) : undefined) ?? leaf, depth),
  });
}

/** Replaces constants by closed terms, once and all at the same time. Nothing is reduced. */
export function replaceConstants(
  store: TermStore,
  term: Term,
  valueOf: (symbol: TermSymbol) => Term | undefined,
): Term {
  return mapLeaves(store, term, {
    reaches: () => true,
    replace: (leaf) => (leaf.kind === "constant" ? valueOf(leaf.symbol) : undefined) ?? leaf,
  });
}

/** `term variable`, under one more binder: the body of the term's η-expansion. */
export function etaBody(store: TermStore, term: Term): Term {
  return term.kind === "lambda" ? term.body : store.apply(shift(store, term, 1), store.bound(0));
}
