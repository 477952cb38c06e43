import type { Catalogue } from "../catalogue.js";
import { Prose } from "../prose.js";
import { Labels } from "./labels.js";
import { wordsOf } from "./words.js";

/** A hit is a number: an entry's, or a passage's counted on from the entries. */
export interface TextHits {
  /** The types whose summary is just these words. */
  readonly titled: readonly number[];
  readonly results: readonly number[];
  /** The other declarations, then those with the words only in their bodies, then prose. */
  readonly others: readonly number[];
  readonly hasMore: boolean;
}

/** Texts that rank alike, and the hit that each is. */
interface Shelf {
  readonly prose: Prose;
  readonly numbers: readonly number[];
}

/** A theorem is one, whether or not its comment says so. */
const RESULT_WORD = /\b(?:lemmas?|theorems?|propert(?:y|ies)|proofs?|laws?)\b/gi;
const ENTRIES_A_STEP = 500;
const LONGEST_TITLE = 60;
/** Up to this many hits are counted, however few are shown. */
const ALWAYS_COUNTED = 500;

/** A shelf before it is indexed. */
class Pile {
  private readonly numbers: number[] = [];
  private readonly texts: string[] = [];

  add(number: number, text: string): void {
    this.numbers.push(number);
    this.texts.push(text);
  }

  *shelve(): Generator<void, Shelf> {
    return { numbers: this.numbers, prose: yield* Prose.prepare(this.texts) };
  }
}

/** Finds declarations and passages by the words of their texts, theorems first. */
export class TextIndex {
  private constructor(
    readonly labels: Labels,
    private readonly titles: ReadonlyMap<string, number[]>,
    private readonly results: Shelf,
    private readonly others: readonly Shelf[],
  ) {}

  /** It yields now and then. */
  static *prepare(catalogue: Catalogue): Generator<void, TextIndex> {
    const { entries, data } = catalogue;
    const configured = new Map(data.labels);
    const titles = new Map<string, number[]>();
    const results = new Pile();
    const declarations = new Pile();
    const bodies = new Pile();
    const passages = new Pile();

    for (const entry of entries) {
      const { number, name, summary, description, isResult } = entry;
      const label = configured.get(number) ?? "";
      if (description !== "" || label !== "") {
        (isResult ? results : declarations).add(number, `${label} ${description} ${name}`);
      }

      if (entry.hasInnerComments) {
        bodies.add(number, `${entry.text} ${name}`);
      }

      const hasTitle = !isResult && entry.kind.role === "type" && summary.length <= LONGEST_TITLE;
      const title = hasTitle ? wordsOf(summary).join(" ") : "";
      if (title !== "") {
        const titled = titles.get(title) ?? [];
        titled.push(number);
        titles.set(title, titled);
      }

      if (number % ENTRIES_A_STEP === 0) {
        yield;
      }
    }

    data.passages.forEach(({ text }, position) => passages.add(entries.length + position, text));
    return new TextIndex(yield* Labels.prepare(catalogue), titles, yield* results.shelve(), [
      yield* declarations.shelve(),
      yield* bodies.shelve(),
      yield* passages.shelve(),
    ]);
  }

  /** The texts that hold all words of the query: at least `wanted`, if there are so many. */
  find(query: string, wanted: number): TextHits {
    const found = new Set<number>();
    let hasMore = false;

    function search({ prose, numbers }: Shelf, words: string): number[] {
      hasMore ||= found.size > Math.max(wanted, ALWAYS_COUNTED);
      const hits = hasMore ? undefined : prose.find(words, Math.max(0, wanted - found.size));
      const fresh = (hits?.positions ?? []).map((position) => numbers[position] ?? 0);
      hasMore ||= hits?.hasMore === true;
      fresh.forEach((number) => found.add(number));
      return fresh;
    }

    const subject = subjectOf(query);
    const results = search(this.results, query).concat(
      subject === undefined ? [] : search(this.results, subject),
    );
    const others = this.others.flatMap((shelf) => search(shelf, query));
    return { titled: this.titles.get(wordsOf(query).join(" ")) ?? [], results, others, hasMore };
  }
}

/** `substitution`, of "substitution lemma". Undefined where a query asks for no kind of result. */
export function subjectOf(query: string): string | undefined {
  const subject = query.replace(RESULT_WORD, "").trim();
  return subject !== query && /\p{L}{3}/u.test(subject) ? subject : undefined;
}
