import fc from "fast-check";
import { expect, it } from "vitest";
import { Unifier } from "../../../src/terms/unify/guessing.js";
import {
  CONSTANTS,
  SUBSTITUTIONS,
  doubled,
  signature,
  substituted,
  termTexts,
} from "../../support/terms.js";

const { store, read, show, canonical } = signature(CONSTANTS);

/** What both sides become, or undefined if they do not unify. */
function unified(left: string, right: string) {
  const unifier = new Unifier(store);
  if (!unifier.unify(read(left), read(right))) {
    return undefined;
  }

  const [first, second] = [left, right].map((text) => canonical(unifier.resolve(read(text))));
  expect(first).toBeDefined();
  expect(show(first)).toBe(show(second));
  return show(first)?.replace(/\?_\d+/g, "?new");
}

it("makes both sides equal, whichever is given first", () => {
  let solved = 0;

  fc.assert(
    fc.property(termTexts(true, 3, ["v0", "v1"]), termTexts(true, 3, ["v0", "v1"]), (...bodies) => {
      const [left = "", right = ""] = bodies.map((body) => `λv0. λv1. ${body}`);
      const isUnifiable = unified(left, right) !== undefined;
      solved += Number(isUnifiable);
      expect(unified(right, left) !== undefined).toBe(isUnifiable);
    }),
    { numRuns: 600 },
  );
  expect(solved).toBeGreaterThan(60);
});

it("finds a unifier where there is one, and leaves room for it", () => {
  fc.assert(
    fc.property(termTexts(true), SUBSTITUTIONS, fc.subarray([..."xyfgh"]), (text, values, kept) => {
      const renamed = Object.fromEntries(kept.map((name) => [name, `?${name}2`]));
      const unifier = new Unifier(store);

      expect(unifier.unify(read(text), read(substituted(text, { ...values, ...renamed })))).toBe(
        true,
      );
      expect(unifier.unify(read(text), read(substituted(text, values)))).toBe(true);
    }),
    { numRuns: 500 },
  );
});

it.each([
  ["pair ?x (s ?y)", "pair a ?y", undefined],
  ["pair ?x ?y", "pair (s ?y) (s ?x)", undefined],
  ["λv. ?f v", "λv. s (?f v)", undefined],
  ["λv. ?x", "λv. s v", undefined],
  ["pair ?x ?y", "pair (s ?y) a", "pair (s a) a"],
  ["λv. λw. ?h w v", "λv. λw. pair v (s w)", "λx. λx1. pair x (s x1)"],
  ["lam s", "lam (λv. s v)", "lam s"],
  ["λv. ?x", "λv. s (?f v)", "λx. s ?new"],
  ["λv. λw. ?h v w", "λv. λw. ?h w v", "λx. λx. ?new"],
  ["λv. λw. ?f v", "λv. λw. ?g w", "λx. λx. ?new"],
  [
    "pair (?f a) (lam ?f)",
    "pair (pair a a) (lam (λv. pair v v))",
    "pair (pair a a) (lam (λx. pair x x))",
  ],
  ["?f ?x", "s a", "s a"],
  ["?f a", "b", "b"],
  ["{v:?x} s v", "{v:a} s v", "Πx:a. s x"],
])("unifies %s with %s as %s", (left, right, expected) => {
  expect(unified(left, right)).toBe(expected);
});

it("changes nothing when it fails", () => {
  const unifier = new Unifier(store);

  expect(unifier.unify(read("pair ?x a"), read("pair a b"))).toBe(false);
  expect(unifier.unify(read("?x"), read("b"))).toBe(true);
});

it("tells a linear arrow from a plain one", () => {
  const linear = store.binder("pi", "", "linear", read("a"), read("b"));

  expect(new Unifier(store).unify(linear, read("a → b"))).toBe(false);
});

it("fails, and does not hang, on a term with no normal form", () => {
  expect(unified("(λx. x x) (λx. x x)", "a")).toBeUndefined();
});

it("compares shared subterms once", () => {
  const vast = (leaf: string) => doubled(store, read("pair"), read(leaf), 100);
  const unifier = new Unifier(store);

  expect(unifier.unify(vast("?x"), vast("a"))).toBe(true);
  expect(unifier.unify(read("?y"), vast("?z"))).toBe(true);
  expect(unifier.resolve(vast("?x")) === vast("a")).toBe(true);
});
