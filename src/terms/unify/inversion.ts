import { headOf, isBinder, isCompound, WORTH_REMEMBERING } from "../inspect.js";
import { lambdas } from "../pattern.js";
import { shift } from "../substitute.js";
import type { Meta, Term, TermSymbol } from "../term.js";
import type { Metas } from "./metas.js";
import { covers, type Pattern, patternOf } from "./patterns.js";
import type { Shapes } from "./shapes.js";
import { componentsOf, type Path, pathOf, projectAll, subjectOf, symbolAt } from "./tuples.js";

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
