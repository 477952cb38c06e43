import { describe, expect, it } from "vitest";
import { typesAfter } from "../../../support/types.js";

const PRELUDE = String.raw`
  LF tm : type = | app : tm → tm → tm | lam : (tm → tm) → tm;
  LF same : tm → tm → type = | refl : same M M;
  schema ctx = tm;
  inductive Good : (g:ctx) [g ⊢ tm] → ctype =
    | App : Good [g ⊢ M] → Good [g ⊢ N] → Good [g ⊢ app M N]
    | Lam : Good [g, x:tm ⊢ M] → Good [g ⊢ lam \x. M];`;

const typed = (text) => typesAfter(PRELUDE, text, ".bel");

describe("a match under a substitution variable", () => {
  const back = (turnstile) => `
    rec back : (g:ctx) (h:ctx) {$R:$[h ${turnstile} g]} {T:[g ⊢ tm]} Good [h ⊢ T[$R]] → Good [g ⊢ T] =
      mlam $R, T ⇒ fn d ⇒ case d of
      | App a b ⇒ let c = back $[_ ⊢ $R] [_ ⊢ _] a in ?;`;

  it("is followed where the variable is a renaming", async () => {
    const { of, situations, setbacks } = await typed(back("⊢#"));
    expect(setbacks).toEqual([]);
    expect(of("$R")[0]).toBe("$[h ⊢# g]");
    expect(of("b")).toEqual(["Good [h ⊢ T₂[$R]]"]);
    expect(of("c")).toEqual(["Good [g ⊢ T₁]"]);
    expect(situations[0].learnt).toEqual(["T = [g ⊢ app T₁ T₂]"]);
  });

  it("shows nothing where the substitution itself could have brought the constructor", async () => {
    const { of, setbacks } = await typed(back("⊢"));
    expect(of("b")).toEqual([]);
    expect(setbacks[0]).toMatch(/no single solution/);
  });
});

describe("how a type is written", () => {
  it("shows a substitution under a λ only where Beluga needs one", async () => {
    const { of } = await typed(String.raw`
      rec f : (g:ctx) Good [g ⊢ lam \x. M] → Good [g ⊢ lam \x. N[..]] → [⊢ tm] = fn d, e ⇒ ?;`);
    expect([...of("d"), ...of("e")]).toEqual([
      String.raw`Good [g ⊢ lam (\x. M)]`,
      String.raw`Good [g ⊢ lam (\x. N[…])]`,
    ]);
  });

  it("gives what `mlam _` binds the name that the statement has for it", async () => {
    const { of } = await typed(
      "rec f : {g:ctx} {M:[g ⊢ tm]} Good [g ⊢ M] → [⊢ tm] = mlam _, _ ⇒ fn d ⇒ ?;",
    );
    expect(of("d")).toEqual(["Good [g ⊢ M]"]);
  });

  it("puts no box around the arguments of an LF family in a declaration or a schema", async () => {
    const { of } = await typed(`
      LF both : type = | mk : {D:same (app M N) N} both;
      schema pairs = some [t:tm] block (x:tm, u:same x t);`);
    expect([...of("D"), ...of("u")]).toEqual(["same (app M N) N", "same x t"]);
  });
});
