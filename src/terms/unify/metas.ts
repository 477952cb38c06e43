import type { Budget } from "../budget.js";
import { headOf, isBinder, isCompound, spineOf, usesBound } from "../inspect.js";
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

/** The lowest rank of a meta-variable that the author has named. */
export const NAMED = 3;

/** The meta-context: each meta-variable's type and solution. One that has no type is an unknown. */
export class Metas {
  /** While a pattern is matched, rigid meta-variables can be solved too. */
  isRefining = false;
  /** The meta-variables that have been solved, in order. */
  readonly trail: Meta[] = [];

  private readonly infos = new Map<Meta, MetaInfo>();
  private readonly solutions = new Map<Meta, Term>();

  constructor(
    readonly store: TermStore,
    readonly budget: Budget,
    readonly theory: Theory = {},
  ) {}

  fresh(info: MetaInfo | undefined): Meta {
    const meta = this.store.freshMeta();
    if (info !== undefined) {
      this.infos.set(meta, info);
    }

    return meta;
  }

  infoOf(meta: Meta): MetaInfo | undefined {
    return this.infos.get(meta);
  }

  isSolved(meta: Meta): boolean {
    return this.solutions.has(meta);
  }

  /** The meta-variable at the head of a reduced term, if it can be solved now. */
  flexibleHead(term: Term): Meta | undefined {
    const head = term.hasMeta ? headOf(term) : undefined;
    const isFlexible = head?.kind === "meta" && (this.isRefining || !this.infos.get(head)?.isRigid);
    return isFlexible ? head : undefined;
  }

  solve(meta: Meta, solution: Term): void {
    this.solutions.set(meta, solution);
    this.trail.push(meta);
  }

  undoTo(length: number): void {
    for (const meta of this.trail.splice(length)) {
      this.solutions.delete(meta);
    }
  }

  /**
   * The weak head normal form, with solutions put in. `depth` is the number of binders crossed in
   * the problem, which matters only to a solution that uses variables from outside it.
   */
  head(start: Term, depth = 0): Term {
    const { store, budget } = this;
    let term = start;

    for (;;) {
      const head = headOf(term);
      const solution = head.kind === "meta" ? this.solutions.get(head) : undefined;
      const projects = head.kind === "constant" ? head.symbol.projects : undefined;

      if (solution !== undefined || (head.kind === "lambda" && head !== term)) {
        const value = solution === undefined ? head : shift(store, solution, depth);
        term =
          head === term
            ? budget.step(value)
            : applyReducing(store, budget, value, spineOf(term).arguments);
        continue;
      }

      const [written, ...rest] = projects === undefined ? [] : spineOf(term).arguments;
      if (written === undefined || projects === undefined) {
        return term;
      }

      budget.enter();
      const subject = this.head(written, depth);
      budget.leave();

      const component = componentsOf(subject)?.[projects];
      if (component === undefined) {
        return subject === written ? term : store.applyAll(head, [subject, ...rest]);
      }

      term = budget.step(store.applyAll(component, rest));
    }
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
  resolve(start: Term, depth = 0, known?: Map<number, Term>): Term {
    const { store, budget } = this;
    if (!isCompound(start) && start.kind !== "meta") {
      return start;
    }

    const key = keyAtDepth(start, depth);
    const seen = known ?? new Map<number, Term>();
    let term = seen.get(key);
    if (term !== undefined) {
      return term;
    }

    budget.enter();
    term = this.head(start, depth);
    if (isBinder(term)) {
      const domain = this.resolve(term.domain, depth, seen);
      term = store.rebind(term, domain, this.resolve(term.body, depth + 1, seen));
    } else {
      term = this.resolveArguments(term, depth, seen);
    }

    budget.leave();
    seen.set(key, budget.step(term));
    return term;
  }

  private resolveArguments(term: Term, depth: number, seen: Map<number, Term>): Term {
    if (term.kind !== "application") {
      return isBinder(term) ? this.resolve(term, depth, seen) : term;
    }

    this.budget.enter();
    const callee = this.resolveArguments(term.callee, depth, seen);
    this.budget.leave();
    return this.store.reapply(term, callee, this.resolve(term.argument, depth, seen));
  }

  /** A meta-variable's arguments, in which each one of a type of tuples is written out. */
  argumentsOf(term: Term): readonly Term[] {
    const { head, arguments: applied } = spineOf(term);
    let type =
      this.theory.hasTuples && head.kind === "meta" ? this.infos.get(head)?.type : undefined;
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
