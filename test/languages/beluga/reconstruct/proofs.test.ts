import { describe, expect, it } from "vitest";
import { typed } from "./support.js";

describe("expressions", () => {
  it("types what fn, mlam and let bind, in the proof's own names", async () => {
    const { all } = await typed(`
      rec f : {M:[⊢ nat]} Vec [⊢ M] → [⊢ plus M z M] =
        mlam K ⇒ fn v ⇒ let d = f [⊢ s K] (Cons [⊢ lam \\x. x] v) in let [⊢ D] = f _ v in [⊢ D];`);
    expect(all).toEqual([
      "M : [⊢ nat]",
      "K : [⊢ nat]",
      "v : Vec [⊢ K]",
      "d : [⊢ plus (s K) z (s K)]",
      "x : tm",
      "D : [⊢ plus K z K]",
    ]);
  });

  it("makes tuples and takes them apart", async () => {
    const { all } = await typed(`
      rec f : Vec [⊢ z] * [⊢ tm] → [⊢ nat] = fn p ⇒ let (v, m) = p in let q = (Cons m v, [⊢ z]) in ?;`);
    expect(all.slice(1)).toEqual(["v : Vec [⊢ z]", "m : [⊢ tm]", "q : Vec [⊢ s z] * [⊢ nat]"]);
  });

  it("types the patterns of a fun, where a later one depends on an earlier", async () => {
    const { all } = await typed(`
      rec f : {N:[⊢ nat]} Vec [⊢ N] → [⊢ nat] = fun [⊢ z] v ⇒ f _ v | [⊢ s K] w ⇒ f _ w;`);
    expect(all.slice(1)).toEqual(["v : Vec [⊢ z]", "K : [⊢ nat]", "w : Vec [⊢ s K]"]);
  });

  it("makes and defines the observations of a coinductive type", async () => {
    const { all, situations } = await typed(`
      coinductive From : [⊢ nat] → ctype =
        | Head : From [⊢ N] :: Vec [⊢ N]
        | Tail : From [⊢ N] :: From [⊢ s N];
      rec from : Vec [⊢ N] → From [⊢ N] = fun v .Head ⇒ v | v .Tail ⇒ from (Cons [⊢ lam \\x. x] v);
      rec second : From [⊢ z] → Vec [⊢ s z] = fn t ⇒ let u = t .Tail in let w = u .Head in w;`);
    expect(situations.map(({ goal }) => goal)).toEqual(["Vec [⊢ N]", "From [⊢ s N]"]);
    expect(all.slice(-2)).toEqual(["u : From [⊢ s z]", "w : Vec [⊢ s z]"]);
  });

  const APPLY = "rec apply : (Vec [⊢ N] → Vec [⊢ N]) → Vec [⊢ N] → Vec [⊢ N] = fn k, v ⇒ k v;";

  it("types a function that is an argument by the arguments after it", async () => {
    const { of } = await typed(`${APPLY} let none : [⊢ nat] = let r = apply (fn a ⇒ a) Nil in ?;`);
    expect(of("a")).toEqual(["Vec [⊢ z]", "Vec [⊢ z]"]);
  });

  it.each([
    ["another function", "let r = both (fn a ⇒ a) (fn b ⇒ b) in ?"],
    ["an outer call", "two (make (fn a ⇒ a)) Nil"],
    ["a later let", "let a = Cons [⊢ lam \\x. x] in let n = [⊢ z] in let r = a Nil in n"],
  ])("does not show as a variable an index that only %s tells", async (_, body) => {
    const { all } = await typed(`
      rec both : (Vec [⊢ N] → Vec [⊢ N]) → (Vec [⊢ N] → Vec [⊢ z]) → Vec [⊢ N] = ?;
      rec make : (Vec [⊢ N] → Vec [⊢ N]) → Vec [⊢ N] = ?;
      rec two : Vec [⊢ N] → Vec [⊢ N] → [⊢ nat] = ?;
      let result : [⊢ nat] = ${body};`);
    expect(all).toContain("N : [⊢ nat]");
    expect(all.filter((each) => each.includes("N₁"))).toEqual([]);
  });
});

describe("Harpoon", () => {
  it("reads each step in the context that the script states", async () => {
    const { all, situations } = await typed(`
      proof f : {N : [⊢ nat]} [⊢ plus N z N] = / total 1 /
      intros { N : (⊢ nat) | ; split [⊢ N] as
        case z: { | ; solve [⊢ plus/z] }
        case s: { K : (⊢ nat) | v : Vec [⊢ K] ;
          by f [⊢ K] as D unboxed; by [⊢ plus/s D] as d boxed; ? } };`);
    const hypotheses = [
      "K : [⊢ nat]",
      "v : Vec [⊢ K]",
      "D : [⊢ plus K z K]",
      "d : [⊢ plus (s K) z (s K)]",
    ];
    expect(all).toEqual(["N : [⊢ nat]", ...hypotheses]);
    expect(situations).toEqual([{ hypotheses, learnt: [], goal: undefined }]);
  });
});

describe("what cannot be reconstructed", () => {
  it("gives up a branch at a clash, keeps what was settled before it, and goes on", async () => {
    const { all, setbacks } = await typed(`
      rec f : [⊢ plus M N P] → [⊢ nat] = fn d ⇒ case d of
        | [⊢ refl] ⇒ let [⊢ Never] = f d in [⊢ Never]
        | [⊢ plus/s D] ⇒ let [⊢ Clashing] = f [⊢ z] in let [⊢ After] = f d in [⊢ After]
        | [⊢ plus/z] ⇒ let [⊢ Next] = f d in [⊢ Next];`);
    expect(all.slice(3)).toEqual([
      "d : [⊢ plus M N P]",
      "D : [⊢ plus M₁ N P₁]",
      "Next : [⊢ nat]",
      "d : [⊢ plus z N N]",
    ]);
    expect(setbacks).toEqual([
      "f: `eq M₁ M₁` does not fit `plus M N P`",
      expect.stringContaining("f: `nat` does not fit `plus "),
    ]);
  });

  it("refines nothing outside a pattern", async () => {
    const { setbacks } = await typed("rec f : Vec [⊢ N] → Vec [⊢ z] = fn v ⇒ v;");
    expect(setbacks).toEqual(["f: `Vec [⊢ N]` does not fit `Vec [⊢ z]`"]);
  });

  const OPEN = `
    rec open : {M:[x:tm ⊢ tm]} {N:[⊢ tm]} [⊢ eq M[N] M[N]] → [x:tm ⊢ eq M M] = ?;
    rec f : [⊢ eq (app A A) (app A A)] → [⊢ nat] → [⊢ nat] = fn d, n ⇒`;

  it("hides the types that a stuck constraint could change, and leaves the others", async () => {
    const { of, setbacks } = await typed(
      `${OPEN} let e = open _ _ d in let k = n in let j = e in k;`,
    );
    expect([...of("e"), ...of("j")]).toEqual([]);
    expect(of("k")).toEqual(["[⊢ nat]", "[⊢ nat]"]);
    expect(of("d")).toEqual(["[⊢ eq (app A A) (app A A)]", "[⊢ eq (app A A) (app A A)]"]);
    expect(setbacks).toEqual([expect.stringContaining("f: an equation under a substitution")]);
  });

  it.each(["[x:tm ⊢ E]", "[x:tm ⊢ E] : [x:tm ⊢ eq K K]", "[x:tm ⊢ E] : [x:tm ⊢ eq (app _ _) _]"])(
    "still hides them after a match with %s",
    async (pattern) => {
      const { of } = await typed(
        `${OPEN} let e = open _ _ d in case e of ${pattern} ⇒ let j = e in n;`,
      );
      expect(of("n")).toHaveLength(2);
      expect(of("j").filter((type) => type.includes("₁"))).toEqual([]);
    },
  );
});
