import { headOf, isSameConstant, metasIn } from "../../terms/inspect.js";
import { openPart, splitStatement } from "../../terms/statement.js";
import type { Meta, Term } from "../../terms/term.js";
import type { Claim, Part } from "./claims.js";
import { fewest, type Statement, type Statements } from "./statements.js";
import { costOf, type Found, type Test, type Trial } from "./trial.js";

/** One way to take a pattern apart. Its own binders have become variables. */
interface Wanted {
  readonly conclusions: readonly Term[];
  readonly premises: readonly Term[];
  readonly cost: number;
}

/** What each difference between a pattern and a statement costs. */
const COST = {
  /** For each node that a variable or a wildcard stands for, beyond the first. */
  node: 4,
  premiseLeftOut: 3,
  /** Two variables of the pattern are one in the statement. */
  variablesJoined: 6,
  /** What the pattern has for a premise is a further conclusion. */
  premiseConcluded: 2,
  sidesSwapped: 2,
  derived: 5,
} as const;

function isJudgement({ term, form }: Pick<Part, "term" | "form">): boolean {
  return form === "atom" && term.size > 1;
}

/** The pattern as written, then with its connectives taken apart, and each with an equation turned round. */
function readingsOf(statements: Statements, pattern: Term): Wanted[] {
  const { store, claims, families } = statements;
  const { assumptions, conclusion } = splitStatement(pattern);
  const written = {
    conclusions: [openPart(store, conclusion, assumptions.length)],
    premises: assumptions
      .filter(({ binder, isPremise }) => isPremise || binder.domain.kind === "application")
      .map(({ binder, level }) => openPart(store, binder.domain, level)),
    cost: 0,
  };
  const readings: Wanted[] = [written];

  const [{ premises = [], conclusions = [] } = {}] = claims.of(pattern);
  const atomsOf = (parts: readonly Part[]): Term[] =>
    parts
      .filter(({ form }) => form === "atom")
      .map(({ term, level }) => openPart(store, term, level));
  const apart = { conclusions: atomsOf(conclusions), premises: atomsOf(premises), cost: 1 };
  const isRigid = [...apart.conclusions, ...apart.premises].every(
    (term) => headOf(term).kind === "constant",
  );
  const hasConnective = [...premises, ...conclusions].some(({ form }) => form === "whole");
  if (hasConnective && isRigid && apart.conclusions.length > 0) {
    readings.push(apart);
  }

  return readings.flatMap((reading) => {
    const [equation, other] = reading.conclusions;
    const head = equation && other === undefined ? headOf(equation) : undefined;
    const isEquation = head?.kind === "constant" && families.isEquality(head.symbol);
    if (!isEquation || equation?.kind !== "application" || equation.callee.kind !== "application") {
      return reading;
    }

    const { callee, argument } = equation.callee;
    const swapped = store.applyAll(callee, [equation.argument, argument]);
    return [
      reading,
      { ...reading, conclusions: [swapped], cost: reading.cost + COST.sidesSwapped },
    ];
  });
}

/**
 * A statement from memory. Each of its conclusions and premises takes one of the statement's, in any
 * order, and other premises may be left out.
 */
export class Recollection {
  private readonly readings: readonly Wanted[];
  private readonly variables: readonly Meta[];
  private readonly taken: Part[] = [];

  constructor(
    private readonly statements: Statements,
    private readonly trial: Trial,
    pattern: Term,
  ) {
    this.readings = readingsOf(statements, pattern);
    this.variables = metasIn(pattern);
  }

  /** Few statements, among which are all that it can match. One may come twice. */
  candidates(): readonly Statement[] {
    const { statements } = this;
    const lists = new Set(
      this.readings.map(({ conclusions, premises }) =>
        fewest([...conclusions, ...premises].map((part) => statements.candidatesToMatch(part))),
      ),
    );

    return lists.has(statements.all) ? statements.all : statements.unpacked.concat(...lists);
  }

  /** `isComplete` asks for statements of which it leaves out no premise. */
  test(isComplete = false): Test {
    const heads = this.readings.map(({ conclusions }) => conclusions.map(headOf)[0]);
    const mayConclude = (given: Term): boolean =>
      heads.some((head) => head?.kind !== "constant" || isSameConstant(head, given));

    return ({ claims, conclusion, hasFurtherConclusions }, found) => {
      if (!hasFurtherConclusions && !mayConclude(headOf(conclusion))) {
        return false;
      }

      for (const claim of claims) {
        for (const wanted of isComplete && claim.isDerived ? [] : this.readings) {
          if (this.assign(wanted, claim, 0, wanted.cost, isComplete, found)) {
            return true;
          }
        }
      }

      return false;
    };
  }

  /** Finds a part for the wanted one at `position`, counting conclusions first, and for those after it. */
  private assign(
    wanted: Wanted,
    claim: Claim,
    position: number,
    cost: number,
    isComplete: boolean,
    found: Found,
  ): boolean {
    const { trial, taken } = this;
    const { length } = wanted.conclusions;
    const isPremise = position >= length;
    const pattern = isPremise ? wanted.premises[position - length] : wanted.conclusions[position];
    if (pattern === undefined) {
      const leftOut = this.premisesLeftOut(claim);
      const total = cost + COST.premiseLeftOut * leftOut + this.furtherCost(claim);
      return (!isComplete || leftOut === 0) && found(costOf(0, total));
    }

    const premiseCount = isPremise ? claim.premises.length : 0;
    const mark = trial.matcher.mark();

    for (let at = 0; at < premiseCount + claim.conclusions.length; at++) {
      const part = at < premiseCount ? claim.premises[at] : claim.conclusions[at - premiseCount];
      const isMoved = isPremise && at >= premiseCount;
      if (part === undefined || part.form === "hypothetical" || taken.includes(part)) {
        continue;
      }

      if ((isMoved && !isJudgement(part)) || !trial.mayTry()) {
        continue;
      }

      if (trial.matcher.match(pattern, part.term, part.level)) {
        const excess = COST.node * Math.max(0, part.term.size - pattern.size);
        const further = cost + excess + (isMoved ? COST.premiseConcluded : 0);

        taken.push(part);
        const isDone = this.assign(wanted, claim, position + 1, further, isComplete, found);
        taken.pop();
        trial.matcher.undoTo(mark);
        if (isDone) {
          return true;
        }
      }
    }

    return false;
  }

  private premisesLeftOut({ premises }: Claim): number {
    let count = 0;
    for (const part of premises) {
      count += Number(isJudgement(part));
    }

    for (const part of this.taken) {
      count -= Number(part.term.size > 1 && premises.includes(part));
    }

    return Math.max(0, count);
  }

  private furtherCost({ isDerived }: Claim): number {
    const { matcher } = this.trial;
    const binders: number[] = [];
    let cost = isDerived ? COST.derived : 0;

    for (const variable of this.variables) {
      const value = matcher.valueOf(variable);
      if (value?.kind === "bound") {
        const binder = matcher.levelOf(variable) - value.index;
        cost += binders.includes(binder) ? COST.variablesJoined : 0;
        binders.push(binder);
      } else if (value?.kind === "constant") {
        cost += COST.node;
      }
    }

    return cost;
  }
}
