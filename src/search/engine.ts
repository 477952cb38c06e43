import { BRIEF, termText } from "../terms/print/print.js";
import { Catalogue, type Entry } from "./catalogue.js";
import type { Passage, SearchData } from "./data.js";
import { exampleQueries } from "./examples.js";
import { Names } from "./names.js";
import { Prose, snippetOf } from "./prose.js";
import { type Clause, readClauses } from "./query/clauses.js";
import { QueryProblem } from "./query/problem.js";
import { Ranking } from "./ranking.js";
import { type PatternClause, ShapeSearch } from "./shapes/shape-search.js";
import { Task } from "./task.js";

/** A result: a declaration, or a passage of prose. */
export interface Hit {
  readonly entry?: Entry;
  readonly passage?: Passage;
  /** It was found by the words of its text. */
  readonly isInText: boolean;
  /** Its text around those words, or else the start of its summary. */
  readonly snippet: string;
}

export interface Answer {
  readonly count: number;
  /** The best of them, in order. */
  readonly hits: readonly Hit[];
  /** There may be more than `count`, in prose that was not searched. */
  readonly hasMore: boolean;
  /** Something is not yet prepared, so that asking again later may find more. */
  readonly isPartial: boolean;
  /** Where words find nothing but would as a pattern: the query that takes them so. */
  readonly alternative?: string | undefined;
  readonly problem?: QueryProblem | undefined;
}

export interface SearchOptions {
  readonly limit?: number | undefined;
  /** Answer from what is prepared, and do not wait for the rest. */
  readonly isHurried?: boolean | undefined;
}

const NOTHING: Answer = { count: 0, hits: [], hasMore: false, isPartial: false };

function isPattern(clause: Clause): clause is PatternClause {
  return clause.word !== "text" && clause.word !== "name" && clause.word !== "like";
}

/** Answers queries about one site, in the browser and on the command line alike. */
export class SearchEngine {
  private readonly catalogue: Catalogue;
  private readonly names: Names;
  private readonly shapes: Task<ShapeSearch>;
  private readonly prose: Task<Prose>;

  constructor(private readonly data: SearchData) {
    this.catalogue = new Catalogue(data);
    this.names = new Names(this.catalogue.named);
    this.shapes = new Task(ShapeSearch.prepare(this.catalogue));

    // A hit is a number: an entry's, or a passage's counted on from the entries.
    const texts = this.catalogue.entries.map(({ text }) => text);
    this.prose = new Task(Prose.prepare(texts.concat(data.passages.map(({ text }) => text))));
  }

  get knowsShapes(): boolean {
    return this.shapes.isDone;
  }

  /** Does a little of what later queries will need. Returns whether any is left. */
  prepare(): boolean {
    (this.shapes.isDone ? this.prose : this.shapes).step();
    return !this.shapes.isDone || !this.prose.isDone;
  }

  search(query: string, options: SearchOptions = {}): Answer {
    try {
      const clauses = readClauses(query, this.catalogue.grammar, (name) => this.declares(name));
      const [first] = clauses;
      return first?.word === "text"
        ? this.searchText(first.text, options)
        : this.searchClauses(clauses, options);
    } catch (error) {
      if (error instanceof QueryProblem) {
        return { ...NOTHING, problem: error };
      }

      throw error;
    }
  }

  /** What a result shows of a declaration's statement: as written if short, else in brief. */
  signatureOf(entry: Entry, { isHurried }: SearchOptions = {}): string {
    if (entry.signature !== "" || entry.statementNumber < 0) {
      return entry.signature;
    }

    if (!isHurried) {
      this.shapes.finish();
    }

    const statement = this.catalogue.statementOf(entry);
    return statement ? termText(statement, { syntax: entry.syntax, limit: BRIEF }) : "…";
  }

  /** The declaration with this anchor on the page whose URL passes the test. */
  entryAt(isPage: (url: string) => boolean, anchor: string): Entry | undefined {
    return this.catalogue.entries.find(
      (entry) => entry.anchor === anchor && isPage(entry.file.url),
    );
  }

  /** The query for the statements that are like an entry's. */
  queryLike(entry: Entry): string {
    return `like: ${this.shapes.finish().referenceTo(entry)}`;
  }

  /** A few queries that find something on this site. */
  examples(): string[] {
    const { statements } = this.shapes.finish();
    return exampleQueries(this.catalogue, statements).filter(
      (query) => this.search(query, { limit: 0, isHurried: true }).count > 0,
    );
  }

  private declares(name: string): boolean {
    return this.catalogue.symbols.some((symbol) => symbol.name === name);
  }

  /** Names that hold the text come first, then prose, then names that only come close. */
  private searchText(text: string, { limit = Infinity, isHurried }: SearchOptions): Answer {
    const { exact, fuzzy } = this.findNames(text, true);
    const isPartial = isHurried === true && !this.prose.isDone;
    const inProse = isPartial ? undefined : this.prose.finish().find(text, limit);

    // For each hit, the first of the three lists that has it, counted from 1.
    const origins = new Uint8Array(this.catalogue.entries.length + this.data.passages.length);
    const found: number[] = [];
    for (const [list, numbers] of [exact, inProse?.positions ?? [], fuzzy].entries()) {
      for (const number of numbers.filter((each) => origins[each] === 0)) {
        origins[number] = list + 1;
        found.push(number);
      }
    }

    const answer = this.answer(found, limit, text, (number) => origins[number] === 2);
    const alternative = found.length === 0 && !isPartial ? this.asPattern(text) : undefined;
    return { ...answer, isPartial, alternative, hasMore: inProse?.hasMore ?? false };
  }

  private asPattern(text: string): string | undefined {
    const query = `has: ${text}`;
    return /[\s(]/.test(text) && this.search(query, { limit: 0 }).count > 0 ? query : undefined;
  }

  private searchClauses(clauses: readonly Clause[], options: SearchOptions): Answer {
    const { limit = Infinity, isHurried } = options;
    if (isHurried && !this.shapes.isDone && clauses.some(({ word }) => word !== "name")) {
      return { ...NOTHING, isPartial: true };
    }

    const having = (wanted: Clause["word"]): Clause[] =>
      clauses.filter(({ word }) => word === wanted);
    const patterns = clauses.filter(isPattern);
    const [order = [], ...filters] = [
      ...having("like").map((clause) => this.shapes.finish().similar(clause)),
      ...(patterns.length > 0 ? [this.shapes.finish().matching(patterns)] : []),
      ...having("name").map(({ text }) => {
        const { exact, fuzzy } = this.findNames(text, clauses.length === 1);
        return exact.concat(fuzzy);
      }),
    ];

    const sets = filters.map((numbers) => new Set(numbers));
    const found = order.filter((number) => sets.every((set) => set.has(number)));
    return this.answer(found, limit);
  }

  private findNames(text: string, isFuzzy: boolean): { exact: number[]; fuzzy: number[] } {
    const exact = new Ranking();
    const fuzzy = new Ranking();
    const { length } = this.catalogue.entries;

    this.names.find(text, exact, isFuzzy ? fuzzy : undefined);
    return { exact: exact.entries(length), fuzzy: fuzzy.entries(length) };
  }

  private answer(
    found: readonly number[],
    limit: number,
    words = "",
    isInText?: (number: number) => boolean,
  ): Answer {
    const { entries } = this.catalogue;
    const hits = found.slice(0, limit).flatMap((number): Hit | [] => {
      const entry = entries[number];
      if (entry !== undefined) {
        return isInText?.(number)
          ? { entry, isInText: true, snippet: snippetOf(entry.text, words) }
          : { entry, isInText: false, snippet: snippetOf(entry.summary, "") };
      }

      const passage = this.data.passages[number - entries.length];
      return passage ? { passage, isInText: true, snippet: snippetOf(passage.text, words) } : [];
    });

    return { ...NOTHING, count: found.length, hits };
  }
}
