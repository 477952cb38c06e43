import type { Budget } from "../budget.js";
import { headOf, isBinder, isCompound, spineOf, usesBound, WORTH_REMEMBERING } from "../inspect.js";
import { applyReducing } from "../reduce.js";
import type { TermStore } from "../store.js";
import { keyAtDepth, shift } from "../substitute.js";
import type { Meta, Term, TermSymbol } from "../term.js";
import { componentsOf, componentTypesOf, project, symbolAt, tuple } from "./tuples.js";

/** What the unifier may know of constants. */
export interface Theory {
  typeOf?(symbol: TermSymbol): Term | undefined;
  definitionOf?(symbol: TermSymbol): Term | undefined;
  /** Of two defined constants, the one with the higher rank is unfolded first. */
  rankOf?(symbol: TermSymbol): number;
  /** It has equations of its own, as `+` does, so its arguments say nothing of its value. */
  isInterpreted?(symbol: TermSymbol): boolean;
  /** Whether types may be those of tuples. */
  readonly hasTuples?: boolean;
}

/** A meta-variable stands for a closed term. One in a context is a function of that context. */
export interface MetaInfo {
  readonly type: Term;
  /** What its name is made from. */
  readonly hint: string;
  /** It is a variable, and no unknown. Only a match may refine it. */
  readonly isRigid?: boolean | undefined;
  /** Of two that are equal, the one with the higher rank stays. */
  readonly rank?: number | undefined;
  /** It stands for a variable, so it is never a tuple that is written out. */
  readonly isParameter?: boolean | undefined;
}

/** A state of the solutions. */
export interface Moment {
  readonly solved: number;
  readonly serial: number;
}

/** The normal forms found in one walk. Most walks are over before it pays to keep any. */
interface Resolution {
  visited: number;
  known: Map<number, Term> | undefined;
}

/** The lowest rank of a meta-variable that the author has named. */
export const NAMED = 3;

/** The meta-context: each meta-variable's type and solution. One that has no type is an unknown. */
export class Metas {
  /** While a pattern is matched, rigid meta-variables can be solved too. */
  isRefining = false;
  /** The meta-variables that have been solved, in order. */
  readonly trail: Meta[] = [];

  /** For each entry of the trail, a number that no other has had. */
  private readonly serials: number[] = [];
  private solvedSoFar = 0;
  /** By the meta-variable's index, counted from `first`. */
  private readonly infos: (MetaInfo | undefined)[] = [];
  private readonly solutions: (Term | undefined)[] = [];
  private readonly first: number;

  constructor(
    readonly store: TermStore,
    readonly budget: Budget,
    readonly theory: Theory = {},
  ) {
    this.first = store.firstMeta;
  }

  fresh(info: MetaInfo | undefined): Meta {
    const meta = this.store.freshMeta();
    this.infos[meta.index - this.first] = info;
    this.solutions[meta.index - this.first] = undefined;
    return meta;
  }

  infoOf(meta: Meta): MetaInfo | undefined {
    return this.infos[meta.index - this.first];
  }

  solutionOf(meta: Meta): Term | undefined {
    return this.solutions[meta.index - this.first];
  }

  isSolved(meta: Meta): boolean {
    return this.solutionOf(meta) !== undefined;
  }

  /** The meta-variable at the head of a reduced term, if it can be solved now. */
  flexibleHead(term: Term): Meta | undefined {
    const head = term.hasMeta ? headOf(term) : undefined;
    const isFlexible = head?.kind === "meta" && (this.isRefining || !this.infoOf(head)?.isRigid);
    return isFlexible ? head : undefined;
  }

  solve(meta: Meta, solution: Term): void {
    this.solutions[meta.index - this.first] = solution;
    this.trail.push(meta);
    this.serials.push(++this.solvedSoFar);
  }

  undoTo(length: number): void {
    for (const meta of this.trail.splice(length)) {
      this.solutions[meta.index - this.first] = undefined;
    }

    this.serials.length = this.trail.length;
  }

  now(): Moment {
    return { solved: this.trail.length, serial: this.serials.at(-1) ?? 0 };
  }

  /** Whether no solution that was known at a moment has been undone since. */
  follows({ solved, serial }: Moment): boolean {
    return solved === 0 || this.serials[solved - 1] === serial;
  }

  /**
   * The weak head normal form, with solutions put in. `depth` is the number of binders crossed in
   * the problem, which matters only to a solution that uses variables from outside it.
   */
  head(start: Term, depth = 0): Term {
    let term = start;
    for (;;) {
      const head = headOf(term);
      const next = this.step(term, head, depth);
      if (next === undefined) {
        return term;
      }

      term = next;
    }
  }

  /** Undefined where the term is reduced at its head. */
  private step(term: Term, head: Term, depth: number): Term | undefined {
    if (head.kind === "constant") {
      const { projects } = head.symbol;
      return projects === undefined || head === term
        ? undefined
        : this.projected(term, projects, depth);
    }

    if (head.kind === "meta") {
      const solution = this.solutionOf(head);
      return solution && this.replaceHead(term, shift(this.store, solution, depth));
    }

    return head.kind === "lambda" && head !== term ? this.replaceHead(term, head) : undefined;
  }

  private replaceHead(term: Term, value: Term): Term {
    const { store, budget } = this;
    if (term.kind !== "application") {
      return budget.step(value);
    }

    // By far the commonest redex is `(λγ. body) γ`.
    const isTrivial =
      value.kind === "lambda" &&
      value.looseBound === 0 &&
      term.callee === term.head &&
      term.argument === store.bound(0);
    return isTrivial
      ? budget.step(value.body)
      : applyReducing(store, budget, value, spineOf(term).arguments);
  }

  private projected(term: Term, projects: number, depth: number): Term | undefined {
    const { store, budget } = this;
    const { head, arguments: applied } = spineOf(term);
    const [written = term] = applied;
    budget.enter();
    const subject = this.head(written, depth);
    budget.leave();

    const component = componentsOf(subject)?.[projects];
    if (component === undefined && subject === written) {
      return undefined;
    }

    return budget.step(store.applyAll(component ?? store.apply(head, subject), applied.slice(1)));
  }

  /** One step of unfolding at the head of a reduced term, if it is defined. */
  unfolded(term: Term): Term | undefined {
    const symbol = this.theory.definitionOf && symbolAt(term);
    const definition = symbol && this.theory.definitionOf?.(symbol);
    return (
      definition && applyReducing(this.store, this.budget, definition, spineOf(term).arguments)
    );
  }

  /** The head normal form with definitions unfolded, as is needed to tell what a type is. */
  expose(start: Term): Term {
    let term = this.head(start);
    for (let next = this.unfolded(term); next !== undefined; next = this.unfolded(term)) {
      term = this.head(next);
    }

    return term;
  }

  /** The normal form, with all solutions in it. */
  resolve(term: Term, depth = 0): Term {
    return this.normal(term, depth, { visited: 0, known: undefined });
  }

  private normal(start: Term, depth: number, walk: Resolution): Term {
    const { store, budget } = this;
    if (!isCompound(start) && start.kind !== "meta") {
      return start;
    }

    const known = ++walk.visited > 2 * WORTH_REMEMBERING ? (walk.known ??= new Map()) : undefined;
    let term: Term | undefined = known?.get(keyAtDepth(start, depth));
    if (term !== undefined) {
      return term;
    }

    budget.enter();
    term = this.head(start, depth);
    if (isBinder(term)) {
      const domain = this.normal(term.domain, depth, walk);
      term = store.rebind(term, domain, this.normal(term.body, depth + 1, walk));
    } else {
      term = this.normalArguments(term, depth, walk);
    }

    budget.leave();
    known?.set(keyAtDepth(start, depth), term);
    return budget.step(term);
  }

  private normalArguments(term: Term, depth: number, walk: Resolution): Term {
    if (term.kind !== "application") {
      return isBinder(term) ? this.normal(term, depth, walk) : term;
    }

    this.budget.enter();
    const callee = this.normalArguments(term.callee, depth, walk);
    this.budget.leave();
    return this.store.reapply(term, callee, this.normal(term.argument, depth, walk));
  }

  /** A meta-variable's arguments, in which each one of a type of tuples is written out. */
  argumentsOf(term: Term): readonly Term[] {
    const { head, arguments: applied } = spineOf(term);
    let type = this.theory.hasTuples && head.kind === "meta" ? this.infoOf(head)?.type : undefined;
    if (type === undefined) {
      return applied;
    }

    return applied.map((argument) => {
      const pi = type && this.head(type);
      type = pi?.kind === "pi" ? pi.body : undefined;
      return pi?.kind === "pi" ? this.expand(argument, pi.domain) : argument;
    });
  }

  /** η-expands tuples. Only the outline of the type counts, so its variables need no values. */
  expand(term: Term, type: Term): Term {
    const { store } = this;
    let outline = this.head(type);
    while (outline.kind === "lambda") {
      outline = this.head(outline.body);
    }

    const types = componentTypesOf(outline);
    if (types === undefined) {
      return term;
    }

    this.budget.enter();
    const whole = this.head(term);
    const written = componentsOf(whole);
    const components = types.map((each, at) =>
      this.expand(written?.[at] ?? project(store, whole, at), each),
    );
    this.budget.leave();
    return tuple(store, components);
  }

  /** `f` for `λx. λy. f x y`, at any depth of η-expansion. Reduced at its head. */
  contract(start: Term, depth = 0): Term {
    const { store } = this;
    const term = this.head(start, depth);
    if (term.kind !== "lambda") {
      return term;
    }

    this.budget.enter();
    const body = this.contract(term.body, depth + 1);
    const isRedex =
      body.kind === "application" &&
      this.contract(body.argument, depth + 1) === store.bound(0) &&
      !usesBound(body.callee, 0);
    this.budget.leave();
    return isRedex ? shift(store, body.callee, -1) : term;
  }
}
