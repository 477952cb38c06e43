import { describe, expect, it } from "vitest";
import { typed } from "./support.js";

describe("LF declarations", () => {
  it("types free and bound variables as in Twelf, with no boxes", async () => {
    const { all, implicit } = await typed(`
      LF good : oft M A → type =
        | good/lam : ({x:tm} {u:oft x B} good (D x u)) → good (oft/lam \\x. \\u. D x u);`);
    expect(implicit("good")).toEqual(["M : tm", "A : tp"]);
    expect(all).toContain("u : oft x B");
    expect(all.at(-1)).toMatch(/^D : \{x:tm\} oft x B → oft \(\S+ x\) \S+$/);
  });

  it("writes a function type with an arrow", async () => {
    const { all } = await typed("eta : eq (lam \\x. M x) (lam M).");
    expect(all).toEqual(["x : tm", "M : tm → tm"]);
  });

  it("types the variables of a schema", async () => {
    const { all } = await typed(
      "schema both = tm + some [A:tp] block (x:tm, u:oft x A, e:eq x x);",
    );
    expect(all).toEqual(["A : tp", "x : tm", "u : oft x A", "e : eq x x"]);
  });
});

describe("statements", () => {
  it("gives a free meta-variable the context in which it stands", async () => {
    const { all } = await typed(
      "rec f : (g:ctx) [g, x:tm ⊢ eq K[.., x] M[..]] → [g ⊢ oft M A[]] → [⊢ plus N z N] = ?;",
    );
    expect(all).toEqual([
      "g : ctx",
      "x : tm",
      "K : [g, x:tm ⊢ tm]",
      "M : [g ⊢ tm]",
      "A : [⊢ tp]",
      "N : [⊢ nat]",
    ]);
  });

  it("lists implicit parameters, each after those that its type needs", async () => {
    const { implicit } = await typed("rec f : (g:ctx) [g ⊢ oft M A[]] → Vec [⊢ N] = ?;");
    expect(implicit("f")).toEqual(["A : [⊢ tp]", "N : [⊢ nat]", "g : ctx", "M : [g ⊢ tm]"]);
  });

  it("types parameter and substitution variables", async () => {
    const { all } = await typed(`
      rec f : {g:ctx} {h:ctx} {#p : #[g ⊢ tm]} {$S : $[h ⊢ g]} [h ⊢ eq #p[$S] M[$S]] → [⊢ nat] =
        mlam g, h, #p, $S ⇒ fn d ⇒ ?;`);
    expect(all.slice(2)).toEqual([
      "#p : [g ⊢ tm]",
      "$S : $[h ⊢ g]",
      "M : [g ⊢ tm]",
      "d : [h ⊢ eq #p[$S] M[$S]]",
    ]);
  });

  it.each([
    ["", "[g ⊢ oft M X₁[]]"],
    ["--nostrengthen", "[g ⊢ oft M X₁]"],
  ])("after '%s', gives an unknown type the context in %s", async (pragma, type) => {
    const { of } = await typed(`${pragma}\nrec f : (g:ctx) [g ⊢ oft M _] → [⊢ nat] = fn d ⇒ ?;`);
    expect(of("d")).toEqual([type]);
  });

  it("types the indices of an inductive type, contexts among them", async () => {
    const { all } = await typed(`
      inductive Length : {g:ctx} [⊢ nat] → ctype =
        | More : Length [h] [⊢ N] → Length [h, x:tm] [⊢ s N];`);
    expect(all).toEqual(["g : ctx", "h : ctx", "N : [⊢ nat]", "x : tm"]);
  });

  it("expands a typedef", async () => {
    const { of } = await typed(`
      typedef Two : {N:[⊢ nat]} ctype = Vec [⊢ N] * Vec [⊢ s N];
      rec f : Two [⊢ z] → [⊢ nat] = fn p ⇒ ?;`);
    expect(of("p")).toEqual(["Vec [⊢ z] * Vec [⊢ s z]"]);
  });

  it("infers the type of a value for those who use it", async () => {
    const { of } = await typed(`
      let one = Cons [⊢ lam \\x. x] Nil;
      rec f : [⊢ nat] → [⊢ nat] = fn n ⇒ let v = one in n;`);
    expect(of("v")).toEqual(["Vec [⊢ s z]"]);
  });

  it("names constants and operators as they can be named at that place", async () => {
    const { of, records } = await typed(`
      module A = struct
        --infix + 5 left.
        LF e : type = | + : e → e → e;
        LF ok : e → type = ;
      end;
      rec f : [⊢ A.ok (X A.+ Y)] → [⊢ nat] = fn d ⇒ ?;
      --open A.
      rec g : [⊢ ok (X + Y + (X + Y))] → [⊢ nat] = fn d ⇒ ?;`);
    expect(of("d")).toEqual(["[⊢ A.ok (X A.+ Y)]", "[⊢ ok (X + Y + (X + Y))]"]);
    expect(records.find(({ name }) => name === "d")?.uses).toEqual([
      { name: "ok", kind: "lf-type-constant" },
      { name: "+", kind: "lf-term-constant" },
    ]);
  });
});

describe("a declaration that cannot be reconstructed", () => {
  it("takes with it only the branches that use it", async () => {
    const { all, setbacks } = await typed(`
      LF odd : nat → type = | bad : odd (lam F) | one : odd (s z);
      rec f : [⊢ odd N] → [⊢ nat] = fn d ⇒ case d of [⊢ bad] ⇒ f d | [⊢ one] ⇒ f d;`);
    expect(all).toEqual(["N : [⊢ nat]", "d : [⊢ odd N]", "d : [⊢ odd (s z)]"]);
    expect(setbacks).toEqual(["bad: `tm` does not fit `nat`", "f: the type of `bad` is not known"]);
  });

  it("shows nothing of a proof whose statement has a clash", async () => {
    const { all, setbacks } = await typed("rec f : [⊢ eq M z] → [⊢ nat] → [⊢ nat] = fn d, n ⇒ n;");
    expect(all).toEqual([]);
    expect(setbacks).toEqual(["f: `nat` does not fit `tm`"]);
  });

  it("is not even tried where the author says that it is wrong", async () => {
    const { all, setbacks } = await typed("--not\nrec f : [⊢ tm] → [⊢ nat] = fn m ⇒ m;");
    expect([...all, ...setbacks]).toEqual([]);
  });
});
