import { describe, expect, it } from "vitest";
import { typed } from "./support.js";

describe("refinement", () => {
  it("holds in its own branch, and in no other", async () => {
    const { of } = await typed(`
      rec f : [⊢ plus M N P] → [⊢ nat] = fn d ⇒ case d of
        | [⊢ plus/z] ⇒ f d
        | [⊢ plus/s D] ⇒ f d
        | [⊢ E] ⇒ f d;`);
    expect(of("d").slice(1)).toEqual([
      "[⊢ plus M N P]",
      "[⊢ plus z N N]",
      "[⊢ plus (s M₁) N (s P₁)]",
      "[⊢ plus M N P]",
    ]);
  });

  it("comes from the enclosing matches, and never from later ones", async () => {
    const { of } = await typed(`
      rec f : [⊢ plus M N P] → Vec [⊢ N] → [⊢ nat] = fn d, v ⇒
        let [⊢ D] = d in
        let [⊢ plus/z] = [⊢ D] in
        let n = f [⊢ D] v in
        case v of Nil ⇒ f [⊢ D] v;`);
    expect(of("D")).toEqual([
      "[⊢ plus M N P]",
      "[⊢ plus M N P]",
      "[⊢ plus z N N]",
      "[⊢ plus z z z]",
    ]);
  });

  it("ends with the expression that it is in", async () => {
    const { of } = await typed(`
      rec f : Vec [⊢ N] → Vec [⊢ N] * Vec [⊢ N] = fn v ⇒ (let Nil = v in v, v);`);
    expect(of("v").slice(2)).toEqual(["Vec [⊢ z]", "Vec [⊢ N]"]);
  });

  it("goes through the constructors of an inductive type", async () => {
    const { all } = await typed(`
      rec zip : Vec [⊢ N] → Vec [⊢ N] → Vec [⊢ N] = fn v, w ⇒ case v of
        | Nil ⇒ w
        | Cons x rest ⇒ let Cons y more = w in Cons x (zip rest more);`);
    expect(all.slice(3)).toEqual([
      "w : Vec [⊢ z]",
      "x : [⊢ tm]",
      "rest : Vec [⊢ N₁]",
      "y : [⊢ tm]",
      "more : Vec [⊢ N₁]",
      "w : Vec [⊢ s N₁]",
    ]);
  });

  it("reaches a context variable that is matched on", async () => {
    const { of } = await typed(`
      rec f : {g:ctx} [g ⊢ tm] → [⊢ nat] = mlam g ⇒ fn m ⇒ case [g] of
        | [] ⇒ f [] m
        | [h, x:tm] ⇒ f [h, x:tm] m;`);
    expect(of("m")).toEqual(["[g ⊢ tm]", "[⊢ tm]", "[h, x:tm ⊢ tm]"]);
    expect(of("h")).toEqual(["ctx", "ctx"]);
  });
});

describe("patterns with contexts", () => {
  it("types what stands under binders, and variables of blocks", async () => {
    const { of } = await typed(`
      rec f : (g:tctx) [g ⊢ oft M A[]] → [⊢ nat] = fn d ⇒ case d of
        | [g ⊢ #p.u] ⇒ f d
        | [g ⊢ oft/lam \\x. \\u. D] ⇒ f [g, b:block (x:tm, u:oft x _) ⊢ D[.., b.1, b.2]];`);
    expect(of("#p")).toEqual(["[g ⊢ block (x:tm, u:oft x A[])]"]);
    expect(of("d").at(-1)).toBe("[g ⊢ oft #p.1 A[]]");
    expect(of("D")[0]).toBe("[g, x:tm, u:oft x A₁[] ⊢ oft M₁[…, x] B₁[]]");
    expect(of("b")[0]).toBe("block (x:tm, u:oft x A₁[])");
  });

  it("gives a parameter variable the context that its substitution leaves it", async () => {
    const { of } = await typed(`
      rec f : (g:ctx) [g, x:tm ⊢ tm] → [g ⊢ tm] = fn m ⇒ case m of [g, x:tm ⊢ #p[..]] ⇒ [g ⊢ #p];`);
    expect(of("#p")).toEqual(["[g ⊢ tm]", "[g ⊢ tm]"]);
  });

  it("finds a block by its schema where only one fits, and does not choose among several", async () => {
    const { of, setbacks } = await typed(`
      schema mixed = some [A:tp] block (x:tm, u:oft x A) + block (y:tm, e:eq y y);
      rec f : (g:mixed) [g ⊢ eq M N] → [⊢ nat] = fn d ⇒ let [g ⊢ #p.2] = d in ?;
      rec k : (g:mixed) [g ⊢ tm] → [⊢ nat] = fn m ⇒ let [g ⊢ #q.1] = m in ?;`);
    expect(of("#p")).toEqual(["[g ⊢ block (y:tm, e:eq y y)]"]);
    expect(of("#q")).toEqual([]);
    expect(setbacks).toEqual(["k: nothing tells which block of its schema this is a part of"]);
  });

  it("takes a substitution apart", async () => {
    const { all, situations } = await typed(`
      rec f : (g:ctx) (h:ctx) {$S : $[h ⊢ g, x:tm]} [⊢ nat] = mlam $S ⇒
        case $[_ ⊢ $S] of $[h ⊢ $T, M] ⇒ [⊢ z];`);
    expect(all.slice(-2)).toEqual(["$T : $[h ⊢ g]", "M : [h ⊢ tm]"]);
    expect(situations[0].learnt).toEqual(["$S = $[h ⊢ $T, M]"]);
  });
});

describe("names", () => {
  it("takes those of a pattern's annotation", async () => {
    const { of } = await typed(`
      rec f : [⊢ plus M N P] → [⊢ nat] = fn d ⇒
        case d of [⊢ plus/s D] : [⊢ plus (s A) B (s C)] ⇒ f [⊢ D];`);
    expect(of("D")).toEqual(["[⊢ plus A B C]", "[⊢ plus A B C]"]);
  });

  it("takes those of a pattern's context", async () => {
    const { of } = await typed(`
      rec f : [x:tm, y:tm ⊢ eq x y] → [⊢ nat] = fn e ⇒ let [y:tm, x:tm ⊢ E] = e in ?;`);
    expect(of("E")).toEqual(["[y:tm, x:tm ⊢ eq y x]"]);
  });

  it.each([
    ["an mlam", "mlam M ⇒ f d [⊢ M]"],
    ["a pattern", "mlam K ⇒ let [⊢ M] = [⊢ s z] in f d [⊢ M]"],
  ])("gives another to a variable that %s hides", async (_, body) => {
    const { of } = await typed(`rec f : [⊢ plus M z M] → {N:[⊢ nat]} [⊢ nat] = fn d ⇒ ${body};`);
    expect(of("d")).toEqual(["[⊢ plus M z M]", "[⊢ plus M₁ z M₁]"]);
  });

  it("renames a bound variable that would capture the author's", async () => {
    const { of } = await typed(`
      rec f : {M:[⊢ nat]} ({N:[⊢ nat]} Vec [⊢ N] → Vec [⊢ M]) → [⊢ nat] = mlam N ⇒ fn k ⇒ ?;`);
    expect(of("k")).toEqual(["{N1 : [⊢ nat]} Vec [⊢ N1] → Vec [⊢ N]"]);
  });

  it("invents none that the proof has, and keeps each to one variable", async () => {
    const { of } = await typed(`
      rec f : Vec [⊢ N] → Vec [⊢ K] → [⊢ nat] → [⊢ nat] = fn v, w, n ⇒
        let Cons _ a = v in let Cons _ b = w in let [⊢ N₁] = n in f a b n;`);
    expect([of("a"), of("b")]).toEqual([
      ["Vec [⊢ N₂]", "Vec [⊢ N₂]"],
      ["Vec [⊢ N₃]", "Vec [⊢ N₃]"],
    ]);
  });
});

describe("situations", () => {
  it("gives the hypotheses, what was learnt and the goal, at each arrow and each hole", async () => {
    const { situations } = await typed(`
      rec f : {M:[⊢ nat]} [⊢ plus M z M] = mlam M ⇒ case [⊢ M] of
        | [⊢ z] ⇒ [⊢ plus/z]
        | [⊢ s K] ⇒ let [⊢ D] = f [⊢ K] in ?;`);
    const goal = "[⊢ plus (s K) z (s K)]";
    expect(situations).toEqual([
      { hypotheses: [], learnt: ["M = [⊢ z]"], goal: "[⊢ plus z z z]" },
      { hypotheses: ["K : [⊢ nat]"], learnt: ["M = [⊢ s K]"], goal },
      { hypotheses: ["K : [⊢ nat]", "D : [⊢ plus K z K]"], learnt: [], goal },
    ]);
  });

  it("says what a constructor teaches of a context", async () => {
    const { situations } = await typed(`
      inductive Length : {g:ctx} [⊢ nat] → ctype =
        | None : Length [] [⊢ z]
        | More : Length [g] [⊢ N] → Length [g, x:tm] [⊢ s N];
      rec f : (g:ctx) Length [g] [⊢ N] → [⊢ nat] = fn l ⇒ case l of None ⇒ [⊢ z] | More k ⇒ f k;`);
    expect(situations.map(({ learnt }) => learnt.toSorted())).toEqual([
      ["N = [⊢ z]", "g = []"],
      ["N = [⊢ s N₁]", "g = [g₁, x:tm]"],
    ]);
  });

  it("lists a name once, with its latest meaning", async () => {
    const { situations } = await typed("let n : [⊢ nat] = let x = Nil in let x = [⊢ z] in ?;");
    expect(situations[0].hypotheses).toEqual(["x : [⊢ nat]"]);
  });

  it("does not use one name for two variables in what was learnt", async () => {
    const { situations } = await typed(`
      rec f : {M:[⊢ nat]} Vec [⊢ M] → [⊢ nat] = mlam M ⇒ fn v ⇒ case [⊢ M] of [⊢ s M] ⇒ [⊢ M];`);
    expect(situations[0].hypotheses).toEqual(["v : Vec [⊢ s M]", "M : [⊢ nat]"]);
    expect(situations[0].learnt).not.toContain("M = [⊢ s M]");
  });
});
