import { headOf, isBinder, isCompound, spineOf, WORTH_REMEMBERING } from "../inspect.js";
import { lambdas } from "../pattern.js";
import { shift } from "../substitute.js";
import type { Meta, Term, TermSymbol } from "../term.js";
import type { Metas } from "./metas.js";
import type { Shapes } from "./shapes.js";
import {
  componentsOf,
  type Path,
  pathOf,
  project,
  projectAll,
  RENAMING,
  subjectOf,
  symbolAt,
  TUPLE,
} from "./tuples.js";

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

function covers(whole: Path, part: Path): boolean {
  return whole.index === part.index && part.steps.startsWith(whole.steps);
}

/**
 * What a solution can do about something at a place. Nothing can remove what is `strong` or `rigid`:
 * the first stands under constants alone, the second under a variable too.
 */
type Position = "strong" | "rigid" | "flexible";

/** Works out the solution of `?meta pattern = term`, with the occurs check and pruning. */
export class Inversion {
  /** There is no solution. */
  clashes = false;
  /** How many places depend on how other meta-variables are solved. */
  private doubts = 0;
  private readonly known = new Map<string, Term>();

  constructor(
    private readonly metas: Metas,
    private readonly shapes: Shapes,
    private readonly meta: Meta,
    private readonly pattern: Pattern,
    private readonly depth: number,
  ) {}

  /** Undefined where it clashes or must wait. Unless it `mayPrune`, it changes no meta-variable. */
  solutionOf(term: Term, mayPrune: boolean): Term | undefined {
    const body = this.invert(term, 0, mayPrune ? "strong" : "flexible");
    const isFound = !this.clashes && this.doubts === 0;
    return isFound ? lambdas(this.metas.store, this.pattern.arity, body) : undefined;
  }

  /** `inner` is the number of binders crossed in the term. */
  private invert(start: Term, inner: number, position: Position): Term {
    if (!start.hasMeta && start.looseBound <= inner) {
      return start;
    }

    const { metas, doubts } = this;
    const isLarge = start.size > WORTH_REMEMBERING || start.kind === "meta";
    const key = isLarge ? `${start.id} ${inner} ${position}` : undefined;
    let term = key === undefined ? undefined : this.known.get(key);
    if (term !== undefined) {
      return term;
    }

    metas.budget.enter();
    term = metas.budget.step(this.reduced(metas.head(start, this.depth + inner), inner, position));
    metas.budget.leave();

    if (key !== undefined && this.doubts === doubts) {
      this.known.set(key, term);
    }

    return term;
  }

  private reduced(term: Term, inner: number, position: Position): Term {
    const { metas } = this;
    const { store } = metas;
    if (isBinder(term)) {
      // The type of a λ follows from the rest, so it must not be what stands in the way.
      const isInert =
        term.kind === "lambda" && (term.domain.hasMeta || term.domain.looseBound > inner);
      const domain = isInert ? store.omitted : this.invert(term.domain, inner, position);
      return store.rebind(term, domain, this.invert(term.body, inner + 1, position));
    }

    const path = pathOf(term);
    if (path !== undefined) {
      return this.variable(term, path, inner, position);
    }

    const head = headOf(term);
    if (head === this.meta) {
      const isPattern = patternOf(metas, metas.argumentsOf(term), this.depth + inner) !== undefined;
      return this.refuse(term, position === "strong" || (position === "rigid" && isPattern));
    }

    if (head.kind === "meta" && metas.flexibleHead(term) !== undefined) {
      return this.flexible(head, term, inner, position);
    }

    return head.kind === "constant" && head.symbol.projects === undefined
      ? this.constant(head.symbol, term, inner, position)
      : this.neutral(term, inner, position);
  }

  private applied(term: Term, inner: number, position: Position): Term {
    const applied = this.metas.argumentsOf(term).map((each) => this.invert(each, inner, position));
    return this.metas.store.applyAll(headOf(term), applied);
  }

  private constant(symbol: TermSymbol, term: Term, inner: number, position: Position): Term {
    const { metas, doubts } = this;
    const isOpen = this.isDefined(symbol);
    const folded = this.applied(term, inner, isOpen ? "flexible" : position);

    // A definition may drop the argument that is in the way.
    const unfolded = isOpen && this.doubts > doubts ? metas.unfolded(term) : undefined;
    if (unfolded === undefined) {
      return folded;
    }

    this.doubts = doubts;
    return this.invert(unfolded, inner, position);
  }

  /** A variable, a rigid meta-variable or a projection, with its arguments. */
  private neutral(term: Term, inner: number, position: Position): Term {
    const { metas } = this;
    const head = headOf(term);
    const subject = metas.flexibleHead(subjectOf(term));
    const isOpen =
      position === "flexible" || (subject !== undefined && !metas.infoOf(subject)?.isParameter);
    const inside = isOpen ? "flexible" : "rigid";

    if (term.kind !== "application" || head.kind === "meta") {
      return this.applied(term, inner, inside);
    }

    const callee =
      term.callee.kind === "constant"
        ? term.callee
        : this.invert(term.callee, inner, isOpen ? inside : position);
    return metas.store.apply(callee, this.invert(term.argument, inner, inside));
  }

  private variable(term: Term, path: Path, inner: number, position: Position): Term {
    const { store } = this.metas;
    const { pattern, depth } = this;
    const index = path.index - inner;
    if (index < 0) {
      return term;
    }

    if (index >= depth) {
      return projectAll(store, store.bound(path.index - depth + pattern.arity), path.steps);
    }

    const outer = { index, steps: path.steps };
    const leaf = pattern.leaves.find((each) => covers(each, outer));
    return leaf === undefined
      ? this.refuse(term, position !== "flexible" && this.isHidden(path, inner))
      : projectAll(
          store,
          shift(store, leaf.inSolution, inner),
          path.steps.slice(leaf.steps.length),
        );
  }

  /** Whether the solution may use no part of a variable. */
  private isHidden({ index, steps }: Path, inner: number): boolean {
    const outer = { index: index - inner, steps };
    const isOfProblem = outer.index >= 0 && outer.index < this.depth;
    return (
      isOfProblem && !this.pattern.leaves.some((leaf) => covers(leaf, outer) || covers(outer, leaf))
    );
  }

  private refuse(term: Term, isSure: boolean): Term {
    this.clashes ||= isSure;
    this.doubts++;
    return term;
  }

  private flexible(meta: Meta, term: Term, inner: number, position: Position): Term {
    const { doubts } = this;
    const inverted = this.applied(term, inner, "flexible");
    if (this.doubts === doubts || position === "flexible" || !this.prune(meta, term, inner)) {
      return inverted;
    }

    this.doubts = doubts;
    this.known.clear();
    return this.invert(term, inner, position);
  }

  /**
   * Makes a meta-variable drop the arguments that would surely bring in a hidden variable. If one of
   * its arguments may be a function, it could hand them to that to be dropped, so nothing is sure.
   */
  private prune(meta: Meta, term: Term, inner: number): boolean {
    const { metas, shapes } = this;
    const applied = metas.argumentsOf(term).map((each) => metas.contract(each, this.depth + inner));
    if (applied.some((each) => componentsOf(each) !== undefined) && shapes.curry(meta) !== meta) {
      return true;
    }

    const isInert = (argument: Term): boolean =>
      argument.kind !== "lambda" && !this.mayDrop(argument);
    const kept = applied.map((each) => !this.surelyEscapes(each, inner));
    return applied.every(isInert) && kept.includes(false) && shapes.restrict(meta, kept);
  }

  /** Whether the head of a reduced term may do away with its arguments. */
  private mayDrop(term: Term): boolean {
    const { metas } = this;
    const symbol = symbolAt(term);
    return symbol === undefined || symbol.projects !== undefined
      ? metas.flexibleHead(subjectOf(term)) !== undefined
      : this.isDefined(symbol);
  }

  private isDefined(symbol: TermSymbol): boolean {
    const { theory } = this.metas;
    return theory.definitionOf?.(symbol) !== undefined || theory.isInterpreted?.(symbol) === true;
  }

  private surelyEscapes(start: Term, inner: number): boolean {
    const { metas } = this;
    const term = metas.budget.step(metas.head(start, this.depth + inner));
    if (term.looseBound <= inner || this.mayDrop(term)) {
      return false;
    }

    const path = pathOf(term);
    if (path !== undefined || !isCompound(term)) {
      return path !== undefined && this.isHidden(path, inner);
    }

    return term.kind === "application"
      ? this.surelyEscapes(term.callee, inner) || this.surelyEscapes(term.argument, inner)
      : this.surelyEscapes(term.body, inner + 1);
  }
}
