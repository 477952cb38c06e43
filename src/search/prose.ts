import MiniSearch, { type Query } from "minisearch";
import { formsIn, phraseOf, stemOf, wordsOf } from "./text/words.js";

interface Text {
  readonly id: number;
  readonly text: string;
}

const TEXTS_A_STEP = 20;
const WORDS_A_STEP = 200;
const TEXTS_A_SHARD = 2000;
const RARE = 20;
/** A shorter word starts too many others. */
const SHORTEST_PREFIX = 3;
const SNIPPET_LENGTH = 160;
const SNIPPET_LEAD = 40;

function newShard(words: Set<string>): MiniSearch<Text> {
  return new MiniSearch<Text>({
    fields: ["text"],
    tokenize: wordsOf,
    processTerm(word) {
      words.add(word);
      return word;
    },
    searchOptions: { processTerm: (word) => word },
  });
}

/** `5.6` is no start of `5.60`. */
function isPrefix(word: string): boolean {
  return word.length >= SHORTEST_PREFIX && !word.includes(".");
}

/**
 * Finds words in summaries, comments and prose. MiniSearch scores every text that holds a word, so
 * a large site has several indexes, and a common word is answered from the first of them.
 */
export class Prose {
  private constructor(
    private readonly texts: readonly string[],
    private readonly shards: readonly MiniSearch<Text>[],
    /** The words of the texts, by their stems. */
    private readonly forms: ReadonlyMap<string, readonly string[]>,
  ) {}

  /** Indexes texts under their positions. It yields now and then. */
  static *prepare(texts: readonly string[]): Generator<void, Prose> {
    const words = new Set<string>();
    let shard = newShard(words);
    const shards = [shard];

    for (const [id, text] of texts.entries()) {
      if (text === "") {
        continue;
      }

      if (shard.documentCount === TEXTS_A_SHARD) {
        shard = newShard(words);
        shards.push(shard);
      }

      shard.add({ id, text });
      if (shard.documentCount % TEXTS_A_STEP === 0) {
        yield;
      }
    }

    const forms = new Map<string, string[]>();
    for (const [position, word] of [...words].entries()) {
      const stem = stemOf(word);
      if (stem !== word) {
        forms.set(stem, [...(forms.get(stem) ?? []), word]);
      }

      if (position % WORDS_A_STEP === 0) {
        yield;
      }
    }

    return new Prose(texts, shards, forms);
  }

  /**
   * The texts that hold all words of the query, in some form: at least `wanted`, if there are so many.
   * Those that have them in a row come first, then those that have them as typed.
   */
  find(query: string, wanted: number): { positions: number[]; hasMore: boolean } {
    const positions: number[] = [];
    const words = [...new Set(wordsOf(query))];
    const queries = words.map((word) => this.anyForm(word));
    const rareWord = this.rareOf(queries);
    const phrase = words.length > 1 ? phraseOf(words) : undefined;
    const isAsTyped = (terms: string[]): boolean =>
      words.every((word) => terms.some((term) => term.startsWith(word)));

    for (const shard of words.length === 0 ? [] : this.shards) {
      if (positions.length > wanted) {
        return { positions, hasMore: true };
      }

      const mayHold = rareWord === undefined || shard.search(rareWord).length > 0;
      const ranks: number[][] = [[], [], [], []];
      for (const { id, terms } of mayHold ? shard.search({ combineWith: "AND", queries }) : []) {
        const isInRow = phrase?.test(this.texts[Number(id)] ?? "") === true;
        ranks[(isInRow ? 0 : 2) + (isAsTyped(terms) ? 0 : 1)]?.push(Number(id));
      }

      positions.push(...ranks.flat());
    }

    return { positions, hasMore: false };
  }

  private anyForm(word: string): Query {
    const stem = stemOf(word);
    const prefix = isPrefix(word);
    const forms = [...(stemOf(stem) === stem ? [stem] : []), ...(this.forms.get(stem) ?? [])];
    const others = forms.filter((form) => (prefix ? !form.startsWith(word) : form !== word));
    return { combineWith: "OR", queries: [{ queries: [word], prefix }, ...others] };
  }

  /** A word that the first index hardly has. Where another lacks it, no common word is scored. */
  private rareOf(words: readonly Query[]): Query | undefined {
    const [first, second] = this.shards;
    return first && second && words.length > 1
      ? words.findLast((word) => first.search(word).length < RARE)
      : undefined;
  }
}

/** The part of a text around the first of the query's words, on one line. */
export function snippetOf(text: string, query: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  if (line.length <= SNIPPET_LENGTH) {
    return line;
  }

  const folded = line.toLowerCase();
  const places = formsIn(line, query).map((word) => folded.indexOf(word));
  const first = places.find((place) => place >= 0) ?? 0;

  const start = first <= SNIPPET_LEAD ? 0 : line.lastIndexOf(" ", first - SNIPPET_LEAD) + 1;
  const space = line.indexOf(" ", start + SNIPPET_LENGTH);
  const end = space < 0 ? line.length : space;
  const shown = Array.from(line.slice(start, end))
    .slice(0, 2 * SNIPPET_LENGTH)
    .join("");
  return `${start > 0 ? "… " : ""}${shown}${start + shown.length < line.length ? " …" : ""}`;
}
