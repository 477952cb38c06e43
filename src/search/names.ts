import { closestName } from "../syntax/suggest.js";
import type { Ranking } from "./ranking.js";

/** How well a name answers a query, best first. */
const TIER = {
  exact: 0,
  exactButForCase: 1,
  prefix: 2,
  wordStart: 3,
  inside: 4,
  allWords: 5,
  misspelt: 6,
  abbreviated: 7,
} as const;

/** A shorter query is close to too many names. */
const SHORTEST_FUZZY = 3;

interface Named {
  readonly number: number;
  readonly name: string;
  readonly qualifiedName: string;
}

interface Folded extends Named {
  readonly foldedName: string;
  readonly foldedQualified: string;
  readonly letters: number;
}

/** A bit for each character, by its code modulo 32: a quick test for what a text lacks. */
function lettersOf(text: string): number {
  let letters = 0;
  for (let at = 0; at < text.length; at++) {
    letters |= 1 << text.charCodeAt(at);
  }

  return letters;
}

function hasAtMostTwoBits(bits: number): boolean {
  const withoutOne = bits & (bits - 1);
  return (withoutOne & (withoutOne - 1)) === 0;
}

function isAbbreviation(short: string, name: string): boolean {
  let at = 0;
  for (let position = 0; position < short.length && at >= 0; position++) {
    const found = name.indexOf(short.charAt(position), at);
    at = found < 0 ? -1 : found + 1;
  }

  return at >= 0 && short[0] === name[0];
}

function startsWord(name: string, at: number): boolean {
  const before = name.charCodeAt(at - 1);
  return before < 97 || before > 122;
}

/** Finds declarations by name. It scans, since names are short and any character may be in one. */
export class Names {
  private readonly all: readonly Folded[];

  constructor(entries: readonly Named[]) {
    this.all = entries.map(({ number, name, qualifiedName }) => {
      const foldedName = name.toLowerCase();
      const foldedQualified = qualifiedName === name ? foldedName : qualifiedName.toLowerCase();
      return {
        number,
        name,
        qualifiedName,
        foldedName,
        foldedQualified,
        letters: lettersOf(foldedQualified),
      };
    });
  }

  /** Adds the names that hold `text` to `exact`, and those that come close to `fuzzy`. */
  find(text: string, exact: Ranking, fuzzy?: Ranking): void {
    const folded = text.toLowerCase();
    const words = folded.split(/\s+/);
    const letters = lettersOf(words.join(""));
    const isQualified = folded.includes(".");
    const close = words.length === 1 && folded.length >= SHORTEST_FUZZY ? fuzzy : undefined;

    for (const each of this.all) {
      const { number: entry } = each;
      const missing = letters & ~each.letters;
      const { length } = each.name;
      const tier = missing === 0 ? tierOf(each, text, folded, words, isQualified) : undefined;

      if (tier !== undefined) {
        exact.add(entry, tier, length);
      } else if (close === undefined || !hasAtMostTwoBits(missing)) {
        continue;
      } else if (Math.abs(length - folded.length) <= 2 && closestName(folded, [each.foldedName])) {
        close.add(entry, TIER.misspelt, length);
      } else if (missing === 0 && isAbbreviation(folded, each.foldedName)) {
        close.add(entry, TIER.abbreviated, length);
      }
    }
  }
}

function tierOf(
  { name, qualifiedName, foldedName, foldedQualified }: Folded,
  text: string,
  folded: string,
  words: readonly string[],
  isQualified: boolean,
): number | undefined {
  const searched = isQualified ? foldedQualified : foldedName;
  const at = searched.indexOf(folded);
  if (at < 0) {
    const hasAll = words.length > 1 && words.every((word) => foldedQualified.includes(word));
    return hasAll ? TIER.allWords : undefined;
  }

  const isAtStart = at === 0 || (isQualified && searched[at - 1] === ".");
  if (!isAtStart) {
    return startsWord(searched, at) ? TIER.wordStart : TIER.inside;
  }

  if (at + folded.length < searched.length) {
    return TIER.prefix;
  }

  return name === text || qualifiedName.endsWith(text) ? TIER.exact : TIER.exactButForCase;
}
