import { stemmer } from "stemmer";

/** Words that are in nearly every text, so that they cost time and tell nothing. */
const STOP_WORDS = new Set(
  "a an and are as at be by for from in is it of on or that the this to we with".split(" "),
);

const WORD = /\d+(?:\.\d+)+|[\p{L}\p{N}\p{M}]+/gu;

/** What Porter's stemmer leaves of `deterministic`, `symmetry`, `confluent` and `reduction`. */
const LAST_ENDING = /(?<=.{6})(?:ist|i)$|(?<=.{4}[ae]n)[ct]$|(?<=duc)t$/;

/** Names in comments, such as `plus_comm` and `step/app`, count as their words. `5.6` is one word. */
export function wordsOf(text: string): string[] {
  return (text.toLowerCase().match(WORD) ?? []).filter((word) => !STOP_WORDS.has(word));
}

/** What the forms of a word have in common: `revers`, for `reverse` and `reversing`. */
export function stemOf(word: string): string {
  // To the stemmer it is a form of `transitive`.
  if (word.startsWith("transition")) {
    return "transition";
  }

  return /^[a-z]+$/.test(word)
    ? stemmer(word.replace(/(?<=ed)ness$/, "")).replace(LAST_ENDING, "")
    : word;
}

/** The start of a word that its other forms have too. */
export function rootOf(word: string): string {
  const stem = stemOf(word);
  let length = 0;
  while (length < stem.length && stem[length] === word[length]) {
    length++;
  }

  return length < 3 ? word : word.slice(0, length);
}

/** Matches the words in a row, in any of their forms, with only short words between them. */
export function phraseOf(words: readonly string[]): RegExp {
  const forms = words.map((word) => `${rootOf(word).replaceAll(".", "\\.")}\\p{L}{0,8}`);
  return new RegExp(forms.join("[\\s_-]{1,3}(?:\\p{L}{1,3}\\s){0,2}"), "iu");
}

/** The words of a text that are a word of the query, or another form of one, as the text has them. */
export function formsIn(text: string, query: string): string[] {
  const wanted = wordsOf(query);
  const roots = wanted.map(rootOf);
  const stems = new Set(wanted.map(stemOf));
  const forms = wordsOf(text).filter(
    (word) => roots.some((root) => word.startsWith(root)) && stems.has(stemOf(word)),
  );

  return [...new Set([...forms, ...wanted])];
}
