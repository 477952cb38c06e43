import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { antiUnify, variantKey } from "../../src/terms/generalise.js";
import { Matcher } from "../../src/terms/match.js";
import { normalise } from "../../src/terms/reduce.js";
import { replaceMetas } from "../../src/terms/substitute.js";
import type { Term } from "../../src/terms/term.js";
import {
  CONSTANTS,
  SUBSTITUTIONS,
  doubled,
  signature,
  substituted,
  termTexts,
} from "../support/terms.js";

const { store, read, show, canonical } = signature(CONSTANTS);

/** Whether the target matches. If it does, the values must turn the pattern into that very target. */
function matches(pattern: Term, target: Term): boolean {
  const matcher = new Matcher(store);
  const isMatch = matcher.match(pattern, target);
  if (isMatch) {
    const instance = replaceMetas(store, pattern, (meta) => matcher.valueOf(meta));
    expect(show(canonical(instance))).toBe(show(canonical(target)));
  }

  return isMatch;
}

describe("matching", () => {
  it("leaves its target alone, even one with the same meta-variables", () => {
    let matched = 0;

    fc.assert(
      fc.property(termTexts(true, 2), termTexts(true), (pattern, target) => {
        matched += Number(matches(read(pattern), read(target)));
      }),
      { numRuns: 600 },
    );
    expect(matched).toBeGreaterThan(60);
  });

  it("finds every instance, η-short or not", () => {
    fc.assert(
      fc.property(termTexts(true), SUBSTITUTIONS, fc.boolean(), (text, values, eta) => {
        const target = normalise(store, read(substituted(text, values)), { eta });
        expect(target && matches(read(text), target)).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  it.each([
    ["s a", "s ?x", false],
    ["pair ?x ?x", "pair ?x ?y", false],
    ["pair ?x ?y", "pair ?y ?x", true],
    ["lam (λv. ?x)", "lam (λv. s v)", false],
    ["lam (λv. ?f v)", "lam (λv. pair v v)", true],
    ["pair (lam ?f) (lam (λv. ?f v))", "pair (lam s) (lam s)", true],
    ["?f a", "pair b a", true],
  ])("matches %s with %s: %s", (pattern, target, expected) => {
    expect(matches(read(pattern), read(target))).toBe(expected);
  });

  it("knows one variable at two levels of a statement", () => {
    const matcher = new Matcher(store);

    expect(matcher.match(read("?x"), store.bound(0), 1)).toBe(true);
    expect(matcher.match(read("?x"), store.bound(0), 3)).toBe(false);
    expect(matcher.match(read("?x"), store.bound(2), 3)).toBe(true);
  });
});

describe("anti-unification", () => {
  it("gives a term of which both are instances", () => {
    fc.assert(
      fc.property(termTexts(true), termTexts(true), (first, second) => {
        const general = antiUnify(store, read(first), read(second));
        expect(matches(general, read(first))).toBe(true);
        expect(matches(general, read(second))).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  it("is at least as specific as any pattern that both are instances of", () => {
    fc.assert(
      fc.property(termTexts(true), SUBSTITUTIONS, SUBSTITUTIONS, (text, ...both) => {
        const [first, second] = both.map((each) => normalise(store, read(substituted(text, each))));
        const general = first && second && antiUnify(store, first, second);
        expect(general && matches(read(text), general)).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  it.each([
    ["pair a (s a)", "pair b (s b)", "pair ?x1 (s ?x1)"],
    ["pair a b", "pair b a", "pair ?x1 ?x2"],
    ["lam (λv. pair v a)", "lam (λw. pair (s w) a)", "lam (λv. pair (?x1 v) a)"],
  ])("generalises %s and %s to %s", (first, second, expected) => {
    expect(show(antiUnify(store, read(first), read(second)))).toBe(expected);
  });
});

it.each([
  ["pair ?x (lam (λv. ?y))", "pair ?y (lam (λw. ?x))", true],
  ["pair ?x ?y", "pair ?x ?x", false],
  ["s ?x", "s a", false],
])("tells whether %s and %s are variants: %s", (first, second, expected) => {
  expect(variantKey(store, read(first)) === variantKey(store, read(second))).toBe(expected);
});

it("visits shared subterms once", () => {
  const vast = (leaf: string) => doubled(store, read("pair"), read(leaf), 100);

  expect(new Matcher(store).match(vast("?x"), vast("a"))).toBe(true);
  expect(antiUnify(store, vast("a"), vast("b")) === vast("?x1")).toBe(true);
  expect(variantKey(store, vast("?x")) === variantKey(store, vast("?y"))).toBe(true);
});
