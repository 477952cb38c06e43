/** A full stop that ends a sentence: not that of "e.g.", of "Def. 3" or of an initial. */
const SENTENCE_END =
  /(?<!\b(?:e\.g|i\.e|cf|al|vs|viz|resp|w\.r\.t|s\.t|Def|Thm|Prop|Lem|Cor|Fig|Sect?|Ch|pp?|[Vv]ol|No|Dr)|\b(?:[Bb]y|and|\p{Lu}\p{Ll}+,?) \p{Lu}|^\p{Lu}|\\\S{1,8}|\.)[.!?](?= +[^\p{Ll} ]|$)/gu;

/** A sentence that only numbers what follows, as "Theorem 3.2." does. */
const ONLY_A_LABEL = /^(?:\p{L}+\.? )?[\d.]+$/u;

/** Where the first sentence of a line of text ends. */
export function endOfFirstSentence(text: string): number {
  for (const { index } of text.matchAll(SENTENCE_END)) {
    if (!ONLY_A_LABEL.test(text.slice(0, index))) {
      return index + 1;
    }
  }

  return text.length;
}

/** A text of at most about `most` characters. A longer one is cut after a word, and shows it. */
export function shortened(text: string, most: number): string {
  if (text.length <= most) {
    return text;
  }

  const space = text.lastIndexOf(" ", most);
  const kept = space > most / 2 ? text.slice(0, space) : text.slice(0, most);
  return `${kept.replace(/[\ud800-\udbff]$/, "")} …`;
}

export function firstSentence(text: string, most: number): string {
  const start = text.slice(0, 2 * most);
  return shortened(start.slice(0, endOfFirstSentence(start)), most);
}

/** A shorter line that a capital follows was ended on purpose. */
const FULL_LINE = 60;
const LEADS_ON = /(?:,|\b(?:an?|and|by|for|from|in|of|on|the|to|with))$/i;
const STARTS_SENTENCE = /^(?:The|They|This|These|It|We|Here|See|Note|Each|All|For|In) /;

/** Whether a line of a comment stands by itself, as a title does, even if no full stop ends it. */
export function standsApart(line: string, next: string): boolean {
  const isEnded = line.length < FULL_LINE ? /^\p{Lu}/u.test(next) : STARTS_SENTENCE.test(next);
  return isEnded && !LEADS_ON.test(line.slice(-FULL_LINE));
}
