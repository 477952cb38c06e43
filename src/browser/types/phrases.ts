import type { Phrase } from "../../site/data.js";

/** A variable with its type or value, both as HTML whose links start from the site's root. */
export interface Entry {
  readonly name: string;
  readonly term: string;
}

export function phraseHtml(phrases: readonly Phrase[], index: number): string {
  const phrase = phrases[index] ?? "";
  return typeof phrase === "string"
    ? phrase
    : phrase.map((part) => phraseHtml(phrases, part)).join("");
}

function partsOf(phrases: readonly Phrase[], index: number): readonly number[] {
  const phrase = phrases[index] ?? [];
  return typeof phrase === "string" ? [] : phrase;
}

export function entriesOf(phrases: readonly Phrase[], list: number): Entry[] {
  return partsOf(phrases, list).map((pair) => {
    const [name = "", term = ""] = partsOf(phrases, pair).map((part) => phraseHtml(phrases, part));
    return { name, term };
  });
}
