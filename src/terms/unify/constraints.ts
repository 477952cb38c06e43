import { metasIn } from "../inspect.js";
import type { Meta, Term } from "../term.js";
import { Inversion } from "./inversion.js";
import type { MetaInfo, Metas } from "./metas.js";
import { variablesOf } from "./patterns.js";
import { type Entry, type Equation, Shapes } from "./shapes.js";

/** `stuck` means that nothing has clashed, but some constraints wait for meta-variables. */
export type Outcome = "solved" | "stuck" | "clash" | "out of budget";

export interface Constraint extends Equation {
  /** It is taken up again once one of these is solved. */
  readonly blockers: readonly Meta[];
}

export interface Mark {
  readonly solved: number;
  readonly constraints: readonly Constraint[];
}

/** The equations that wait, and how to go back. A subclass says how to take an equation apart. */
export abstract class Constraints {
  readonly shapes: Shapes;
  /** It is replaced to change it, so that a mark can keep it. */
  constraints: readonly Constraint[] = [];
  /** Large pairs that have been taken up, so that shared subterms are compared once. */
  protected equated: Set<string> | undefined;

  constructor(readonly metas: Metas) {
    this.shapes = new Shapes(metas);
  }

  /** Makes two terms under `depth` binders equal. On a clash, or out of budget, it changes nothing. */
  unify(left: Term, right: Term, depth = 0): Outcome {
    return this.attempt(() => this.equate(left, right, depth));
  }

  /** Takes up all constraints again, as their types may be better known, and narrows what still waits. */
  retry(): Outcome {
    return this.attempt(() => {
      const waiting = this.constraints;
      this.constraints = [];
      return (
        waiting.every(({ left, right, depth }) => this.equate(left, right, depth)) && this.narrow()
      );
    });
  }

  /**
   * Neither side of a constraint can depend on a variable that the other lacks, pattern or not.
   * Without this, what a pattern would have pruned is missed if its meta-variable was solved earlier.
   */
  private narrow(): boolean {
    const { metas, shapes } = this;
    const fits = (term: Term, other: Term, depth: number): boolean => {
      const variables = variablesOf(metas, other, depth);
      const inversion = new Inversion(metas, shapes, metas.fresh(undefined), variables, depth);
      inversion.solutionOf(term, true);
      return !inversion.clashes;
    };

    while (this.wake()) {
      const { length } = metas.trail;
      const holds = this.constraints.every(
        ({ left, right, depth }) => fits(left, right, depth) && fits(right, left, depth),
      );
      if (!holds || metas.trail.length === length) {
        return holds;
      }
    }

    return false;
  }

  /** Γ ⊢ ?m Γ : A. A layer above may know that it needs less of Γ. */
  fresh(context: readonly Entry[], info: MetaInfo): Term {
    return this.shapes.raised(context, info);
  }

  mark(): Mark {
    return { solved: this.metas.trail.length, constraints: this.constraints };
  }

  undoTo({ solved, constraints }: Mark): void {
    this.metas.undoTo(solved);
    this.constraints = constraints;
    this.shapes.obligations.length = 0;
    this.equated = undefined;
  }

  /** Runs `work`, which says whether it met no clash, and then all that this wakes. */
  protected attempt(work: () => boolean): Outcome {
    const mark = this.mark();
    this.equated = undefined;
    const holds = this.metas.budget.within(() => work() && this.wake());

    if (holds !== true) {
      this.undoTo(mark);
      return holds === undefined ? "out of budget" : "clash";
    }

    return this.constraints.length === 0 ? "solved" : "stuck";
  }

  private wake(): boolean {
    const { metas, shapes } = this;
    const isAwake = ({ blockers }: Constraint): boolean =>
      blockers.some((meta) => metas.isSolved(meta));

    for (;;) {
      const next = shapes.obligations.shift() ?? this.constraints.find(isAwake);
      if (next === undefined) {
        return true;
      }

      this.constraints = this.constraints.filter((each) => each !== next);
      this.equated = undefined;
      if (!this.equate(next.left, next.right, next.depth)) {
        return false;
      }
    }
  }

  protected abstract equate(left: Term, right: Term, depth: number): boolean;

  protected abstract equateParts(left: Term, right: Term, depth: number): boolean;

  /** After one of its meta-variables has been given a shape. */
  protected equateAgain({ left, right, depth }: Equation): boolean {
    this.equated = undefined;
    return this.equate(left, right, depth);
  }

  /** For two terms whose parts need not be equal. If those already are, nothing needs to wait. */
  protected equalOrWait(equation: Equation): boolean {
    const { left, right, depth } = equation;
    return this.holdsAlready(() => this.equateParts(left, right, depth)) || this.wait(equation);
  }

  /** Whether `work` succeeds without solving anything. It changes nothing. */
  protected holdsAlready(work: () => boolean): boolean {
    const mark = this.mark();
    const obligations = this.shapes.obligations.slice();
    if (
      work() &&
      this.metas.trail.length === mark.solved &&
      this.constraints === mark.constraints
    ) {
      return true;
    }

    this.undoTo(mark);
    this.shapes.obligations.push(...obligations);
    return false;
  }

  protected wait(equation: Equation): true {
    const { metas } = this;
    const { depth } = equation;
    const [left, right] = [
      metas.resolve(equation.left, depth),
      metas.resolve(equation.right, depth),
    ];
    const blockers = [...metasIn(left), ...metasIn(right)];
    this.constraints = [...this.constraints, { left, right, depth, blockers }];
    return true;
  }
}
