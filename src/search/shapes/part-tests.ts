import { argumentCount, headOf, isBinder } from "../../terms/inspect.js";
import { Matcher } from "../../terms/match.js";
import { assumptionCount } from "../../terms/statement.js";
import type { TermStore } from "../../terms/store.js";
import type { Term } from "../../terms/term.js";
import type { Claim } from "./claims.js";
import { costOf, type Found, type Test, type Trial } from "./trial.js";

/** A pattern with `_` for the last arguments that it lacks, so that `step` finds `step _ _`. */
export function completer(store: TermStore, pattern: Term): (part: Term) => Term {
  if (headOf(pattern).kind !== "constant") {
    return () => pattern;
  }

  const given = argumentCount(pattern);
  return (part) => {
    let completed = pattern;
    for (let count = argumentCount(part); count > given; count--) {
      completed = store.apply(completed, store.omitted);
    }

    return completed;
  };
}

/** Matches a pattern with each premise, or each conclusion, that a statement has written in it. */
function partsTest(trial: Trial, pattern: Term, side: Exclude<keyof Claim, "isDerived">): Test {
  const complete = completer(trial.store, pattern);

  return ({ claims }, found) => {
    for (const claim of claims) {
      for (const { term, level, tier } of claim.isDerived ? [] : claim[side]) {
        if (trial.attempt(complete(term), term, level, tier, found)) {
          return true;
        }
      }
    }

    return false;
  };
}

/**
 * `concl:`. The whole conclusion ranks before a part of it or an output. A pattern with arrows is
 * matched with the last premises and the conclusion.
 */
export function conclusionTest(trial: Trial, pattern: Term): Test {
  const arrows = assumptionCount(pattern);
  if (arrows === 0) {
    const complete = completer(trial.store, pattern);
    const anyPart = partsTest(trial, pattern, "conclusions");
    return (statement, found) => {
      const { conclusion, level, hasFurtherConclusions } = statement;
      return hasFurtherConclusions
        ? anyPart(statement, found)
        : trial.attempt(complete(conclusion), conclusion, level, 0, found);
    };
  }

  return ({ term, level }, found) => {
    let rest = term;
    for (let skipped = 0; skipped < level - arrows && rest.kind === "pi"; skipped++) {
      rest = rest.body;
    }

    return trial.attempt(pattern, rest, level - arrows, 0, found);
  };
}

/**
 * `hyp:`. A premise ranks before a parameter, which is how a dependently typed statement names a
 * premise, and both before a conjunct or the conclusion of a hypothetical premise.
 */
export function premiseTest(trial: Trial, pattern: Term): Test {
  return partsTest(trial, pattern, "premises");
}

const UNKNOWN = 0;
const NOWHERE = 0xffff;

/** For each term, the size of its smallest subterm that a pattern matches. Each is visited once. */
class Occurrences {
  private readonly sizes: Uint16Array;
  private readonly matcher: Matcher;

  constructor(
    store: TermStore,
    private readonly pattern: Term,
  ) {
    this.sizes = new Uint16Array(store.count);
    this.matcher = new Matcher(store);
  }

  smallestIn(term: Term): number {
    const known = this.sizes[term.id] ?? UNKNOWN;
    if (known !== UNKNOWN) {
      return known;
    }

    let smallest = NOWHERE;
    if (term.kind === "application") {
      smallest = Math.min(this.smallestIn(term.callee), this.smallestIn(term.argument));
    } else if (isBinder(term)) {
      smallest = Math.min(this.smallestIn(term.domain), this.smallestIn(term.body));
    }

    // An abstraction matches an application only by η-expanding it, and its body is searched anyway.
    const { kind } = this.pattern;
    const isWorthTrying = (kind !== "application" && kind !== "pi") || term.kind === kind;
    if (smallest === NOWHERE && isWorthTrying && this.matcher.match(this.pattern, term)) {
      this.matcher.undoTo(0);
      smallest = Math.min(term.size, NOWHERE - 1);
    }

    this.sizes[term.id] = smallest;
    return smallest;
  }
}

/**
 * A pattern anywhere. A match with the conclusion ranks first. `isTied` says that another clause
 * uses its variables, so that each match must be offered, and not only the best.
 */
export function anywhereTest(trial: Trial, pattern: Term, isTied: boolean): Test {
  const occurrences = new Occurrences(trial.store, pattern);

  function offerEach(term: Term, level: number, found: Found): boolean {
    if (occurrences.smallestIn(term) === NOWHERE || !trial.mayTry()) {
      return false;
    }

    if (trial.attempt(pattern, term, level, 1, found)) {
      return true;
    }

    if (term.kind === "application") {
      return offerEach(term.callee, level, found) || offerEach(term.argument, level, found);
    }

    return (
      isBinder(term) &&
      (offerEach(term.domain, level, found) || offerEach(term.body, level + 1, found))
    );
  }

  return ({ term, conclusion, level }, found) => {
    const smallest = occurrences.smallestIn(term);
    if (smallest === NOWHERE) {
      return false;
    }

    return (
      trial.attempt(pattern, conclusion, level, 0, found) ||
      (isTied ? offerEach(term, 0, found) : found(costOf(1, smallest - pattern.size)))
    );
  };
}
