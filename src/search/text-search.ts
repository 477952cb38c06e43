import { closestName } from "../syntax/suggest.js";
import type { Catalogue } from "./catalogue.js";
import { STANDING } from "./data.js";
import { explainLabel, explainLaw, explainMatches, explainUnknown } from "./explain.js";
import type { LawIndex } from "./laws/law-index.js";
import { readLawQuery } from "./laws/law-query.js";
import type { NameHits, Names } from "./names.js";
import type { Clause } from "./query/clauses.js";
import { QueryProblem } from "./query/problem.js";
import { isLikeVariable, NUMERAL } from "./query/variables.js";
import type { ShapeSearch } from "./shapes/shape-search.js";
import { subjectOf, type TextHits, type TextIndex } from "./text/text-index.js";

/** Each gives undefined where it is not prepared and the reader cannot wait. */
export interface Indexes {
  readonly names: Names;
  readonly texts: () => TextIndex | undefined;
  readonly shapes: () => ShapeSearch | undefined;
  readonly laws: () => LawIndex | undefined;
}

/** Hits that rank together. `isInText` says that they were found by the words of their texts. */
export interface Band {
  readonly numbers: readonly number[];
  readonly isInText?: boolean;
}

export interface TextAnswer {
  readonly bands: readonly Band[];
  readonly hasMore: boolean;
  readonly reading: string | undefined;
}

/** What a query finds as a law or as a statement. */
interface ByShape {
  readonly numbers: readonly number[];
  readonly reading: string | undefined;
  /** It may as well be the start of a name, so names rank first. */
  readonly isDoubtful: boolean;
  /** What a hit by words must hold as it stands, since words alone lose the query's symbols. */
  readonly literals: readonly string[];
}

const NO_TEXTS: TextHits = { titled: [], results: [], others: [], hasMore: false };
const PLAIN_WORD = /^[\p{L}\p{N}_'.-]+$/u;

function withoutSpaces(text: string): string {
  return text.replace(/\s+/g, "");
}

/** Answers a query that has no clause word and no sign of a pattern, in each way that it can be read. */
export class TextSearch {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly indexes: Indexes,
  ) {}

  search(clause: Clause, limit: number): TextAnswer {
    const { text } = clause;
    const texts = this.indexes.texts();
    const names = this.indexes.names.find(text);
    const words = texts?.find(text, limit) ?? NO_TEXTS;
    const labelled = texts?.labels.find(text) ?? [];
    const shape = this.asStatement(clause) ?? this.asLaw(text, names);

    const [helpers, holding] = this.partition(names.holding, STANDING.helper);
    const byShape = { numbers: shape?.numbers ?? [] };
    const byName = { numbers: holding };
    const byWords = this.bandsOfWords(text, names, helpers, words);
    const literals = shape?.literals ?? [];

    const bands = [
      { numbers: names.exact },
      { numbers: labelled, isInText: true },
      ...(shape?.isDoubtful ? [byName, byShape] : [byShape, byName]),
      ...(literals.length === 0 ? byWords : byWords.map((band) => this.holdingAll(band, literals))),
    ];

    const reading = shape?.reading ?? (labelled.length > 0 ? explainLabel() : undefined);
    return { bands, hasMore: words.hasMore && literals.length === 0, reading };
  }

  /** Why a query that looks like a statement is none. */
  excuse(clause: Clause): string | undefined {
    const shapes = mayBeStatement(clause.text) ? this.indexes.shapes() : undefined;
    const words = shapes?.wordsOf(clause).filter(({ mark }) => mark === undefined) ?? [];
    const unknown = words.filter(({ text }) => !shapes?.vocabulary.has(text));
    const name = unknown.find(({ text }) => !isLikeVariable(text) && !NUMERAL.test(text))?.text;
    if (
      shapes === undefined ||
      name === undefined ||
      !words.some(({ text }) => isLikeVariable(text))
    ) {
      return undefined;
    }

    return explainUnknown(name, closestName(name, shapes.vocabulary.candidates(name)));
  }

  /** Theorems come first, then the other declarations, then prose, then names that only come close. */
  private bandsOfWords(text: string, names: NameHits, helpers: number[], words: TextHits): Band[] {
    const subject = subjectOf(text);
    const ofSubject = subject === undefined ? undefined : this.indexes.names.find(subject);
    const resultsIn = (numbers: readonly number[]): number[] =>
      this.partition(numbers, STANDING.other)[1];
    const named = ofSubject ? [...ofSubject.exact, ...ofSubject.holding, ...ofSubject.forms] : [];

    return [
      { numbers: words.titled, isInText: true },
      { numbers: resultsIn(names.forms) },
      { numbers: words.results, isInText: true },
      { numbers: resultsIn(named) },
      { numbers: helpers },
      { numbers: names.forms },
      { numbers: words.others, isInText: true },
      { numbers: names.shortened },
      { numbers: resultsIn(ofSubject?.shortened ?? []) },
      { numbers: names.fuzzy },
    ];
  }

  /** Those with this standing or a worse one, and the others. */
  private partition(numbers: readonly number[], standing: number): [number[], number[]] {
    const parts: [number[], number[]] = [[], []];
    for (const number of numbers) {
      parts[(this.catalogue.standings[number] ?? 0) >= standing ? 0 : 1].push(number);
    }

    return parts;
  }

  private holdingAll(band: Band, literals: readonly string[]): Band {
    const { entries, data } = this.catalogue;
    const numbers = band.numbers.filter((number) => {
      const entry = entries[number];
      const text = entry ? entry.name + entry.text : data.passages[number - entries.length]?.text;
      const joined = withoutSpaces(text ?? "");
      return literals.every((literal) => joined.includes(literal));
    });

    return { ...band, numbers };
  }

  private asLaw(text: string, names: NameHits): ByShape | undefined {
    const query = readLawQuery(text);
    const numbers = query && this.indexes.laws()?.find(query);
    if (query === undefined || numbers === undefined) {
      return undefined;
    }

    // Those whose names say so too are the surest.
    const named = new Set([...names.holding, ...names.forms]);
    const symbols = query.subjects.filter((word) => !PLAIN_WORD.test(word));
    const isLaw = numbers.length > 0 || symbols.length === query.subjects.length;
    return {
      numbers: numbers.filter((number) => named.has(number)).concat(numbers),
      reading: isLaw ? explainLaw(query, numbers.length > 0) : undefined,
      isDoubtful: query.isShort,
      literals: symbols,
    };
  }

  private asStatement(clause: Clause): ByShape | undefined {
    const shapes = mayBeStatement(clause.text) ? this.indexes.shapes() : undefined;
    const words = shapes?.wordsOf(clause) ?? [];
    const hasOperator = words.some((word) => shapes?.isOperator(word));
    const hasOperand = words.some(({ text }) => isLikeVariable(text) || NUMERAL.test(text));
    if (shapes === undefined || words.length < 2 || !(hasOperator || hasOperand)) {
      return undefined;
    }

    try {
      const matches = shapes.matching([{ ...clause, word: "statement" }]);
      const { entries, variables } = matches;
      const hasNumeral = words.some(({ text }) => NUMERAL.test(text));
      const isSure = variables.length + Number(hasOperator) + Number(hasNumeral) > 1;
      const isPlainWords = !hasOperator && !hasNumeral && variables.length === 0;
      if (isPlainWords || (!isSure && entries.length === 0)) {
        return undefined;
      }

      return {
        numbers: entries,
        reading: explainMatches(matches),
        isDoubtful: !/\s/.test(clause.text) || (!isSure && !/\s\p{Lu}/u.test(clause.text)),
        literals: isSure ? [withoutSpaces(clause.text)] : [],
      };
    } catch (error) {
      if (error instanceof QueryProblem) {
        return undefined;
      }

      throw error;
    }
  }
}

/** A quick test, so that a query of plain words need not wait for the statements to be indexed. */
function mayBeStatement(text: string): boolean {
  const words = text.split(/\s+/);
  const isTerm = (word: string): boolean => isLikeVariable(word) || NUMERAL.test(word);
  return words.some((word) => !PLAIN_WORD.test(word)) || (words.length > 1 && words.some(isTerm));
}
