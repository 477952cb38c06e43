import type { Application, Binder, Meta, Term, TermSymbol } from "./term.js";

/** A walk remembers only terms larger than this: going through a small one again is cheaper. */
export const WORTH_REMEMBERING = 32;

export interface Spine {
  readonly head: Term;
  readonly arguments: readonly Term[];
}

export function isBinder(term: Term): term is Binder {
  return term.kind === "pi" || term.kind === "lambda";
}

export function isCompound(term: Term): term is Application | Binder {
  return term.size > 1;
}

/** `f`, of `f a b`. */
export function headOf(term: Term): Term {
  return term.kind === "application" ? term.head : term;
}

/** `f` and `[a, b]`, of `f a b`. */
export function spineOf(term: Term): Spine {
  const applied = new Array<Term>(argumentCount(term));
  let head = term;
  for (let at = applied.length - 1; head.kind === "application"; at--) {
    applied[at] = head.argument;
    head = head.callee;
  }

  return { head, arguments: applied };
}

export function argumentCount(term: Term): number {
  let count = 0;
  for (let head = term; head.kind === "application"; head = head.callee) {
    count++;
  }

  return count;
}

/** Whether two terms are constants that may be one and the same. */
export function isSameConstant(first: Term, second: Term): boolean {
  if (first.kind !== "constant" || second.kind !== "constant") {
    return false;
  }

  return (
    first === second ||
    first.symbol.standsFor?.has(second.symbol) === true ||
    second.symbol.standsFor?.has(first.symbol) === true
  );
}

/** Whether two binders differ at most in their parts. Being implicit is only a way of writing. */
export function isSameBinding(first: Binder, second: Binder): boolean {
  return first.kind === second.kind && (first.mode === "linear") === (second.mode === "linear");
}

/** Calls `visit` on each distinct subterm once, parents first and from left to right. */
export function forEachSubterm(term: Term, visit: (subterm: Term) => void): void {
  const seen = new Set<Term>();
  const pending = [term];

  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (seen.has(next)) {
      continue;
    }

    seen.add(next);
    visit(next);
    if (next.kind === "application") {
      pending.push(next.argument, next.callee);
    } else if (isBinder(next)) {
      pending.push(next.body, next.domain);
    }
  }
}

/** The constants of a term, each once, from left to right. */
export function symbolsIn(term: Term): TermSymbol[] {
  const symbols: TermSymbol[] = [];
  forEachSubterm(term, (subterm) => {
    if (subterm.kind === "constant") {
      symbols.push(subterm.symbol);
    }
  });

  return symbols;
}

/** The meta-variables of a term, each once, from left to right. */
export function metasIn(term: Term): Meta[] {
  const found = new Set<Term>();
  const metas: Meta[] = [];
  const pending = [term];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const isRemembered = next.kind === "meta" || next.size > WORTH_REMEMBERING;
    if (!next.hasMeta || (isRemembered && found.has(next))) {
      continue;
    }

    if (isRemembered) {
      found.add(next);
    }

    if (next.kind === "meta") {
      metas.push(next);
    } else if (next.kind === "application") {
      pending.push(next.argument, next.callee);
    } else if (isBinder(next)) {
      pending.push(next.body, next.domain);
    }
  }

  return metas;
}

/** Whether the variable with this de Bruijn index is loose in a term. */
export function usesBound(term: Term, index: number, seen?: Set<string>): boolean {
  if (term.looseBound <= index + 1 || !isCompound(term)) {
    return term.looseBound === index + 1;
  }

  let visited = seen;
  if (term.size > 8 * WORTH_REMEMBERING) {
    const key = `${term.id} ${index}`;
    visited ??= new Set();
    if (visited.has(key)) {
      return false;
    }

    visited.add(key);
  }

  return term.kind === "application"
    ? usesBound(term.argument, index, visited) || usesBound(term.callee, index, visited)
    : usesBound(term.domain, index, visited) || usesBound(term.body, index + 1, visited);
}
