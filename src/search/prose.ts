import MiniSearch from "minisearch";

interface Text {
  readonly id: number;
  readonly text: string;
}

const TEXTS_A_STEP = 20;
const TEXTS_A_SHARD = 2000;
const RARE = 20;
/** A shorter word starts too many others. */
const SHORTEST_PREFIX = 3;
const SNIPPET_LENGTH = 160;
const SNIPPET_LEAD = 40;

/** Words that are in nearly every text, so that they cost time and tell nothing. */
const STOP_WORDS = new Set(
  "a an and are as at be by for from in is it of on or that the this to we with".split(" "),
);

/** Names in comments, such as `plus_comm` and `step/app`, count as their words. */
export function wordsOf(text: string): string[] {
  return text
    .toLowerCase()
    .split(/[^\p{L}\p{N}\p{M}]+/u)
    .filter((word) => word !== "" && !STOP_WORDS.has(word));
}

function newShard(): MiniSearch<Text> {
  return new MiniSearch<Text>({
    fields: ["text"],
    tokenize: wordsOf,
    processTerm: (word) => word,
    searchOptions: { combineWith: "AND", prefix: (word) => word.length >= SHORTEST_PREFIX },
  });
}

/**
 * Finds words in summaries, comments and prose. MiniSearch scores every text that holds a word, so
 * a large site has several indexes, and a common word is answered from the first of them.
 */
export class Prose {
  private constructor(private readonly shards: readonly MiniSearch<Text>[]) {}

  /** Indexes texts under their positions. It yields now and then. */
  static *prepare(texts: readonly string[]): Generator<void, Prose> {
    let shard = newShard();
    const shards = [shard];

    for (const [id, text] of texts.entries()) {
      if (text === "") {
        continue;
      }

      if (shard.documentCount === TEXTS_A_SHARD) {
        shard = newShard();
        shards.push(shard);
      }

      shard.add({ id, text });
      if (shard.documentCount % TEXTS_A_STEP === 0) {
        yield;
      }
    }

    return new Prose(shards);
  }

  /** The texts that hold all words of the query: at least `wanted`, if there are so many. */
  find(query: string, wanted: number): { positions: number[]; hasMore: boolean } {
    const positions: number[] = [];
    const rareWord = this.rareWordOf(query);

    for (const shard of this.shards) {
      if (positions.length > wanted) {
        return { positions, hasMore: true };
      }

      const mayHold = rareWord === undefined || shard.search(rareWord).length > 0;
      for (const { id } of mayHold ? shard.search(query) : []) {
        positions.push(Number(id));
      }
    }

    return { positions, hasMore: false };
  }

  /** A word that the first index hardly has. Where another lacks it, no common word is scored. */
  private rareWordOf(query: string): string | undefined {
    const [first, second] = this.shards;
    const words = wordsOf(query).reverse();
    return first && second && words.length > 1
      ? words.find((word) => first.search(word).length < RARE)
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
  const places = wordsOf(query).map((word) => folded.indexOf(word));
  const first = places.find((place) => place >= 0) ?? 0;

  const start = first <= SNIPPET_LEAD ? 0 : line.lastIndexOf(" ", first - SNIPPET_LEAD) + 1;
  const space = line.indexOf(" ", start + SNIPPET_LENGTH);
  const end = space < 0 ? line.length : space;
  const shown = Array.from(line.slice(start, end))
    .slice(0, 2 * SNIPPET_LENGTH)
    .join("");
  return `${start > 0 ? "… " : ""}${shown}${start + shown.length < line.length ? " …" : ""}`;
}
