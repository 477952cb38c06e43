import { antiUnify } from "../../terms/generalise.js";
import { headOf, metasIn, symbolsIn } from "../../terms/inspect.js";
import { openPart, splitStatement } from "../../terms/statement.js";
import type { TermStore } from "../../terms/store.js";
import type { Term } from "../../terms/term.js";
import { Ranking } from "../ranking.js";
import type { Statement, Statements } from "./statements.js";

/** Anti-unification is costly, so only those that share the most constants get it. */
const MOST_COMPARED = 200;
const MOST_PREMISES = 12;
/** A statement that keeps less than this share is not worth showing. */
const LEAST_SHARE = 0.25;
const SCALE = 10_000;

interface Parts {
  readonly conclusion: Term;
  readonly premises: readonly Term[];
}

function partsOf(store: TermStore, { term, openConclusion }: Statement): Parts {
  const premises = splitStatement(term)
    .assumptions.filter(({ binder }) => binder.domain.kind !== "omitted")
    .slice(-MOST_PREMISES)
    .map(({ binder, level }) => openPart(store, binder.domain, level));
  return { conclusion: openConclusion, premises };
}

/** What a pattern says: a point for each node, but none for the first use of a variable. */
function weightOf(pattern: Term): number {
  return pattern.size - metasIn(pattern).length;
}

/** The parts as one term, so that a variable is the same in all. */
function joined(store: TermStore, conclusion: Term, premises: readonly Term[]): Term {
  return store.applyAll(store.omitted, [conclusion, ...premises]);
}

function isComparable(first: Term, second: Term): boolean {
  return headOf(first) === headOf(second) || (first.kind === second.kind && first.kind === "pi");
}

/** The share of two statements that their anti-unifier keeps, with premises paired at best. */
function likeness(store: TermStore, source: Parts, other: Parts): number {
  const unpaired = [...other.premises];
  const left: Term[] = [];
  const right: Term[] = [];

  for (const premise of source.premises) {
    const weights = unpaired.map((each) =>
      isComparable(premise, each) ? weightOf(antiUnify(store, premise, each)) : 0,
    );
    const best = Math.max(0, ...weights);
    if (best > 0) {
      left.push(premise);
      right.push(...unpaired.splice(weights.indexOf(best), 1));
    }
  }

  // The two nodes that join a conclusion are in every term, so they are not counted.
  const weigh = (term: Term): number => weightOf(term) - 2;
  const general = antiUnify(
    store,
    joined(store, source.conclusion, left),
    joined(store, other.conclusion, right),
  );
  const [first = 0, second = 0] = [source, other].map(({ conclusion, premises }) =>
    weigh(joined(store, conclusion, premises)),
  );
  return Math.min(1, (2 * weigh(general)) / Math.max(1, first + second));
}

/** The statements that share the most with `source`, where a rare constant counts for more. */
function shortlist(statements: Statements, source: Statement): Statement[] {
  const { all } = statements;
  const overlaps = new Float64Array((all.at(-1)?.entry ?? 0) + 1);

  for (const symbol of symbolsIn(source.term)) {
    const holders = statements.holding(symbol);
    const weight = 1 / (100 + holders.length);
    for (const { entry } of holders) {
      overlaps[entry] = (overlaps[entry] ?? 0) + weight;
    }
  }

  overlaps[source.entry] = 0;
  const head = headOf(source.conclusion);
  const { size } = source.term;
  const ranking = new Ranking();

  for (const { entry, term, conclusion } of all) {
    const balance = Math.min(size, term.size) / Math.max(size, term.size);
    const score = (overlaps[entry] ?? 0) * balance * (headOf(conclusion) === head ? 2 : 1);
    if (score > 0) {
      ranking.add(entry, Math.round(100 / score), 0);
    }
  }

  const closest = ranking.entries(overlaps.length).slice(0, MOST_COMPARED);
  return closest.flatMap((entry) => statements.of(entry) ?? []);
}

/** Adds to `ranking` the statements that are closest in shape to `source`. */
export function findSimilar(statements: Statements, source: Statement, ranking: Ranking): void {
  const { store } = statements;
  const parts = partsOf(store, source);

  for (const statement of shortlist(statements, source)) {
    const share = likeness(store, parts, partsOf(store, statement));
    if (share >= LEAST_SHARE) {
      ranking.add(statement.entry, Math.round(SCALE * (1 - share)), statement.term.size);
    }
  }
}
