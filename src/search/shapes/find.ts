import { metasIn } from "../../terms/inspect.js";
import { Matcher } from "../../terms/match.js";
import { conclusionOf } from "../../terms/statement.js";
import type { Term } from "../../terms/term.js";
import { Unifier } from "../../terms/unify/guessing.js";
import type { Ranking } from "../ranking.js";
import { goalTest } from "./goal-test.js";
import { anywhereTest, conclusionTest, premiseTest } from "./part-tests.js";
import { fewest, type Statement, type Statements } from "./statements.js";
import { type Test, Trial } from "./trial.js";
import { typeTest } from "./type-test.js";
import { nameWildcards } from "./wildcards.js";

/** In the order in which they are tried: those with the fewest ways to hold go first. */
const SHAPE_WORDS = ["concl", "type", "hyp", "has", "fits"] as const;

export interface ShapeClause {
  readonly word: (typeof SHAPE_WORDS)[number];
  readonly pattern: Term;
}

function testOf(trial: Trial, unifier: Unifier, clause: ShapeClause, isTied: boolean): Test {
  switch (clause.word) {
    case "concl":
      return conclusionTest(trial, clause.pattern);
    case "type":
      return typeTest(trial, clause.pattern, isTied);
    case "hyp":
      return premiseTest(trial, clause.pattern);
    case "has":
      return anywhereTest(trial, clause.pattern, isTied);
    case "fits":
      return goalTest(trial, unifier, clause.pattern);
  }
}

/** A test that holds where both do, with the same values for their variables. */
function both(first: Test, second: Test): Test {
  return (statement, found) =>
    first(statement, (cost) => second(statement, (further) => found(cost + further)));
}

/** Clauses that share no variable are tested apart, which saves backtracking between them. */
function independentTests(trial: Trial, clauses: readonly ShapeClause[]): Test[] {
  const unifier = new Unifier(trial.store);
  const metas = clauses.map(({ pattern }) => metasIn(pattern));
  const apart: Test[] = [];
  const tied: Test[] = [];

  for (const [position, clause] of clauses.entries()) {
    const others = new Set(metas.filter((_, other) => other !== position).flat());
    const isTied = metas[position]?.some((meta) => others.has(meta)) === true;
    (isTied ? tied : apart).push(testOf(trial, unifier, clause, isTied));
  }

  return tied.length === 0 ? apart : [...apart, tied.reduce(both)];
}

/** Adds to `ranking` the statements that meet all of the clauses. */
export function findByShape(
  statements: Statements,
  written: readonly ShapeClause[],
  ranking: Ranking,
): void {
  const { store, forms } = statements;
  const clauses = SHAPE_WORDS.flatMap((word) => written.filter((each) => each.word === word)).map(
    ({ word, pattern }) => ({ word, pattern: forms.of(nameWildcards(store, pattern)) }),
  );

  const trial = new Trial(store, new Matcher(store));
  const tests = independentTests(trial, clauses);
  const candidates = clauses.map(({ word, pattern }) =>
    word === "fits"
      ? statements.candidatesToFit(conclusionOf(pattern))
      : statements.candidatesToMatch(pattern),
  );

  let best = Infinity;
  function found(cost: number): boolean {
    best = Math.min(best, cost);
    return cost === 0;
  }

  function costFor(statement: Statement): number {
    let total = 0;
    for (const test of tests) {
      best = Infinity;
      trial.reset();
      test(statement, found);
      total += best;
      if (total === Infinity) {
        break;
      }
    }

    return total;
  }

  for (const statement of fewest(candidates)) {
    const cost = costFor(statement);
    if (cost !== Infinity) {
      ranking.add(statement.entry, cost, statement.term.size);
    }
  }
}
