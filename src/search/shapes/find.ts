import { metasIn } from "../../terms/inspect.js";
import { Matcher } from "../../terms/match.js";
import { conclusionOf } from "../../terms/statement.js";
import type { Term } from "../../terms/term.js";
import { Unifier } from "../../terms/unify/guessing.js";
import type { Ranking } from "../ranking.js";
import { ContextRanks, type Side } from "./contexts.js";
import { goalTest } from "./goal-test.js";
import { anywhereTest, conclusionTest, premiseTest } from "./part-tests.js";
import { Recollection } from "./recollection.js";
import { fewest, type Statement, type Statements } from "./statements.js";
import { costOf, type Test, Trial } from "./trial.js";
import { typeTest } from "./type-test.js";
import { nameWildcards } from "./wildcards.js";

/** In the order in which they are tried: those with the fewest ways to hold go first. */
const SHAPE_WORDS = ["concl", "type", "hyp", "statement", "hasOrStatement", "has", "fits"] as const;

/**
 * No query spells two of the words. `statement` takes its pattern for a statement from memory, and
 * one without arrows also for a term anywhere. `hasOrStatement` looks anywhere first.
 */
export interface ShapeClause {
  readonly word: (typeof SHAPE_WORDS)[number];
  readonly pattern: Term;
}

/** A clause, ready to be tried on the statements that may meet it. */
interface Search {
  readonly test: Test;
  readonly candidates: readonly Statement[];
}

/** More than any way to meet one clause costs. */
const SECOND_CHOICE = costOf(3, 0);
/** So a context counts for more than how directly a clause is met. */
const CONTEXT_STEP = 2 * SECOND_CHOICE;

const SIDES: Partial<Record<ShapeClause["word"], Side>> = {
  hyp: "premise",
  concl: "conclusion",
  fits: "conclusion",
};

/** A test that holds where either does. The second ranks after the first. */
function either(first: Test, second: Test, isTied: boolean): Test {
  return (statement, found) => {
    let isMet = false;
    const isDone = first(statement, (cost) => {
      isMet = true;
      return found(cost);
    });

    return (
      isDone || ((isTied || !isMet) && second(statement, (cost) => found(SECOND_CHOICE + cost)))
    );
  };
}

function searchFor(
  statements: Statements,
  trial: Trial,
  { word, pattern }: ShapeClause,
  isTied: boolean,
): Search {
  const candidates = statements.candidatesToMatch(pattern);

  switch (word) {
    case "concl":
      return { test: conclusionTest(trial, pattern), candidates };
    case "hyp":
      return { test: premiseTest(trial, pattern), candidates };
    case "has":
      return { test: anywhereTest(trial, pattern, isTied), candidates };
    case "fits":
      return {
        test: goalTest(trial, new Unifier(trial.store), pattern),
        candidates: statements.candidatesToFit(conclusionOf(pattern)),
      };
    case "type": {
      const complete = new Recollection(statements, trial, pattern).test(true);
      const byMode: Test = (statement, found) => statement.hasOutputs && complete(statement, found);
      return { test: either(typeTest(trial, pattern, isTied), byMode, isTied), candidates };
    }
    default: {
      const recollection = new Recollection(statements, trial, pattern);
      const recalled = recollection.test();
      const anywhere = anywhereTest(trial, pattern, isTied);
      const asStatement = pattern.kind === "pi" ? recalled : either(recalled, anywhere, isTied);
      const test = word === "statement" ? asStatement : either(anywhere, recalled, isTied);
      return { test, candidates: recollection.candidates() };
    }
  }
}

/** A test that holds where both do, with the same values for their variables. */
function both(first: Test, second: Test): Test {
  return (statement, found) =>
    first(statement, (cost) => second(statement, (further) => found(cost + further)));
}

/** Clauses that share no variable are tested apart, which saves backtracking between them. */
function independentTests(
  statements: Statements,
  trial: Trial,
  clauses: readonly ShapeClause[],
): { tests: Test[]; candidates: readonly Statement[] } {
  const metas = clauses.map(({ pattern }) => metasIn(pattern));
  const lists: (readonly Statement[])[] = [];
  const apart: Test[] = [];
  const tied: Test[] = [];

  for (const [position, clause] of clauses.entries()) {
    const others = new Set(metas.filter((_, other) => other !== position).flat());
    const isTied = metas[position]?.some((meta) => others.has(meta)) === true;
    const { test, candidates } = searchFor(statements, trial, clause, isTied);
    (isTied ? tied : apart).push(test);
    lists.push(candidates);
  }

  const tests = tied.length === 0 ? apart : [...apart, tied.reduce(both)];
  return { tests, candidates: fewest(lists) };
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
  const { tests, candidates } = independentTests(statements, trial, clauses);
  const contexts = new ContextRanks(statements);
  for (const { word, pattern } of written) {
    contexts.add(pattern, SIDES[word] ?? "either");
  }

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

  for (const statement of candidates) {
    const cost = costFor(statement);
    if (cost !== Infinity) {
      const total = cost + CONTEXT_STEP * contexts.distanceTo(statement);
      ranking.add(statement.entry, total, statement.term.size);
    }
  }
}
