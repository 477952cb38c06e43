import fc from "fast-check";
import { LANGUAGES } from "../../src/languages/registry.js";
import { Grammar } from "../../src/search/query/grammar.js";
import { parsePattern } from "../../src/search/query/pattern-parser.js";
import { Readings } from "../../src/search/query/readings.js";
import { Vocabulary } from "../../src/search/query/vocabulary.js";
import { readWords } from "../../src/search/query/words.js";
import { termText } from "../../src/terms/print/print.js";
import { normalise } from "../../src/terms/reduce.js";
import { TermStore } from "../../src/terms/store.js";
import type { Term, TermSymbol } from "../../src/terms/term.js";

const GRAMMAR = new Grammar(LANGUAGES.flatMap(({ querySyntax }) => querySyntax ?? []));

/** A store with constants, in which terms are written as patterns are. */
export function signature(...constants: (string | TermSymbol)[]) {
  const store = new TermStore();
  const symbols = constants.flatMap((each) =>
    typeof each === "string" ? each.split(" ").map((name) => ({ name })) : each,
  );
  const vocabulary = new Vocabulary(symbols, new Set(["type"]));

  function read(text: string): Term {
    const clause = { word: "has", text, start: 0, end: text.length } as const;
    const words = readWords(clause, GRAMMAR, (name) => vocabulary.has(name));
    return parsePattern(store, words, GRAMMAR, new Readings(store, vocabulary));
  }

  return {
    store,
    symbols,
    read,
    show: (term: Term | undefined) => term && termText(term),
    /** The same term for all that are equal up to βη and the names of bound variables. */
    canonical: (term: Term | undefined) => term && normalise(store, term, { eta: true })?.shape,
  };
}

/** The constants of `termTexts`. */
export const CONSTANTS = "a b s pair lam";

/**
 * Well-typed terms as text. With metas they are in the pattern fragment: `?x` and `?y` take no
 * argument, `?f` and `?g` one, and `?h` two.
 */
export function termTexts(
  hasMetas: boolean,
  depth = 4,
  bound: string[] = [],
): fc.Arbitrary<string> {
  const applied = bound.flatMap((first) => [
    `(?f ${first})`,
    `(?g ${first})`,
    ...bound.filter((second) => second !== first).map((second) => `(?h ${first} ${second})`),
  ]);
  const leaf = fc.constantFrom("a", "b", ...bound, ...(hasMetas ? ["?x", "?y", ...applied] : []));
  if (depth === 0) {
    return leaf;
  }

  const variable = `v${bound.length}`;
  const inner = termTexts(hasMetas, depth - 1, bound);
  const body = termTexts(hasMetas, depth - 1, [...bound, variable]);
  return fc.oneof(
    leaf,
    inner.map((text) => `(s ${text})`),
    fc.tuple(inner, inner).map(([first, second]) => `(pair ${first} ${second})`),
    body.map((text) => `(lam (λ${variable}. ${text}))`),
  );
}

/** A value for each meta-variable of `termTexts`. */
export const SUBSTITUTIONS = fc.record({
  x: termTexts(false, 2),
  y: termTexts(false, 2),
  f: termTexts(false, 2, ["v0"]).map((body) => `λv0. ${body}`),
  g: termTexts(false, 2, ["v0"]).map((body) => `λv0. ${body}`),
  h: termTexts(false, 2, ["v0", "v1"]).map((body) => `λv0. λv1. ${body}`),
});

/** A pattern's text with values for its meta-variables, not yet reduced. */
export function substituted(text: string, values: Record<string, string>): string {
  return text.replace(/\?(\w)/g, (_, name: string) => `(${values[name]})`);
}

/** `pair t t`, `levels` times over: small as a graph, and vast as a tree. */
export function doubled(store: TermStore, pair: Term, leaf: Term, levels: number): Term {
  let term = leaf;
  for (let level = 0; level < levels; level++) {
    term = store.applyAll(pair, [term, term]);
  }

  return term;
}
