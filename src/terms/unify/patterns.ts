import { isBinder, spineOf, WORTH_REMEMBERING } from "../inspect.js";
import type { Meta, Term } from "../term.js";
import type { Metas } from "./metas.js";
import { componentsOf, type Path, pathOf, project, RENAMING, TUPLE } from "./tuples.js";

/** One variable among a meta-variable's arguments, and how its solution refers to that. */
interface Leaf extends Path {
  readonly inSolution: Term;
}

/** Arguments that are distinct variables of the problem, perhaps η-expanded or in tuples. */
export interface Pattern {
  readonly arity: number;
  readonly leaves: readonly Leaf[];
}

/** Miller's condition. `depth` is the number of binders crossed in the problem. */
export function patternOf(
  metas: Metas,
  applied: readonly Term[],
  depth: number,
): Pattern | undefined {
  const { store } = metas;
  const leaves: Leaf[] = [];

  function add(argument: Term, inSolution: Term): boolean {
    const term = argument.kind === "bound" ? argument : metas.contract(argument, depth);
    const path = wholePathOf(metas, term, depth);
    if (path === undefined) {
      return (
        componentsOf(term)?.every((each, at) => add(each, project(store, inSolution, at))) ?? false
      );
    }

    const isNew =
      path.index < depth && !leaves.some((leaf) => covers(leaf, path) || covers(path, leaf));
    leaves.push({ index: path.index, steps: path.steps, inSolution });
    return isNew;
  }

  const arity = applied.length;
  return applied.every((each, at) => add(each, store.bound(arity - 1 - at)))
    ? { arity, leaves }
    : undefined;
}

/** Whether a term is made of variables alone, whatever its meta-variables stand for. */
export function isRenaming(metas: Metas, start: Term): boolean {
  const term = metas.budget.step(metas.contract(start));
  const { head, arguments: applied } = spineOf(term);
  const type = head.kind === "meta" ? metas.infoOf(head)?.type : undefined;
  const pi = type && metas.head(type);
  const keepsVariables =
    head.kind === "constant"
      ? head.symbol === TUPLE || (head.symbol.projects !== undefined && applied.length === 1)
      : pi?.kind === "pi" && pi.hint === RENAMING;

  return (
    term.kind === "bound" || (keepsVariables && applied.every((each) => isRenaming(metas, each)))
  );
}

/** Whether a meta-variable is applied to just the variables of the problem, in their order. */
export function takesAll(term: Term, depth: number): boolean {
  let index = 0;
  for (let rest = term; rest.kind === "application"; rest = rest.callee) {
    if (rest.argument.kind !== "bound" || rest.argument.index !== index++) {
      return false;
    }
  }

  return index === depth;
}

/** A quick occurs check, which says no where a term is large. Most equations need nothing more. */
export function isSurelyFreeOf(metas: Metas, meta: Meta, term: Term, depth: number): boolean {
  const pending = [term];
  let allowance = 2 * WORTH_REMEMBERING;
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const solution = next.kind === "meta" ? metas.solutionOf(next) : undefined;
    if (next === meta || allowance-- === 0 || (solution?.looseBound ?? 0) > 0) {
      return false;
    }

    if (solution !== undefined) {
      pending.push(solution);
    } else if (next.hasMeta && next.kind === "application") {
      pending.push(next.argument, next.callee);
    } else if (next.hasMeta && isBinder(next)) {
      pending.push(next.body, next.domain);
    }
  }

  return term.looseBound <= depth;
}

/** The variables of the problem that a term may depend on, however its meta-variables are solved. */
export function variablesOf(metas: Metas, whole: Term, depth: number): Pattern {
  const { store, budget } = metas;
  const leaves: Leaf[] = [];

  function visit(start: Term, inner: number): void {
    const term = budget.step(metas.expose(start));
    const path = pathOf(term);
    budget.enter();

    if (path !== undefined) {
      leaves.push({ index: path.index - inner, steps: path.steps, inSolution: store.omitted });
    } else if (term.kind === "omitted") {
      for (let index = 0; index < depth; index++) {
        visit(store.bound(index), 0);
      }
    } else if (term.kind === "application") {
      visit(term.callee, inner);
      visit(term.argument, inner);
    } else if (isBinder(term)) {
      visit(term.body, inner + 1);
      if (term.kind === "pi") {
        visit(term.domain, inner);
      }
    }

    budget.leave();
  }

  visit(whole, 0);
  return { arity: 0, leaves };
}

/** A tuple of all the components of a variable is that variable. */
export function wholePathOf(metas: Metas, term: Term, depth: number): Path | undefined {
  const paths = componentsOf(term)?.map((each) =>
    wholePathOf(metas, metas.contract(each, depth), depth),
  );
  const [first] = paths ?? [];
  if (paths === undefined || first === undefined) {
    return pathOf(term);
  }

  const steps = first.steps.slice(0, -1);
  const isWhole = paths.every(
    (path, at) => path?.index === first.index && path.steps === steps + String.fromCharCode(at),
  );
  return isWhole ? { index: first.index, steps } : undefined;
}

export function covers(whole: Path, part: Path): boolean {
  return whole.index === part.index && part.steps.startsWith(whole.steps);
}
