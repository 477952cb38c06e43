import { describe, expect, it } from "vitest";
import { afterPrelude } from "./prelude.js";

describe("constants", () => {
  it("gives each kind of declaration Beluga's anchor and class", async () => {
    const page = await afterPrelude(`
      a : type. b : a. schema c = a;
      inductive D : ctype = | E : D; stratified F : ctype = ;
      coinductive G : ctype = | H : G :: D; typedef I : ctype = D;
      rec j : D = E; proof k : D = solve E; let l = E; module M = struct end`);

    expect(page.messages).toEqual([]);
    expect(
      page.reading.declarations.map(({ anchor, kind }) => `${anchor} ${kind.className}`),
    ).toEqual([
      "lf-type-a lf-type-constant",
      "lf-term-b lf-term-constant",
      "schema-c context-schema",
      "ind-comp-type-D computation-inductive-type-constant",
      "comp-const-E computation-constructor",
      "strat-comp-type-F computation-stratified-type-constant",
      "comp-cotype-G computation-coinductive-type-constant",
      "comp-dest-H computation-destructor",
      "abbrev-I computation-abbreviation-type-constant",
      "theorem-j computation-program",
      "proof-k computation-program",
      "val-l computation-program",
      "module-M module",
    ]);
  });

  it("makes an old-style declaration a type if its classifier is a kind", async () => {
    const page = await afterPrelude("a : {n:nat} (tm -> type). b : (a z M).");
    expect(page.declaration("a").url).toBe("test.html#lf-type-a");
    expect(page.declaration("b").url).toBe("test.html#lf-term-b");
  });

  it("lets a value see the name that it shadows, and a function see itself", async () => {
    const page = await afterPrelude("let x = [|- z]; let x = x; rec x : [|- nat] = x;");
    expect(page.link("x", 0).href).toBe(page.declaration("x", 0).url);
    expect(page.link("x", 1).href).toBe(page.declaration("x", 2).url);
  });

  it("links forward within a mutual group", async () => {
    const page = await afterPrelude("LF a : type = | c : b -> a and b : type = ;");
    expect(page.link("b").href).toBe(page.declaration("b").url);
  });

  it("links the function in its totality annotation", async () => {
    const page = await afterPrelude("rec f : [|- nat] -> [|- nat] = / total n (f n) / fn m => m;");
    expect(page.link("f").href).toBe(page.declaration("f").url);
    expect(page.binders("n")).toEqual([1, 1]);
  });

  it("gives a constructor the family that it ends in, wherever it is declared", async () => {
    const page = await afterPrelude(`
      two : nat. sym : eq N M <- eq M N.
      inductive Box : ctype = | Put : {g:ctx} [g |- tm] -> Box;`);

    expect(["two", "sym", "Put"].map((name) => page.declaration(name).family?.name)).toEqual([
      "nat",
      "eq",
      "Box",
    ]);
  });
});

describe("variables", () => {
  it("gives each sort of variable its class", async () => {
    const page = await afterPrelude(`
      rec f : {g:ctx} {M:[g |- tm]} {#p:#[g |- tm]} {$S:$[g |- g]} [g, x:tm |- tm] -> [|- nat] =
        fn d => [|- z];`);

    expect(["g", "M", "#p", "$S", "x", "d"].map((name) => page.classes(name)[0])).toEqual(
      ["context", "meta", "parameter", "substitution", "lf", "computation"].map(
        (sort) => `variable ${sort}-variable`,
      ),
    );
  });

  it("learns from a use that `mlam` binds a context", async () => {
    const page = await afterPrelude("let f = mlam g => [g |- lam \\x. x];");
    expect(page.classes("g")).toEqual(Array(2).fill("variable context-variable"));
  });

  it("makes a free name one implicit parameter in each constructor", async () => {
    const page = await afterPrelude("LF le : nat -> nat -> type = | a : le N N | b : le z N;");
    expect(page.binders("N")).toEqual([0, 0, 2]);
  });

  it("lets a proof mention the implicit parameters of its statement", async () => {
    const page = await afterPrelude("rec f : (g:ctx) [g |- eq M M] = [g |- (refl : eq M M)];");
    expect(page.binders("g")).toEqual([0, 0, 0]);
    expect(page.binders("M")).toEqual([0, 0, 0, 0]);
  });

  it("lets a variable shadow a constant for as long as it is bound", async () => {
    const page = await afterPrelude("a : ({z:tm} eq z z) -> nat. let n = [|- z];");
    expect(page.binders("z")).toEqual([0, 0, 0, -1]);
  });

  it("binds a pattern's variables in its own arm only", async () => {
    const page = await afterPrelude(
      "let f = fn n => case n of [|- s N] => [|- N] | [|- N] => [|- N];",
    );
    expect(page.binders("N")).toEqual([0, 0, 2, 2]);
  });

  it("binds anew in a pattern, but not in the value of its `let`", async () => {
    const page = await afterPrelude("let f = mlam N => let [|- s N] = [|- N] in [|- N];");
    expect(page.binders("N")).toEqual([0, 1, 0, 1]);
  });

  it("sees a constant in a pattern although a variable outside shadows it", async () => {
    const page = await afterPrelude("let f = fn s => let [|- s N] = s in [|- N];");
    expect(page.messages).toEqual([]);
    expect(page.binders("s")).toEqual([0, -1, 0]);
  });

  it("takes a name in a pattern for a variable unless it is a constructor", async () => {
    const page = await afterPrelude(
      "inductive B : ctype = | T : B; let f = fun T => T | nat => nat;",
    );
    expect(page.binders("T")).toEqual([-1, -1, -1]);
    expect(page.binders("nat")).toEqual([0, 0]);
  });

  it("scopes a block's fields and a schema's parameters over what follows them", async () => {
    const page = await afterPrelude("schema c = some [m:tm] block x:tm, u:eq x m + eq m m;");
    expect(page.binders("x")).toEqual([0, 0]);
    expect(page.binders("m")).toEqual([0, 0, 2, 2]);
  });

  it("gives a Harpoon hypothetical its own assumptions", async () => {
    const page = await afterPrelude(`
      proof f : [|- nat] -> [|- nat] = intros { | n : [|- nat] ; split n as
        case z: { | n : [|- nat] ; solve n }
        case s: { N : (|- nat) | ; by f [|- N] as K unboxed; solve [|- K] } };`);

    expect(page.messages).toEqual([]);
    expect(page.binders("n")).toEqual([0, 0, 2, 2]);
    expect(page.classes("K")).toEqual(Array(2).fill("variable meta-variable"));
    expect(page.link("s").href).toBe("prelude.html#lf-term-s");
  });

  it("hides outer assumptions from a hypothetical", async () => {
    const page = await afterPrelude("proof f : [|- nat] = by [|- z] as n; intros { | ; solve n };");
    expect(page.messages).toEqual(["test.bel:1:57: error: unbound name `n`"]);
  });
});

describe("dotted names", () => {
  const MODULES = "module A = struct module B = struct t : type. end end\n";

  it("links each part to its own declaration", async () => {
    const page = await afterPrelude(`${MODULES} c : A.B.t.`);
    expect(["A", "B", "t"].map((name) => page.link(name).href)).toEqual(
      ["module-A", "module-B", "lf-type-t"].map((anchor) => `test.html#${anchor}`),
    );
  });

  it("leads through an abbreviation to the module itself", async () => {
    const page = await afterPrelude(`${MODULES} --abbrev A.B C. c : C.t.`);
    expect(page.link("C", -1).href).toBe("test.html#module-B");
  });

  it("does not export what a module opens", async () => {
    const page = await afterPrelude(`${MODULES}module D = struct --open A.B. c : t. end d : D.t.`);
    expect(page.messages).toEqual([
      "test.bel:2:48: error: unbound name `D.t`; did you mean `D.c`?",
    ]);
  });

  it("tells a projection from a module's member", async () => {
    const page = await afterPrelude("let f = [b:block (z:tm, u:eq z z) |- b.z];");
    expect(page.binders("b")).toEqual([0, 0]);
    expect(page.classes("z").at(-1)).toBe("label");
  });

  it("links observations, qualified or not, in expressions and copatterns", async () => {
    const page = await afterPrelude(`
      module S = struct coinductive T : ctype = | tl : T :: T; end --open S.
      rec f : T -> T = fun x .S.tl .tl => (f x .tl) .S.tl;`);

    expect(page.messages).toEqual([]);
    expect(page.classes("tl")).toEqual(Array(5).fill("constant computation-destructor"));
    expect(page.binders("x")).toEqual([0, 0]);
  });
});

describe("names in computations", () => {
  it("tells a `let`'s variables from those of a pattern in its value", async () => {
    const page = await afterPrelude("let a = let x = (case ? of x => x) in x;");
    expect(page.messages).toEqual([]);
    expect(page.binders("x")).toEqual([0, 1, 1, 0]);
  });

  it("takes a schema for a type", async () => {
    const page = await afterPrelude("rec f : ctx -> [|- nat] = ?;");
    expect(page.messages).toEqual([]);
    expect(page.link("ctx").href).toBe("prelude.html#schema-ctx");
  });

  it("lets `+` name a function", async () => {
    const page = await afterPrelude(
      "--infix + 5 left.\nrec + : [|- nat] -> [|- nat] -> [|- nat] = fn m, n => n + m;",
    );
    expect(page.messages).toEqual([]);
    expect(page.link("+", -1).href).toBe(page.declaration("+").url);
  });
});
