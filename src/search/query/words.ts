import { anyOf } from "./any-of.js";
import type { Clause } from "./clauses.js";
import type { Grammar } from "./grammar.js";
import type { Extent } from "./problem.js";
import type { Quotes } from "./syntax.js";
import { isLikeVariable, NUMERAL } from "./variables.js";

/** One token of a pattern. `mark` is punctuation in its usual spelling; a name has none. */
export interface Word extends Extent {
  readonly text: string;
  readonly mark: string | undefined;
}

export const META_VARIABLE = /^\?[\p{L}\p{N}_']+$/u;

/** Names that people write with no space before their variable, as they do `λ`. */
const QUANTIFIERS = ["∀", "∃"];

const AFTER_BINDER = /\.|[^.]+/gu;
const SYMBOLIC = /\??[\p{L}\p{N}_][\p{L}\p{N}_']*|(?:(?!\?\p{L})[^\p{L}\p{N}_])+/gu;
const SYMBOLIC_WITH_DOLLARS =
  /[?$]?[\p{L}\p{N}_][\p{L}\p{N}_'′]*|(?:(?![?$]\p{L})[^\p{L}\p{N}_])+/gu;

function opensBinder(mark: string | undefined): boolean {
  return mark === "λ" || mark === "Π";
}

function quotedName({ open, close, mustEndWord }: Quotes): string {
  const closing = anyOf([close]);
  const after = mustEndWord ? "(?=$|[\\s(),])" : "";
  return `${anyOf([open])}(?:(?!${closing})[^])*${closing}${after}`;
}

/** Matches a quoted name, a bracket, a comma, or what stands between these and spaces. */
function bracketedParts({ quotedNames, openings, closings }: Grammar): RegExp {
  const delimiter = anyOf([...openings, ...closings, ","]);
  const parts = [...quotedNames.map(quotedName), delimiter, `(?:(?!${delimiter})\\S)+`];
  return new RegExp(parts.join("|"), "gu");
}

/** Matches a tight mark, a full stop at the end, or what stands between these. */
function punctuatedParts({ tightMarks, marks }: Grammar): RegExp {
  const binders = tightMarks.filter((text) => opensBinder(marks.get(text)));
  const anywhere = anyOf(tightMarks.filter((text) => !binders.includes(text)));
  const atStart = anyOf([...binders, ...QUANTIFIERS]);
  return new RegExp(`${anywhere}|^${atStart}|\\.$|(?:(?!${anywhere}|\\.$)[^])+`, "gu");
}

/**
 * The tokens of a clause's pattern. `isName` says whether the library declares a name.
 *
 * The languages disagree on what a name may hold, so a run of characters is cut by coarse rules
 * first, and by finer ones only for as long as its parts are unknown.
 */
export function readWords(
  clause: Clause,
  grammar: Grammar,
  isName: (name: string) => boolean,
): Word[] {
  const punctuated = punctuatedParts(grammar);
  const isKnown = ({ text, mark }: Word): boolean =>
    mark !== undefined || META_VARIABLE.test(text) || isName(text);

  function cut({ text, start }: { text: string; start: number }, parts: RegExp): Word[] {
    return Array.from(text.matchAll(parts), ({ 0: part, index }) => ({
      text: part,
      mark: grammar.marks.get(part),
      start: start + index,
      end: start + index + part.length,
    }));
  }

  function cutSymbols(word: Word): Word[] {
    const isReadable = (part: Word): boolean =>
      isKnown(part) || isLikeVariable(part.text) || NUMERAL.test(part.text);
    const cuts = [[word], cut(word, SYMBOLIC), cut(word, SYMBOLIC_WITH_DOLLARS)];
    return (
      cuts.find((parts) => parts.every(isKnown)) ??
      cuts.find((parts) => parts.every(isReadable)) ?? [word]
    );
  }

  function cutPunctuation(word: Word): Word[] {
    if (isKnown(word) || grammar.quotedNames.some(({ open }) => word.text.startsWith(open))) {
      return [word];
    }

    const parts = cut(word, punctuated);
    if (parts.length === 1) {
      return cutSymbols(word);
    }

    const isBinder = opensBinder(parts[0]?.mark);
    return parts
      .flatMap((part) => (isBinder ? cut(part, AFTER_BINDER) : part))
      .flatMap(cutPunctuation);
  }

  return cut(clause, bracketedParts(grammar))
    .flatMap(cutPunctuation)
    .map((word) =>
      !grammar.reserved.has(word.text) && isName(word.text) ? { ...word, mark: undefined } : word,
    );
}
