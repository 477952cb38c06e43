import type { Matcher } from "../../terms/match.js";
import type { TermStore } from "../../terms/store.js";
import type { Term } from "../../terms/term.js";
import type { Statement } from "./statements.js";

/**
 * Goes through the ways in which a statement meets a clause. It calls `found` with the cost of
 * each, while the matcher holds its values, and stops with true as soon as `found` returns true.
 */
export type Test = (statement: Statement, found: Found) => boolean;
export type Found = (cost: number) => boolean;

/** What the clauses of one query share. */
export class Trial {
  private triesLeft = 0;

  constructor(
    readonly store: TermStore,
    readonly matcher: Matcher,
  ) {}

  /** Starts on a statement. */
  reset(): void {
    this.triesLeft = MOST_TRIES;
    this.matcher.undoTo(0);
  }

  /** Counts a step of backtracking, which could otherwise take exponential time. */
  mayTry(): boolean {
    return this.triesLeft-- > 0;
  }

  /** Matches a pattern with one part of a statement, goes on with `found`, and takes it back. */
  attempt(pattern: Term, part: Term, level: number, tier: number, found: Found): boolean {
    const { matcher } = this;
    const mark = matcher.mark();
    if (!this.mayTry() || !matcher.match(pattern, part, level)) {
      return false;
    }

    const isDone = found(costOf(tier, part.size - pattern.size));
    matcher.undoTo(mark);
    return isDone;
  }
}

const MOST_TRIES = 5000;
const TIER = 4096;
const LARGEST_EXCESS = 1000;

/**
 * The lower cost ranks first. `tier` says how directly the clause is met, and `excess` how many
 * nodes the statement has there that the pattern did not spell out.
 */
export function costOf(tier: number, excess: number): number {
  return tier * TIER + Math.max(0, Math.min(excess, LARGEST_EXCESS));
}
