import { BRIEF, termText } from "../terms/print/print.js";
import { Catalogue, type Entry } from "./catalogue.js";
import type { Passage, SearchData } from "./data.js";
import { exampleQueries } from "./examples.js";
import { explainMatches } from "./explain.js";
import { LawIndex } from "./laws/law-index.js";
import { Names } from "./names.js";
import { snippetOf } from "./prose.js";
import { type Clause, readClauses } from "./query/clauses.js";
import { QueryProblem } from "./query/problem.js";
import { type PatternClause, ShapeSearch } from "./shapes/shape-search.js";
import { Task } from "./task.js";
import { TextSearch } from "./text-search.js";
import { TextIndex } from "./text/text-index.js";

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
  /** How the query was read, where that took a guess. What stands in backticks is code. */
  readonly reading?: string | undefined;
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
  private readonly texts: Task<TextIndex>;
  private readonly laws: Task<LawIndex>;

  constructor(private readonly data: SearchData) {
    this.catalogue = new Catalogue(data);
    this.names = new Names(this.catalogue);
    this.shapes = new Task(ShapeSearch.prepare(this.catalogue));
    this.texts = new Task(TextIndex.prepare(this.catalogue));
    this.laws = new Task(LawIndex.prepare(this.catalogue, () => this.shapes.finish()));
  }

  get knowsShapes(): boolean {
    return this.shapes.isDone;
  }

  /** Does a little of what later queries will need. Returns whether any is left. */
  prepare(): boolean {
    const tasks = [this.shapes, this.laws, this.texts];
    tasks.find(({ isDone }) => !isDone)?.step();
    return tasks.some(({ isDone }) => !isDone);
  }

  search(query: string, options: SearchOptions = {}): Answer {
    try {
      const clauses = readClauses(query, this.catalogue.grammar, (name) => this.declares(name));
      const [first] = clauses;
      return first?.word === "text"
        ? this.searchText(first, options)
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

  private searchText(clause: Clause, { limit = Infinity, isHurried }: SearchOptions): Answer {
    let isPartial = false;
    const ready =
      <Index>(task: Task<Index>) =>
      (): Index | undefined => {
        const mustWait = isHurried === true && !task.isDone;
        isPartial ||= mustWait;
        return mustWait ? undefined : task.finish();
      };

    const search = new TextSearch(this.catalogue, {
      names: this.names,
      texts: ready(this.texts),
      shapes: ready(this.shapes),
      laws: ready(this.laws),
    });
    const { bands, hasMore, reading } = search.search(clause, limit);

    // For each hit, the first band that has it, counted from 1.
    const origins = new Uint8Array(this.catalogue.entries.length + this.data.passages.length);
    const found: number[] = [];
    for (const [position, { numbers }] of bands.entries()) {
      for (const number of numbers) {
        if (origins[number] === 0) {
          origins[number] = position + 1;
          found.push(number);
        }
      }
    }

    const isInText = (number: number): boolean =>
      bands[(origins[number] ?? 0) - 1]?.isInText === true;
    const answer = {
      ...this.answer(found, limit, clause.text, isInText),
      isPartial,
      hasMore,
      reading,
    };
    if (found.length > 0 || isPartial) {
      return answer;
    }

    return {
      ...answer,
      alternative: this.asPattern(clause.text),
      reading: reading ?? search.excuse(clause),
    };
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
    const similar = having("like").map((clause) => this.shapes.finish().similar(clause));
    const matches = patterns.length > 0 ? this.shapes.finish().matching(patterns) : undefined;
    const named = having("name").map(({ text }) => {
      const { exact, holding, fuzzy } = this.names.find(text);
      return exact.concat(holding, clauses.length === 1 ? fuzzy : []);
    });

    const [order = [], ...filters] = [...similar, ...(matches ? [matches.entries] : []), ...named];
    const sets = filters.map((numbers) => new Set(numbers));
    const found = order.filter((number) => sets.every((set) => set.has(number)));
    return { ...this.answer(found, limit), reading: matches && explainMatches(matches) };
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
        return isInText?.(number) && entry.text !== ""
          ? { entry, isInText: true, snippet: snippetOf(entry.text, words) }
          : { entry, isInText: false, snippet: snippetOf(entry.summary, "") };
      }

      const passage = this.data.passages[number - entries.length];
      return passage ? { passage, isInText: true, snippet: snippetOf(passage.text, words) } : [];
    });

    return { ...NOTHING, count: found.length, hits };
  }
}
