import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

async function signature(text: string) {
  const page = await render(text, ".p");
  expect(page.messages).toEqual([]);
  return page.reading.declarations
    .filter(({ isInferred }) => isInferred)
    .map(({ name, signatureText }) => `${name}: ${signatureText}`);
}

/** Each warning, then each place that it points to. */
async function warnings(text: string) {
  const { project, messages } = await render(text, ".p");
  return project.diagnostics.flatMap(({ related = [] }, at) => [
    messages[at],
    ...related.map(({ place, message }) => `line ${place.source.lineOf(place.start)}: ${message}`),
  ]);
}

describe("the inferred signature", () => {
  it("has individuals, functions and predicates for untyped formulas", async () => {
    expect(await signature("cnf(a, axiom, p(f(X, c), 1) | q).")).toEqual([
      "p: ($i * $i) > $o",
      "f: ($i * $i) > $i",
      "c: $i",
      "q: $o",
    ]);
  });

  it("carries a type from a later formula back to an earlier one", async () => {
    expect(await signature("tff(a, axiom, f(a) = b). tff(b, axiom, $less(b, 1/2)).")).toEqual([
      "f: $i > $rat",
      "a: $i",
      "b: $rat",
    ]);
  });

  it("takes a number of no particular type for an integer", async () => {
    expect(await signature("tff(a, axiom, $less(a, $uminus(b))).")).toEqual(["a: $int", "b: $int"]);
  });

  it("finds higher-order types", async () => {
    expect(await signature("thf(a, axiom, twice = (^ [F: $i > $i] : (all @ F @ (~)))).")).toEqual([
      "twice: ($i > $i) > $i",
      "all: ($i > $i) > ($o > $o) > $i",
    ]);
  });

  it("finds undeclared types and type constructors", async () => {
    expect(await signature("tff(t, type, c: map(key, $int)).")).toEqual([
      "map: ($tType * $tType) > $tType",
      "key: $tType",
    ]);
  });

  it("instantiates a declared polymorphic symbol at each use", async () => {
    const text = `tff(t, type, same: !> [A: $tType] : ((A * A) > $o)).
      tff(a, axiom, same($real, x, x) & same($_, y, 1)).`;
    expect(await signature(text)).toEqual(["x: $real", "y: $int"]);
  });

  it("generalises over a formula's type variables", async () => {
    const text = `tff(a, axiom, ! [A: $tType, X: A] : (id(X) = X & is(A, X))).
      tff(b, axiom, id(1) = n & id(0.5) = r & is($rat, q)).`;
    expect(await signature(text)).toEqual([
      "id: !> [A: $tType] : (A > A)",
      "is: !> [A: $tType] : (A > $o)",
      "n: $int",
      "r: $real",
      "q: $rat",
    ]);
  });

  it("lets a clause use declared symbols without typing its variables", async () => {
    const text = "tff(t, type, p: $int > $o). cnf(a, axiom, p(X) | q(X)).";
    expect(await signature(text)).toEqual(["q: $int > $o"]);
  });

  it("links every use to the symbol's row, and knows its kind", async () => {
    const page = await render("fof(p, axiom, p(c)). fof(b, axiom, ~ p(c)).", ".p");
    expect([page.link("p", 0).href, page.link("p", 1).href]).toEqual([
      "test.html#symbol-p",
      "test.html#symbol-p",
    ]);
    expect(page.classes("p")).toEqual([
      "constant tptp-axiom",
      "constant tptp-predicate",
      "constant tptp-predicate",
    ]);
  });

  it("infers nothing for a symbol that is declared after its use", async () => {
    const text = "tff(a, axiom, p(c)). tff(t, type, p: $int > $o).";
    expect(await signature(text)).toEqual(["c: $int"]);
  });

  it("stays bounded where types double with each formula", async () => {
    const lines = Array.from(
      { length: 200 },
      (_, at) => `thf(a${at}, axiom, c${at + 1} @ c${at} @ c${at}).`,
    );
    const page = await render(lines.join("\n"), ".p");
    expect(page.declaration("c1").signatureText).toBe("$i > $i > $o");
    const sizes = page.reading.declarations.map(({ statement }) => statement?.size ?? 0);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(2000);
  });
});

describe("conflicts", () => {
  it("shows both places of a symbol with two arities, once", async () => {
    expect(await warnings("fof(a, axiom, p(c)).\nfof(b, axiom, p(c, c) | p(c, c)).")).toEqual([
      "test.p:2:15: warning: `p` has 2 arguments here, but takes 1",
      "line 1: `p` is used here with type `$i > $o`",
    ]);
  });

  it("shows a predicate that is used as a function", async () => {
    expect(await warnings("fof(a, axiom, p(c)).\nfof(b, axiom, p(c) = c).")).toEqual([
      "test.p:2:15: warning: the result of `p` has type `$o`, but `$i` is expected here",
      "line 1: `p` is used here with type `$i > $o`",
    ]);
  });

  it("points to the use that settled a type, and to the declaration that disagrees", async () => {
    const text = `tff(t, type, p: $real > $o).
      tff(a, axiom, c = c).
      tff(b, axiom, c = 1).
      tff(c, axiom, p(c)).`;
    expect(await warnings(text)).toEqual([
      "test.p:4:23: warning: `c` has type `$int`, but `$real` is expected here",
      "line 3: `c` is used here with type `$int`",
      "line 1: `p` is declared here with type `$real > $o`",
    ]);
  });

  it("allows a second declaration only of the same type", async () => {
    expect(
      await warnings("tff(a, type, c: $i).\ntff(b, type, c: $i).\ntff(c, type, c: $o)."),
    ).toEqual([
      "test.p:3:14: warning: `c` has two types, `$i` and `$o`",
      "line 2: `c` is declared here with type `$i`",
    ]);
  });

  it("takes a variable without a type for an individual in TFF", async () => {
    expect(await warnings("tff(a, axiom, ! [X] : $is_int(X)).")).toEqual([
      "test.p:1:31: warning: `X` has type `$i`, but a number is expected here",
      "line 1: `X` is bound here",
    ]);
  });

  it("refuses a function that is applied to itself", async () => {
    expect((await warnings("thf(a, axiom, f @ f)."))[0]).toContain("warning: `f` has type");
  });
});
