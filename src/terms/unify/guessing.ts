import { Budget } from "../budget.js";
import { forEachSubterm, spineOf } from "../inspect.js";
import type { TermStore } from "../store.js";
import type { Term } from "../term.js";
import type { Mark, Outcome } from "./constraints.js";
import { Metas } from "./metas.js";
import { patternOf } from "./patterns.js";
import type { Equation } from "./shapes.js";
import { PatternUnifier } from "./unifier.js";

/**
 * Unification that always answers yes or no, for search and for simple types. Where the equations
 * are stuck it guesses: what it finds is a unifier, but it may miss one. Each call has a full budget.
 */
export class Unifier {
  private readonly metas: Metas;
  private readonly unifier: Guesser;

  constructor(store: TermStore) {
    this.metas = new Metas(store, new Budget());
    this.unifier = new Guesser(this.metas);
  }

  /** Makes two terms equal. Where it cannot, within the limits, it changes nothing. */
  unify(left: Term, right: Term): boolean {
    const { unifier } = this;
    const mark = unifier.mark();
    const outcome = this.metas.budget.run(() => {
      let latest = unifier.unify(left, right);
      while (latest === "stuck") {
        latest = unifier.guess();
      }

      return latest;
    });

    if (outcome !== "solved") {
      unifier.undoTo(mark);
    }

    return outcome === "solved";
  }

  /** A term with the solutions in it, β-reduced. Undefined where that is past the limits. */
  resolve(term: Term): Term | undefined {
    return this.metas.budget.run(() => this.metas.resolve(term));
  }

  /** A term with the solutions put in at its head only, which is cheap. */
  resolveHead(term: Term): Term {
    return this.metas.budget.run(() => this.metas.head(term)) ?? term;
  }

  /** A point that `undoTo` can return to. */
  mark(): Mark {
    return this.unifier.mark();
  }

  undoTo(mark: Mark): void {
    this.unifier.undoTo(mark);
  }
}

class Guesser extends PatternUnifier {
  /** Settles the first constraint: argument against argument as in first order, or else by a constant function. */
  guess(): Outcome {
    const [first, ...rest] = this.constraints;
    if (first === undefined) {
      return "solved";
    }

    const { left, right, depth } = first;
    const without = (work: () => boolean): Outcome =>
      this.attempt(() => {
        this.constraints = rest;
        return work();
      });

    const firstOrder = without(
      () =>
        left.kind === "application" &&
        right.kind === "application" &&
        this.equate(left.callee, right.callee, depth) &&
        this.equate(left.argument, right.argument, depth),
    );
    return firstOrder === "clash" ? without(() => this.ignoreArguments(first)) : firstOrder;
  }

  /** The first meta-variable that has any is the head of a side, or what keeps that from being solved. */
  private ignoreArguments({ left, right, depth }: Equation): boolean {
    const candidates: Term[] = [];
    for (const side of patternOf(this.metas, spineOf(left).arguments, depth) ? [right] : [left]) {
      forEachSubterm(side, (each) => candidates.push(each));
    }

    const applied = candidates.find(
      (each) => each.kind === "application" && this.metas.flexibleHead(each),
    );
    const meta = applied && this.metas.flexibleHead(applied);
    return (
      applied !== undefined &&
      meta !== undefined &&
      this.shapes.restrict(
        meta,
        spineOf(applied).arguments.map(() => false),
      ) &&
      this.equate(left, right, depth)
    );
  }
}
