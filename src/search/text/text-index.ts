import type { Catalogue, Entry } from "../catalogue.js";
import { Prose } from "../prose.js";
import { Labels } from "./labels.js";
import { wordsOf } from "./words.js";

/** A hit is a number: an entry's, or a passage's counted on from the entries. */
export interface TextHits {
  /** The types and definitions whose summary is just these words. */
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
const LONGEST_TITLE = 60;
/** Up to this many hits are counted, however few are shown. */
const ALWAYS_COUNTED = 500;

function* shelve<Item>(
  items: readonly Item[],
  numberOf: (item: Item, position: number) => number,
  textOf: (item: Item) => string,
): Generator<void, Shelf> {
  return { numbers: items.map(numberOf), prose: yield* Prose.prepare(items.map(textOf)) };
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
    const numberOf = ({ number }: Entry): number => number;
    const about = (entry: Entry, text: string): string =>
      `${configured.get(entry.number) ?? ""} ${text} ${entry.name}`;
    const describe = (entry: Entry): string => about(entry, entry.description);

    const described = entries.filter(
      (each) => each.description !== "" || configured.has(each.number),
    );
    const rest = described.filter(({ isResult }) => !isResult);
    const commented = entries.filter(({ hasInnerComments }) => hasInnerComments);

    const titles = new Map<string, number[]>();
    for (const { summary, kind, number } of rest) {
      if (kind.role === "type" && summary.length <= LONGEST_TITLE) {
        const title = wordsOf(summary).join(" ");
        titles
          .set(title, titles.get(title) ?? [])
          .get(title)
          ?.push(number);
      }
    }

    titles.delete("");
    return new TextIndex(
      yield* Labels.prepare(catalogue),
      titles,
      yield* shelve(
        described.filter(({ isResult }) => isResult),
        numberOf,
        describe,
      ),
      [
        yield* shelve(rest, numberOf, describe),
        yield* shelve(commented, numberOf, (entry) => about(entry, entry.text)),
        yield* shelve(
          data.passages,
          (_, position) => entries.length + position,
          ({ text }) => text,
        ),
      ],
    );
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
