import { headOf, isSameConstant, metasIn } from "../../terms/inspect.js";
import { conclusionOf, openPart } from "../../terms/statement.js";
import type { Term } from "../../terms/term.js";
import type { Unifier } from "../../terms/unify/guessing.js";
import { completer } from "./part-tests.js";
import { costOf, type Found, type Test, type Trial } from "./trial.js";

const CLASH = -1;
/** Deeper parts do not change a rank, and with sharing they could be very many. */
const DEEPEST_COMPARED = 8;

/** How many constants two terms have in the same places, or `CLASH` if they plainly differ. */
function agreement(goal: Term, conclusion: Term, depth: number): number {
  const wanted = headOf(goal);
  const given = headOf(conclusion);
  if (wanted.kind !== "constant" || given.kind !== "constant" || depth > DEEPEST_COMPARED) {
    return 0;
  }

  if (!isSameConstant(wanted, given)) {
    return CLASH;
  }

  let total = 1;
  let left = goal;
  let right = conclusion;
  while (left.kind === "application" && right.kind === "application") {
    const inner = agreement(left.argument, right.argument, depth + 1);
    if (inner === CLASH) {
      return CLASH;
    }

    total += inner;
    left = left.callee;
    right = right.callee;
  }

  return left === wanted && right === given ? total : CLASH;
}

/**
 * `fits:`. The conclusion that spells out more of the goal ranks first, then a part of a conclusion,
 * and one that is a mere variable last. The variables that the goal binds are rigid, and its premises are not looked at.
 */
export function goalTest(trial: Trial, unifier: Unifier, pattern: Term): Test {
  const { store, matcher } = trial;
  const goal = conclusionOf(pattern);
  const complete = completer(store, goal);
  const metas = metasIn(goal);

  /** Gives the goal's variables the values that other clauses found for them. */
  function takesValues(): boolean {
    return metas.every((meta) => {
      const value = matcher.valueOf(meta);
      return !value || unifier.unify(meta, openPart(store, value, matcher.levelOf(meta)));
    });
  }

  function fits(openConclusion: Term, tier: number, found: Found): boolean {
    const isFlexible = headOf(openConclusion).kind !== "constant";
    const completed = isFlexible ? goal : complete(openConclusion);
    const agreed = agreement(completed, openConclusion, 0);
    if (agreed === CLASH) {
      return false;
    }

    const mark = unifier.mark();
    const isFree = matcher.mark() === 0;
    const isUnified =
      (isFree && goal.kind === "meta") ||
      ((isFree || takesValues()) && unifier.unify(openConclusion, completed));
    const isDone = isUnified && found(costOf(isFlexible ? 2 : tier, goal.size - agreed));
    unifier.undoTo(mark);
    return isDone;
  }

  return ({ openConclusion, claims, hasFurtherConclusions }, found) => {
    const isDone = fits(openConclusion, 0, found);
    if (isDone || !hasFurtherConclusions) {
      return isDone;
    }

    for (const { conclusions, isDerived } of claims) {
      for (const { term, level, tier } of isDerived ? [] : conclusions) {
        const isRigidPart = tier > 0 && isSameConstant(headOf(goal), headOf(term));
        if (isRigidPart && fits(openPart(store, term, level), tier, found)) {
          return true;
        }
      }
    }

    return false;
  };
}
