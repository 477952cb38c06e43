import { quote } from "../../syntax/diagnostic.js";
import { headOf } from "../../terms/inspect.js";
import { conclusionOf, hasIndex, insideBox, splitStatement } from "../../terms/statement.js";
import type { Term } from "../../terms/term.js";
import { type Catalogue, Entry } from "../catalogue.js";
import type { Clause } from "../query/clauses.js";
import { parsePattern } from "../query/pattern-parser.js";
import { QueryProblem } from "../query/problem.js";
import { Readings } from "../query/readings.js";
import { entryNamedBy, referenceTo } from "../query/reference.js";
import { isDollarVariable, isLikeVariable } from "../query/variables.js";
import { type NamedSymbol, Vocabulary } from "../query/vocabulary.js";
import { readWords, type Word } from "../query/words.js";
import { Ranking } from "../ranking.js";
import { findByShape, type ShapeClause } from "./find.js";
import { supplyLogic } from "./logic.js";
import { findSimilar } from "./similar.js";
import { Statements } from "./statements.js";

export type PatternClause = Clause & Pick<ShapeClause, "word">;

/** The entries that meet a query, and how it was read. */
export interface Matches {
  readonly entries: readonly number[];
  /** The words that were taken for variables, though they have no `?`. */
  readonly variables: readonly Word[];
  /** It was taken for a statement from memory, whose premises may be left out. */
  readonly isStatement: boolean;
}

interface WordedClause {
  readonly clause: PatternClause;
  readonly words: readonly Word[];
}

function isCapital({ text }: Word): boolean {
  return /^\p{Lu}/u.test(text);
}

/** No term holds one, so the file `a.lp` does not take the letter `a`. */
function isModule(symbol: NamedSymbol): boolean {
  return symbol instanceof Entry && symbol.kind.role === "module";
}

/** Answers the clauses that look at statements. */
export class ShapeSearch {
  private constructor(
    private readonly catalogue: Catalogue,
    readonly statements: Statements,
    readonly vocabulary: Vocabulary,
  ) {}

  /** Decodes and indexes all statements. It yields now and then. */
  static *prepare(catalogue: Catalogue): Generator<void, ShapeSearch> {
    yield* catalogue.decode();
    const statements = yield* Statements.prepare(catalogue);

    const others = catalogue.symbols.slice(catalogue.entries.length);
    const named = [...catalogue.named, ...others.filter(({ template }) => template === undefined)];
    const vocabulary = new Vocabulary<NamedSymbol>(named, catalogue.sorts);
    supplyLogic(vocabulary, statements);
    return new ShapeSearch(catalogue, statements, vocabulary);
  }

  wordsOf(clause: Clause): Word[] {
    return readWords(clause, this.catalogue.grammar, (name) => this.vocabulary.has(name));
  }

  isOperator({ text, mark }: Word): boolean {
    return mark === undefined && this.vocabulary.lookup(text).some(({ notation }) => notation);
  }

  /** The entries that meet all the clauses, under any reading of their names. */
  matching(clauses: readonly PatternClause[]): Matches {
    const worded = clauses.map((clause) => ({ clause, words: this.wordsOf(clause) }));
    const unnamed = new Set(worded.flatMap(({ words }) => this.unnamedLetters(words)));
    const matches = this.matchingWith(worded, unnamed);
    if (matches.entries.length > 0) {
      return matches;
    }

    // In `x + y + z`, the last letter is hardly the library's zero.
    const cases = new Set(matches.variables.map(isCapital));
    const letters = worded.flatMap(({ words }) => words).filter((word) => this.isNamedLetter(word));
    const isRecalled = clauses.some(({ word }) => word === "statement");
    const areSeveral = isRecalled && new Set(letters.map(({ text }) => text)).size > 1;
    const named = letters.filter((word) => areSeveral || cases.has(isCapital(word)));
    const retried =
      named.length === 0 ? matches : this.matchingWith(worded, new Set([...unnamed, ...named]));
    return retried.entries.length > 0 ? retried : matches;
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

  /** Beside an operator or a known constant, a letter that names nothing is a variable. So is `$x`. */
  private unnamedLetters(words: readonly Word[]): Word[] {
    const isKnown = ({ text }: Word): boolean =>
      this.vocabulary.sorts.has(text) || !this.vocabulary.lookup(text).every(isModule);
    const isAnchored = words.some(
      (word) => isKnown(word) || word.mark === "→" || word.mark === "←",
    );
    const isVariable = isAnchored ? isLikeVariable : isDollarVariable;
    return words.filter((word) => isVariable(word.text) && !isKnown(word));
  }

  /** A letter that names only constants which take no argument, or which no statement holds. */
  private isNamedLetter({ text }: Word): boolean {
    const symbols = isLikeVariable(text) ? this.vocabulary.lookup(text) : [];
    const mayBeVariable = (symbol: NamedSymbol): boolean =>
      this.statements.holding(symbol).length === 0 ||
      (symbol instanceof Entry && this.catalogue.statementOf(symbol)?.kind !== "pi");
    return symbols.length > 0 && symbols.every(mayBeVariable);
  }

  /** A library may write `cong P Q` before it makes `cong` infix, so that is read too if all else fails. */
  private matchingWith(worded: readonly WordedClause[], variables: ReadonlySet<Word>): Matches {
    const strict = this.underEachReading(worded, variables, false);
    const outcome =
      strict instanceof QueryProblem ? this.underEachReading(worded, variables, true) : strict;
    if (outcome instanceof QueryProblem) {
      throw outcome;
    }

    return outcome;
  }

  private underEachReading(
    worded: readonly WordedClause[],
    variables: ReadonlySet<Word>,
    mayLeadWithInfix: boolean,
  ): Matches | QueryProblem {
    const { store, entries, grammar, standings } = this.catalogue;
    const readings = new Readings(store, this.vocabulary, (word) => variables.has(word));
    const problems: QueryProblem[] = [];
    let ranking: Ranking | undefined;
    let isStatement = false;

    do {
      try {
        const patterns = worded.map(({ clause, words }): ShapeClause => {
          const pattern = parsePattern(store, words, grammar, readings, mayLeadWithInfix);
          const hasLetters = words.some(({ start }) => readings.variables.has(start));
          return { word: wordFor(clause, pattern, hasLetters), pattern };
        });

        const has = (wanted: ShapeClause["word"]): boolean =>
          patterns.some(({ word }) => word === wanted);
        isStatement ||= has("statement") || has("hasOrStatement");
        ranking ??= new Ranking(has("statement") ? standings : undefined);
        findByShape(this.statements, patterns, ranking);
      } catch (error) {
        if (!(error instanceof QueryProblem)) {
          throw error;
        }

        problems.push(error);
      }
    } while (readings.advance());

    // A name may be an operator in one file and not in another, so one reading is enough.
    const [problem] = problems;
    if (ranking === undefined && problem !== undefined) {
      return problem;
    }

    return {
      entries: ranking?.entries(entries.length) ?? [],
      variables: [...readings.variables.values()],
      isStatement,
    };
  }
}

/** A pattern that no word leads is a statement from memory if it has letters, or premises that say something. */
function wordFor(clause: PatternClause, pattern: Term, hasLetters: boolean): ShapeClause["word"] {
  if (clause.word === "statement") {
    const conclusion = conclusionOf(pattern);
    if (insideBox(conclusion) === undefined && headOf(conclusion).kind === "meta") {
      throw new QueryProblem("it concludes nothing but a variable", clause);
    }
  }

  if (!clause.isImplied || clause.word !== "has") {
    return clause.word;
  }

  if (hasLetters) {
    return "statement";
  }

  const hasPremises = splitStatement(pattern).premises.length > 0;
  return hasPremises && hasIndex(pattern) ? "hasOrStatement" : "has";
}
