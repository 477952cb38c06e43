import { LIMITS } from "../syntax/limits.js";
import type { Term } from "./term.js";

/** Reduction may make a term deeper than any that was written, but not beyond the stack. */
const DEEPEST = 2 * LIMITS.nesting;

class BudgetSpent extends Error {}

/** One error serves every refusal, so that none pays for a stack trace. */
const SPENT = new BudgetSpent();

/** Bounds the steps and the depth of one computation on terms. */
export class Budget {
  private steps = 0;
  private depth = 0;

  constructor(
    private readonly limit: number = LIMITS.reductionSteps,
    /** The highest id that a term may get. One step can make many terms. */
    private readonly lastId = Infinity,
  ) {}

  /** The result of `work` with a full budget, or undefined if it needs more. */
  run<Result>(work: () => Result): Result | undefined {
    this.steps = 0;
    this.depth = 0;
    return this.within(work);
  }

  /** The same with what is left of the budget. */
  within<Result>(work: () => Result): Result | undefined {
    const { depth } = this;
    try {
      return work();
    } catch (error) {
      if (error === SPENT) {
        return undefined;
      }

      throw error;
    } finally {
      this.depth = depth;
    }
  }

  /** Pays for the step that made a term. */
  step(made: Term): Term {
    if (++this.steps > this.limit || made.depth > DEEPEST || made.id > this.lastId) {
      throw SPENT;
    }

    return made;
  }

  /** Goes deeper, until `leave`. A recursion through many functions counts as several `levels`. */
  enter(levels = 1): void {
    this.depth += levels;
    if (this.depth > DEEPEST) {
      throw SPENT;
    }
  }

  leave(levels = 1): void {
    this.depth -= levels;
  }
}
