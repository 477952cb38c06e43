import { quote } from "../../syntax/diagnostic.js";
import type { Catalogue, Entry, SiteSymbol } from "../catalogue.js";
import type { Clause } from "../query/clauses.js";
import { parsePattern } from "../query/pattern-parser.js";
import { QueryProblem } from "../query/problem.js";
import { Readings } from "../query/readings.js";
import { entryNamedBy, referenceTo } from "../query/reference.js";
import { Vocabulary } from "../query/vocabulary.js";
import { readWords } from "../query/words.js";
import { Ranking } from "../ranking.js";
import { findByShape, type ShapeClause } from "./find.js";
import { findSimilar } from "./similar.js";
import { Statements } from "./statements.js";

export type PatternClause = Clause & Pick<ShapeClause, "word">;

const STATEMENTS_A_STEP = 50;

/** Answers the clauses that look at statements. */
export class ShapeSearch {
  private constructor(
    private readonly catalogue: Catalogue,
    readonly statements: Statements,
    private readonly vocabulary: Vocabulary<SiteSymbol>,
  ) {}

  /** Decodes and indexes all statements. It yields now and then. */
  static *prepare(catalogue: Catalogue): Generator<void, ShapeSearch> {
    yield* catalogue.decode();

    const statements = new Statements(catalogue.store);
    for (const entry of catalogue.entries) {
      const statement = catalogue.statementOf(entry);
      if (statement !== undefined) {
        statements.add(entry.number, statement);
      }

      if (entry.number % STATEMENTS_A_STEP === 0) {
        yield;
      }
    }

    const others = catalogue.symbols.slice(catalogue.entries.length);
    const named = [...catalogue.named, ...others.filter(({ template }) => template === undefined)];
    return new ShapeSearch(catalogue, statements, new Vocabulary(named, catalogue.sorts));
  }

  /** The entries that meet all the clauses, under any reading of their names. */
  matching(clauses: readonly PatternClause[]): number[] {
    const { store, entries, grammar } = this.catalogue;
    const readings = new Readings(store, this.vocabulary);
    const ranking = new Ranking();
    const problems: QueryProblem[] = [];
    let isAnswered = false;

    do {
      try {
        const patterns = clauses.map((clause) => {
          const words = readWords(clause, grammar, (name) => this.vocabulary.has(name));
          return { word: clause.word, pattern: parsePattern(store, words, grammar, readings) };
        });

        findByShape(this.statements, patterns, ranking);
        isAnswered = true;
      } catch (error) {
        if (!(error instanceof QueryProblem)) {
          throw error;
        }

        problems.push(error);
      }
    } while (readings.advance());

    // A name may be an operator in one file and not in another, so one reading is enough.
    const [problem] = problems;
    if (!isAnswered && problem !== undefined) {
      throw problem;
    }

    return ranking.entries(entries.length);
  }

  /** The entries closest in shape to the one that a `like:` clause names. */
  similar(clause: Clause): number[] {
    const ranking = new Ranking();
    const statement = this.statements.of(
      entryNamedBy(clause, this.catalogue, this.vocabulary).number,
    );
    if (statement === undefined) {
      throw new QueryProblem(`${quote(clause.text)} has no statement to compare`, clause);
    }

    findSimilar(this.statements, statement, ranking);
    return ranking.entries(this.catalogue.entries.length);
  }

  /** The shortest text by which `like:` means this entry and no other. */
  referenceTo(entry: Entry): string {
    return referenceTo(entry, this.catalogue, this.vocabulary);
  }
}
