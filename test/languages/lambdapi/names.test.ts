import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

const PRELUDE = "symbol N : TYPE; symbol z : N; symbol s : N → N; symbol P : N → TYPE;\n";

async function read(text: string) {
  const page = await render(PRELUDE + text, ".lp");
  expect(page.messages).toEqual([]);
  return page;
}

async function messages(text: string) {
  return (await render(PRELUDE + text, ".lp")).messages;
}

describe("names in Lambdapi's terms", () => {
  it.each([
    "symbol f ≔ λ x, x;",
    "symbol f ≔ λ x : N, x;",
    "symbol f : Π (y x : N), P x;",
    "symbol f [x] : P x;",
    "symbol f ≔ `s x, x;",
    "symbol f ≔ let x : N ≔ z in x;",
    "symbol f ≔ let g x ≔ x in g;",
    "assert x ⊢ x ≡ z;",
    "(x : N) inductive T : P x → TYPE ≔;",
  ])("binds the variable of %s", async (text) => {
    expect((await read(text)).binders("x")).toEqual([0, 0]);
  });

  it("binds a `let` in its body and not in its value", async () => {
    const page = await read("symbol x : N; symbol f ≔ let x ≔ x in x;");
    expect(page.binders("x")).toEqual([-1, 1, -1, 1]);
  });

  it("reads symbols, slashes and escapes as names, and reserves only whole words", async () => {
    const page = await read(
      "symbol / : N; symbol a→b : N; symbol {|in; b|} : N; type s / a→b {|in; b|};",
    );
    for (const name of ["/", "a→b", "{|in; b|}"]) {
      expect(page.link(name).target).toBe(page.declaration(name));
    }
  });

  it("takes `/** */` for documentation, but not a row of stars", async () => {
    const page = await read("/** prose /* nested */ */ /***** row *****/ /**/ // line\n");
    const kinds = page.reading.tokens.comments.map(({ kind }) => kind);
    expect(kinds).toEqual(["documentation", "block", "block", "line"]);
  });

  it("leads each digit of a numeral to its builtin, and ten to its own", async () => {
    const page = await read(`symbol one ≔ s z; symbol ten : N;
      builtin "0" ≔ z; builtin "1" ≔ one; builtin "10" ≔ ten; builtin "-" ≔ s; type s -101 10;`);
    const targets = ["-", "1", "0", "10"].map((digit) => page.link(digit).target.name);
    expect(targets).toEqual(["s", "one", "z", "ten"]);
  });

  it("reports a numeral that has no builtin", async () => {
    expect(await messages("type 77;")).toEqual([
      'test.lp:2:6: error: this numeral has no meaning without `builtin "7" ≔ …`',
    ]);
  });

  it("links what `notation`, `builtin`, `opaque` and `print` name", async () => {
    const page = await read('notation s prefix 1; builtin "succ" ≔ s; opaque s; print s;');
    expect(page.classes("s")).toEqual(Array(5).fill("constant definable-symbol"));
  });

  it("reads every query", async () => {
    await read(`flag "eta_equality" on; flag; debug +tu; debug; verbose 10; prover "E";
      prover_timeout 25; print; print unif_rule; print "text"; compute z; assertnot ⊢ z : N;`);
  });

  it("lets a search name what is not in scope", async () => {
    const page = await read(
      "search (name = far | concl >= generalize P $x) with hyp = near in Some.Where;",
    );
    expect([...page.classes("far"), ...page.classes("near")]).toEqual(["label", "label"]);
    expect(page.link("P").target).toBe(page.declaration("P"));
  });
});

describe("rules in Lambdapi", () => {
  it("gives each rule pattern variables of its own", async () => {
    const page = await read("rule s (s $x) ↪ $x with P (λ y, $x.[y]) ↪ $x.[z];");
    expect(page.binders("$x")).toEqual([0, 0, 2, 2]);
    expect(page.binders("y")).toEqual([0, 0]);
  });

  it("reports a pattern variable that the left side lacks, except in a unification rule", async () => {
    await read("unif_rule s $x ≡ z ↪ [ $x ≡ $y; $y ≡ z ];");
    expect(await messages("rule s $x ↪ $y;")).toEqual(["test.lp:2:13: error: unbound name `$y`"]);
  });

  it("reports a pattern variable outside a rule", async () => {
    expect(await messages("type $x;")).toEqual([expect.stringContaining("stands outside a rule")]);
  });

  it("knows `coerce`", async () => {
    const page = await read("coerce_rule coerce N N $x ↪ $x;");
    expect(page.classes("coerce")).toEqual(["builtin"]);
  });
});

describe("inductive types", () => {
  it("lets mutual types see one another, and gives each constructor its family", async () => {
    const page = await read("inductive E : TYPE ≔ e : O → E with O : TYPE ≔ | o : E → O | p : O;");
    expect(page.link("O").target).toBe(page.declaration("O"));
    expect(["e", "o", "p"].map((name) => page.declaration(name).family?.name)).toEqual([
      "E",
      "O",
      "O",
    ]);
  });

  it("links a use of the induction principle to an anchor of its own", async () => {
    const page = await read(
      "inductive B : TYPE ≔ b : B; inductive {|a b|} : TYPE ≔; type ind_B {|ind_a b|};",
    );
    expect(page.link("ind_B").href).toBe("test.html#symbol-ind_B");
    expect(page.link("{|ind_a b|}").target.kind.label).toBe("induction principle");
  });

  it("makes all that a private one declares private", async () => {
    const page = await read("private inductive B : TYPE ≔ b : B;");
    expect(["B", "b", "ind_B"].map((name) => page.declaration(name).exposition)).toEqual(
      Array(3).fill("private"),
    );
  });
});
