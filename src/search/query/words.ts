import type { Clause } from "./clauses.js";
import type { Extent } from "./problem.js";

/** One token of a pattern. `mark` is punctuation in its usual spelling; a name has none. */
export interface Word extends Extent {
  readonly text: string;
  readonly mark: string | undefined;
}

const MARKS: ReadonlyMap<string, string> = new Map([
  ...Array.from("()[]{},:._→←⊢λΠ⇒`@", (mark) => [mark, mark] as const),
  ["->", "→"],
  ["⊸", "→"],
  [">", "→"],
  ["*", "×"],
  ["<-", "←"],
  ["|-", "⊢"],
  ["\\", "λ"],
  ["=>", "⇒"],
]);

/** These are punctuation whatever the library declares. */
const RESERVED = /^(?:[()[\]{},:._→←]|->|<-)$/;

// The languages disagree on what a name may hold, so a run of characters is cut by coarse rules
// first, and by finer ones only for as long as its parts are unknown.
const BRACKETED = /\{\|.*?\|\}|'[^']*'(?=$|[\s(),])|"[^"]*"|[()[\]{},]|[^\s()[\]{},]+/gu;
const PUNCTUATED = /->|<-|\|-|[→←⊢:`]|^[\\λΠ∀∃]|\.$|(?:(?!->|<-|\|-|\.$)[^→←⊢:`])+/gu;
const AFTER_BINDER = /\.|[^.]+/gu;
const SYMBOLIC = /\??[\p{L}\p{N}_][\p{L}\p{N}_']*|(?:(?!\?\p{L})[^\p{L}\p{N}_])+/gu;

export const META_VARIABLE = /^\?[\p{L}\p{N}_']+$/u;

function cut({ text, start }: { text: string; start: number }, parts: RegExp): Word[] {
  return Array.from(text.matchAll(parts), ({ 0: part, index }) => ({
    text: part,
    mark: MARKS.get(part),
    start: start + index,
    end: start + index + part.length,
  }));
}

/** The tokens of a clause's pattern. `isName` says whether the library declares a name. */
export function readWords(clause: Clause, isName: (name: string) => boolean): Word[] {
  const isKnown = ({ text, mark }: Word): boolean =>
    mark !== undefined || META_VARIABLE.test(text) || isName(text);

  function cutSymbols(word: Word): Word[] {
    const parts = isKnown(word) ? [word] : cut(word, SYMBOLIC);
    return parts.every(isKnown) ? parts : [word];
  }

  function cutPunctuation(word: Word): Word[] {
    if (isKnown(word) || /^(?:\{\||['"])/.test(word.text)) {
      return [word];
    }

    const parts = cut(word, PUNCTUATED);
    if (parts.length === 1) {
      return cutSymbols(word);
    }

    const isBinder = parts[0]?.mark === "λ" || parts[0]?.mark === "Π";
    return parts
      .flatMap((part) => (isBinder ? cut(part, AFTER_BINDER) : part))
      .flatMap(cutPunctuation);
  }

  return cut(clause, BRACKETED)
    .flatMap(cutPunctuation)
    .map((word) =>
      !RESERVED.test(word.text) && isName(word.text) ? { ...word, mark: undefined } : word,
    );
}
