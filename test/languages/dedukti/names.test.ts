import { describe, expect, it } from "vitest";
import { signatureText } from "../../../src/html/excerpt.js";
import { termText } from "../../../src/terms/print/print.js";
import { render } from "../../support/render.js";

const dedukti = (text: string) => render(text, ".dk");

describe("names in Dedukti", () => {
  it("links a use to its declaration", async () => {
    const page = await dedukti("N : Type. z : N.");
    expect(page.link("N").href).toBe("test.html#symbol-N");
    expect(page.messages).toEqual([]);
  });

  it.each([
    "def f := x => x.",
    "def f := x : N => x.",
    "def f := (x : N => x).",
    "f : x : N -> P x.",
    "f : (x : N) -> P x.",
    "def f (x : N) := x.",
    "def f := (x : N := z) => x.",
    "[x] P x --> N.",
  ])("binds the variable of %s", async (text) => {
    const page = await dedukti(`N : Type. z : N. def P : N -> Type. ${text}`);
    expect(page.binders("x")).toEqual([0, 0]);
    expect(page.messages).toEqual([]);
  });

  it("binds a variable neither in its own type nor past its body", async () => {
    const page = await dedukti("x : Type. f : (x : x -> x) -> x.");
    expect(page.binders("x")).toEqual([-1, 1, -1, 1, -1]);
  });

  it("does not let a definition use itself", async () => {
    const page = await dedukti("def loop := loop.");
    expect(page.messages).toEqual(["test.dk:1:13: error: unbound name `loop`"]);
  });

  it("takes `_` in a pattern for a joker, and reads a bracket pattern", async () => {
    const page = await dedukti("N : Type. def f : N -> N -> N -> N. [n] f _ n {n} --> n.");
    expect(page.classes("_")).toEqual([""]);
    expect(page.binders("n")).toEqual([0, 0, 0, 0]);
  });

  it("tells an escaped name from the plain one", async () => {
    const page = await dedukti("a : Type. {|a|} : Type. {|∀ x|} : a -> {|a|}.");
    expect(page.link("{|a|}").target).toBe(page.declaration("{|a|}"));
    expect(page.link("a").target).toBe(page.declaration("a"));
    expect(page.declaration("{|∀ x|}").anchor).toBe("symbol-{|∀_x|}");
  });

  it("reads the file's own name as a qualifier", async () => {
    const page = await dedukti("N : Type. z : test.N.");
    expect(page.link("test").href).toBe("test.html#module-test");
    expect(page.link("N").target.qualifiedName).toBe("test.N");
  });

  it("declares a named rule, whose qualifier need be no module", async () => {
    const page = await dedukti("def N : Type. {laws.unfold} [] N --> Type.");
    expect(page.declaration("unfold").url).toBe("test.html#rule-unfold");
    expect(page.messages).toEqual([]);
  });

  it("links the names in commands, and leaves an unknown pragma as text", async () => {
    const page = await dedukti(
      'N : Type. #EVAL[SNF, 3] N. #CHECK N == N. assert N : Type. #GDT N. #PRINT "N\\"". #OWN a.N (.',
    );
    expect(page.classes("N").slice(1)).toEqual(Array(5).fill("constant type-symbol"));
    expect(page.classes("#OWN a.N (.")).toEqual(["pragma"]);
    expect(page.messages).toEqual([]);
  });

  it("reports a name that is declared twice", async () => {
    const page = await dedukti("N : Type.\nN : Type.");
    expect(page.messages).toEqual(["test.dk:2:1: error: `N` is already declared in this module"]);
  });

  it("explains an arrow that has run into a name", async () => {
    const page = await dedukti("N : Type. a->b : N. s : N->N.");
    expect(page.messages).toEqual([expect.stringContaining("an arrow needs white space")]);
  });
});

describe("statements in Dedukti", () => {
  it("makes parameters part of the type", async () => {
    const page = await dedukti("N : Type. P : N -> Type. p (n : N) (h : P n) : P n.");
    const { statement, reading } = page.declaration("p");
    const text = statement && termText(statement, { syntax: reading.language.termSyntax });

    expect(signatureText(page.declaration("p"))).toBe("(n : N) -> (h : P n) -> P n");
    expect(text).toBe("n : N -> h : P n -> P n");
  });

  it("gives an associative and commutative symbol its binary type", async () => {
    const page = await dedukti("N : Type. z : N. defacu max [N, z]. def add : N -> N -> N.");
    expect(signatureText(page.declaration("max"))).toBe("N -> N -> N");
    expect(page.declaration("max").statement).toBe(page.declaration("add").statement);
  });
});
