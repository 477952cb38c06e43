import { describe, expect, it } from "vitest";
import { usesBound } from "../../src/terms/inspect.js";
import { etaLong, normalise } from "../../src/terms/reduce.js";
import { instantiate, replaceConstants, shift } from "../../src/terms/substitute.js";
import type { Term, TermSymbol } from "../../src/terms/term.js";
import { doubled, signature } from "../support/terms.js";

const twice: { name: string; definition?: Term } = { name: "twice" };
const loop: { name: string; definition?: Term } = { name: "loop" };
const { store, read, show } = signature("a s pair o lam", twice, loop);
twice.definition = read("λf. λx. f (f x)");
loop.definition = read("s loop");

describe("normalise", () => {
  it("substitutes without capture", () => {
    expect(show(normalise(store, read("λy. (λx. λy. pair x y) y")))).toBe("λy. λy1. pair y y1");
  });

  it("contracts η-redexes only when asked, and only real ones", () => {
    expect(show(normalise(store, read("λx. s x")))).toBe("λx. s x");
    expect(show(normalise(store, read("λx. λy. pair x y"), { eta: true }))).toBe("pair");
    expect(show(normalise(store, read("λx. pair x x"), { eta: true }))).toBe("λx. pair x x");
  });

  it("unfolds the definitions that it is asked to", () => {
    const term = read("twice twice s a");

    expect(normalise(store, term)).toBe(term);
    expect(show(normalise(store, term, { unfolds: () => true }))).toBe("s (s (s (s a)))");
  });

  it("drops an argument that has no normal form", () => {
    expect(show(normalise(store, read("(λx. a) ((λx. x x) (λx. x x))")))).toBe("a");
  });

  it.each([
    "(λx. x x) (λx. x x)",
    "(λx. x x x) (λx. x x x)",
    "loop",
    "twice twice twice twice s a",
  ])("gives up on %s", (text) => {
    expect(normalise(store, read(text), { unfolds: () => true })).toBeUndefined();
  });
});

describe("etaLong", () => {
  const types = new Map([
    ["lam", "(o → o) → o"],
    ["s", "o → o"],
  ]);
  const typeOf = ({ name }: TermSymbol) => read(types.get(name) ?? "o");

  it("expands constants, arguments and variables", () => {
    const long = (term: string, type: string) => etaLong(store, read(term), read(type), { typeOf });

    expect(show(long("lam s", "o"))).toBe("lam (λx:o. s x)");
    expect(show(long("lam", "(o → o) → o"))).toBe("λx:o → o. lam (λx1:o. x x1)");
  });

  it("keeps a linear arrow's abstraction linear", () => {
    const type = store.binder("pi", "", "linear", read("o"), read("o"));

    expect(etaLong(store, read("s"), type, { typeOf })).toMatchObject({ mode: "linear" });
  });
});

it("visits a shared subterm once", () => {
  const vast = (leaf: Term) => doubled(store, read("pair"), leaf, 100);

  expect(shift(store, vast(store.bound(0)), 2) === vast(store.bound(2))).toBe(true);
  expect(instantiate(store, vast(store.bound(0)), read("a")) === vast(read("a"))).toBe(true);
  expect(normalise(store, vast(read("(λx. x) a"))) === vast(read("a"))).toBe(true);
  expect(replaceConstants(store, vast(read("a")), () => undefined) === vast(read("a"))).toBe(true);
  expect(usesBound(vast(store.bound(1)), 0)).toBe(false);
});
