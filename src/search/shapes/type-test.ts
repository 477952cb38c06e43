import { splitStatement } from "../../terms/statement.js";
import { replaceLoose } from "../../terms/substitute.js";
import type { Binder, Term } from "../../terms/term.js";
import { type Found, type Test, type Trial, costOf } from "./trial.js";

/** An assumption of the pattern. `variable` is what stands for it in the parts after it. */
interface Wanted {
  readonly type: Term;
  readonly variable: Term | undefined;
}

/**
 * `type:`. Each assumption of the pattern takes one of the statement's. All premises must be
 * taken, and parameters may be left. The statement's own order ranks before any other.
 */
export function typeTest(trial: Trial, pattern: Term, isTied: boolean): Test {
  const { store, matcher } = trial;
  const parts = splitStatement(pattern);
  const variables = parts.assumptions.map(() => store.freshMeta());
  const open = (part: Term, level: number): Term =>
    replaceLoose(store, part, (index) => variables[level - 1 - index] ?? store.omitted);

  const wantedConclusion = open(parts.conclusion, variables.length);
  const wanted: Wanted[] = parts.assumptions.map(({ binder, level, isPremise }) => ({
    type: open(binder.domain, level),
    variable: isPremise ? undefined : variables[level],
  }));

  // The most demanding go first, so that a statement that cannot match fails early.
  const demandOf = ({ type }: Wanted): number => (type.kind === "omitted" ? 0 : type.size);
  wanted.sort((first, second) => demandOf(second) - demandOf(first));

  /** The statement's assumptions by level. One that is taken leaves a gap. */
  const offered: (Binder | undefined)[] = [];

  function takes({ type, variable }: Wanted, { domain, mode }: Binder, level: number): boolean {
    const isUntyped = domain.kind === "omitted" && mode === "implicit";
    if (variable === undefined) {
      return !isUntyped && matcher.match(type, domain, level);
    }

    return (
      matcher.match(variable, store.bound(0), level + 1) &&
      (isUntyped || matcher.match(type, domain, level))
    );
  }

  function assign(position: number, premisesLeft: number, finish: () => boolean): boolean {
    const next = wanted[position];
    if (next === undefined || premisesLeft > wanted.length - position) {
      return premisesLeft === 0 && finish();
    }

    const mark = matcher.mark();
    let tried: Term | undefined;

    for (let level = 0; level < offered.length; level++) {
      const binder = offered[level];
      const isPremise = binder?.mode === "explicit";
      const isRepeat = isPremise && binder.domain === tried && next.variable === undefined;
      if (binder === undefined || isRepeat || !trial.mayTry()) {
        continue;
      }

      offered[level] = undefined;
      const isTaken = takes(next, binder, level);
      const isDone = isTaken && assign(position + 1, premisesLeft - Number(isPremise), finish);
      offered[level] = binder;
      matcher.undoTo(mark);
      if (isDone) {
        return true;
      }

      tried = isTaken && isPremise && binder.domain.looseBound === 0 ? binder.domain : tried;
    }

    return false;
  }

  function inOrder(term: Term, found: Found): boolean {
    for (let rest = term, level = 0; ; rest = rest.body, level++) {
      const isUntyped = rest.kind === "pi" && rest.domain.kind === "omitted";
      if (!isUntyped && trial.attempt(pattern, rest, level, 0, found)) {
        return true;
      }

      if (rest.kind !== "pi" || rest.mode === "explicit") {
        return false;
      }
    }
  }

  function inAnyOrder(term: Term, found: Found): boolean {
    let premises = 0;
    offered.length = 0;
    for (let rest = term; rest.kind === "pi"; rest = rest.body) {
      offered.push(rest);
      premises += Number(rest.mode === "explicit");
    }

    return assign(0, premises, () => found(costOf(1, term.size - pattern.size)));
  }

  return ({ term, conclusion, level }, report) => {
    // No later way costs less, so the first is enough unless another clause may refuse it.
    const found: Found = (cost) => report(cost) || !isTied;
    if (inOrder(term, found)) {
      return true;
    }

    const mark = matcher.mark();
    const mayMatch = level >= wanted.length && matcher.match(wantedConclusion, conclusion, level);
    const isDone = mayMatch && inAnyOrder(term, found);
    matcher.undoTo(mark);
    return isDone;
  };
}
