import { closestName } from "../syntax/suggest.js";
import type { Catalogue } from "./catalogue.js";
import { Ranking } from "./ranking.js";
import { rootOf, wordsOf } from "./text/words.js";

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

/** A name has at least so much of a word that it cuts short. */
const SHORTEST_CUT = 3;

/** The entries whose names answer a query, best first in each list. */
export interface NameHits {
  readonly exact: readonly number[];
  /** They hold the text, or each of its words. */
  readonly holding: readonly number[];
  /** They hold some form of each word: `strengthen_step`, for "strengthening". */
  readonly forms: readonly number[];
  /** They hold each word at least cut short: `subst`, for "substitution". */
  readonly shortened: readonly number[];
  readonly fuzzy: readonly number[];
}

interface QueryWord {
  readonly text: string;
  readonly start: string;
  readonly rootLength: number;
}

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

const NOT_HELD = 0;
const CUT_SHORT = 1;
const SOME_FORM = 2;

/** How much of a word some part of a name has. */
function holdOn(name: string, foldedName: string, { text, start, rootLength }: QueryWord): number {
  let best = NOT_HELD;

  for (let at = foldedName.indexOf(start); at >= 0; at = foldedName.indexOf(start, at + 1)) {
    let length = start.length;
    while (length < text.length && foldedName[at + length] === text[length]) {
      length++;
    }

    const isCapital = name[at] !== foldedName[at];
    const endsPart = !/[a-z]/.test(name.charAt(at + length));
    if (isCapital || at === 0 || startsWord(foldedName, at)) {
      best = Math.max(best, length >= rootLength ? SOME_FORM : endsPart ? CUT_SHORT : NOT_HELD);
    }
  }

  return best;
}

/** How much a name has of the word that it has least of. Its module's name may have all but one. */
function holdOnAll(each: Folded, words: readonly QueryWord[]): number {
  const { name, foldedName, qualifiedName, foldedQualified } = each;
  let least = SOME_FORM;
  let isInName = false;

  for (const word of words) {
    const hold = holdOn(name, foldedName, word);
    const isInModule =
      hold === NOT_HELD &&
      qualifiedName !== name &&
      words.length > 1 &&
      holdOn(qualifiedName, foldedQualified, word) === SOME_FORM;
    if (hold === NOT_HELD && !isInModule) {
      return NOT_HELD;
    }

    isInName ||= !isInModule;
    least = isInModule ? least : Math.min(least, hold);
  }

  return isInName ? least : NOT_HELD;
}

/** Finds declarations by name. It scans, since names are short and any character may be in one. */
export class Names {
  private readonly all: readonly Folded[];

  constructor(private readonly catalogue: Catalogue) {
    this.all = catalogue.named.map(({ number, name, qualifiedName }) => {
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

  find(text: string): NameHits {
    const { entries, standings } = this.catalogue;
    const exact = new Ranking(standings);
    const holding = new Ranking(standings);
    const forms = new Ranking(standings);
    const shortened = new Ranking(standings);
    const fuzzy = new Ranking();

    const folded = text.toLowerCase();
    const words = folded.split(/\s+/);
    const letters = lettersOf(words.join(""));
    const isQualified = folded.includes(".");
    const close = words.length === 1 && folded.length >= SHORTEST_FUZZY ? fuzzy : undefined;
    const plainWords = (/^[\p{L}\s-]+$/u.test(text) ? wordsOf(text) : []).map((word) => ({
      text: word,
      start: word.slice(0, SHORTEST_CUT),
      rootLength: rootOf(word).length,
    }));
    const startLetters = lettersOf(plainWords.map(({ start }) => start).join(""));

    for (const each of this.all) {
      const { number: entry } = each;
      const missing = letters & ~each.letters;
      const { length } = each.name;
      const tier = missing === 0 ? tierOf(each, text, folded, words, isQualified) : undefined;

      if (tier !== undefined) {
        (tier <= TIER.exactButForCase ? exact : holding).add(entry, tier, length);
        continue;
      }

      const hold = (startLetters & ~each.letters) === 0 ? holdOnAll(each, plainWords) : NOT_HELD;
      if (hold !== NOT_HELD) {
        (hold === SOME_FORM ? forms : shortened).add(entry, 0, length);
      }

      if (close === undefined || !hasAtMostTwoBits(missing)) {
        continue;
      } else if (Math.abs(length - folded.length) <= 2 && closestName(folded, [each.foldedName])) {
        close.add(entry, TIER.misspelt, length);
      } else if (missing === 0 && isAbbreviation(folded, each.foldedName)) {
        close.add(entry, TIER.abbreviated, length);
      }
    }

    return {
      exact: exact.entries(entries.length),
      holding: holding.entries(entries.length),
      forms: forms.entries(entries.length),
      shortened: shortened.entries(entries.length),
      fuzzy: fuzzy.entries(entries.length),
    };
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
