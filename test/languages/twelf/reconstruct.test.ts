import { describe, expect, it } from "vitest";
import { typesAfter } from "../../support/types.js";

const PRELUDE = `
  nat : type.  z : nat.  s : nat -> nat.
  plus : nat -> nat -> nat -> type.
  plus/z : plus z N N.
  plus/s : plus M N P -> plus (s M) N (s P).
  tm : type.  app : tm -> tm -> tm.  lam : (tm -> tm) -> tm.
  eq : tm -> tm -> type.
  refl : eq E E.
  eq/lam : ({x:tm} eq (E x) (F x)) -> eq (lam E) (lam F).
  sym : eq E F -> eq F E -> type.
  even : nat -> type.
  half : even N -> nat -> type.
`;

const typed = (text: string) => typesAfter(PRELUDE, text, ".elf");

describe("variables", () => {
  it("gives a free variable its type at every occurrence", async () => {
    const { records } = await typed("c : plus M N P\n  -> plus N M P.");
    expect(records.map(({ line, column, name }) => `${line}:${column} ${name}`)).toEqual([
      ...["1:10 M", "1:12 N", "1:14 P"],
      ...["2:11 N", "2:13 M", "2:15 P"],
    ]);
    expect(new Set(records.map(({ type }) => type))).toEqual(new Set(["nat"]));
  });

  it("infers function types, and the types that binders leave out", async () => {
    const { all } = await typed("beta : {y} eq (app (lam [x] E x) y) (E y).");
    expect(all).toEqual(["y : tm", "x : tm", "E : tm → tm"]);
  });

  it("infers the type of a variable that is only applied to what is no variable", async () => {
    const { all } = await typed("c : eq (F z (lam [x] x)) (F (s z) G).");
    expect(all).toEqual(["F : nat → tm → tm", "x : tm", "G : tm"]);
  });

  it("shows a derivation's type in βη-short form, without implicit arguments", async () => {
    const { all } = await typed(`
      good : eq E F -> type.
      better : good D -> type.
      c : better (G : good (eq/lam [x] D x : eq (H x) (H x))) <- good (K : eq (lam [x] H x) (([y] y) L)).`);
    expect(all).toContain("G : good (eq/lam D)");
    expect(all).toContain("K : eq (lam H) L");
    expect(all).toContain("D : {x:tm} eq (H x) (H x)");
  });

  it("lets a later premise tell the type of an earlier variable", async () => {
    const { all } = await typed("c : sym D D' <- sym D' (_ : eq A (app B B)).");
    expect(all.slice(0, 2)).toEqual(["D : eq A (app B B)", "D' : eq (app B B) A"]);
  });

  it("solves a `_` where it can, and gives it a name where it cannot", async () => {
    const { all } = await typed("c : sym (D : eq _ A) (_ : eq _ (app B _)).");
    expect(all[0]).toBe("D : eq (app B X₁) A");
  });

  it("invents no name that the declaration or the signature has", async () => {
    const { all } = await typed("E₁ : tm.  c : sym D D' <- eq E₂ E₂.");
    expect(all.slice(0, 2)).toEqual(["D : eq E₃ F₁", "D' : eq F₁ E₃"]);
  });

  it("tells apart two bound variables of one name", async () => {
    const { of } = await typed("c : {x:tm} {d:eq x x} {x:tm} sym d d.");
    expect(of("d")).toEqual(["eq x x", "eq x1 x1", "eq x1 x1"]);
  });

  it("does not let a binder in a type capture a free variable", async () => {
    const { of } = await typed(`
      all : ({X:tm} eq X E) -> eq E E -> type.
      c : all D (_ : eq X X).`);
    expect(of("D")).toHaveLength(1);
    expect(of("D")[0]).toMatch(/^\{(?!X:)(\S+):tm\} eq \1 X$/);
  });

  it("writes operators as the author does, and lists each constant once for each time", async () => {
    const { records } = await typed(`
      @ : tm -> tm -> tm.  %infix left 5 @.
      == : tm -> tm -> type.  %infix none 3 ==.
      c : {d : A @ B @ (A @ B) == A} nat.`);
    expect(records[0].type).toBe("A @ B @ (A @ B) == A");
    expect(records[0].uses.map(({ name }) => name)).toEqual(["@", "@", "@", "=="]);
  });
});

describe("implicit parameters", () => {
  it("come in the order of first use", async () => {
    const { implicit } = await typed("c : plus P N M -> eq (lam E) (lam E).");
    expect(implicit("c")).toEqual(["P : nat", "N : nat", "M : nat", "E : tm → tm"]);
  });

  it("come after those that their types need, with what was left unknown among them", async () => {
    const { implicit } = await typed("c : half D M.");
    expect(implicit("c")).toEqual(["N₁ : nat", "D : even N₁", "M : nat"]);
  });

  it("are functions of the bound variables that they may depend on", async () => {
    const { implicit } = await typed("c : {x:tm} eq x _.");
    expect(implicit("c")).toEqual(["X₁ : tm → tm"]);
  });
});

describe("definitions", () => {
  it("infers the type of one that states none, and uses it later", async () => {
    const { all } = await typed(`
      one-plus = [d : plus z N N] plus/s d.
      sums : plus A B C -> plus A B C -> type.
      c : sums (one-plus (D : plus z K K)) E.`);
    expect(all).toContain("E : plus (s z) K (s K)");
  });

  it("unfolds one to compare types, but shows it folded", async () => {
    const { all, setbacks } = await typed(`
      two = s (s z).
      c : half (D : even two) z -> half (D : even (s (s _))) z.`);
    expect(all).toEqual(["D : even two"]);
    expect(setbacks).toEqual([]);
  });

  it("learns nothing from an argument that a definition drops", async () => {
    const { all, setbacks } = await typed(`
      const = [x:nat] [y:nat] x.
      c : half (D : even (const A B)) z -> half (D : even (const A C)) z -> half (D : even A) z.`);
    expect(all).toContain("D : even (const A B)");
    expect(setbacks).toEqual([]);
  });

  it("expands an abbreviation, also one of a type", async () => {
    const { all } = await typed(`
      %abbrev id = lam [x] x.
      %abbrev same = [e] eq e e.
      c : {d : same id} sym d d.`);
    expect(all).toContain("d : eq (lam ([x] x)) (lam ([x] x))");
  });

  it("sees a function type through the definition of a type", async () => {
    const { all } = await typed("unary : type = tm -> tm.  c : {f:unary} eq (f A) A.");
    expect(all).toEqual(["f : unary", "A : tm"]);
  });

  it("takes the constant that a name meant where it was used", async () => {
    const { all } = await typed(`
      p : nat -> type.  c : p A.
      p : tm -> type.   d : p B.`);
    expect(all).toEqual(["A : nat", "B : tm"]);
  });
});

describe("directives", () => {
  it("types the variables of a %theorem", async () => {
    const { all } = await typed(`
      %theorem comm : forall* {M} {N} {P} forall {D : plus M N P} exists {E : plus N M P} true.`);
    expect(all).toEqual(["M : nat", "N : nat", "P : nat", "D : plus M N P", "E : plus N M P"]);
  });

  it("types the clauses of a %theorem, whose forall* are implicit", async () => {
    const { all, setbacks } = await typed(`
      %theorem flip : forall* {A} {B} forall {D : eq A B} exists {E : eq B A} true.
      - : flip (F : eq X (app Y Y)) G.`);
    expect(all).toContain("G : eq (app Y Y) X");
    expect(setbacks).toEqual([]);
  });

  it("types the variables of a %block", async () => {
    const { all } = await typed("%block b : some {E} block {x} {d : eq x E}.");
    expect(all).toEqual(["E : tm", "x : tm", "d : eq x E"]);
  });

  it("types the variables of a %query and of a %solve", async () => {
    const { all } = await typed("%query 1 * plus z z N.  %solve d : eq (lam F) (lam [x] x).");
    expect(all).toEqual(["N : nat", "F : tm → tm", "x : tm"]);
  });

  it("does not take what a %solve looks for to hold of everything", async () => {
    const { of, setbacks } = await typed(`
      %solve d : plus z z N.
      sums : plus A B C -> plus A B C -> type.
      c : sums d E.`);
    expect(of("E")).toEqual([]);
    expect(setbacks).toEqual(["c: the type of `d` is not known"]);
  });
});

describe("constraint domains", () => {
  it("knows the sorts of operators and literals", async () => {
    const { all, setbacks } = await typed(`
      %use inequality/rationals.  %use equality/strings.
      price : string -> rational -> type.
      c : {d : price (S ++ "s") (X + 1/2)} {e : X > Y} price T 3.`);
    expect(all).toEqual([
      'd : price (S ++ "s") (X + 1/2)',
      "S : string",
      "X : rational",
      "e : X > Y",
      "Y : rational",
      "T : string",
    ]);
    expect(setbacks).toEqual([]);
  });

  it("does not take the operands of equal sums to be equal", async () => {
    const { all, setbacks } = await typed(`
      %use equality/integers.
      size : integer -> type.
      both : size (X + Y) -> size X -> type.
      c : both (D : size (1 + 2)) E <- plus N N N.`);
    expect(all.filter((each) => each.startsWith("E :"))).toEqual([]);
    expect(all).toContain("N : nat");
    expect(setbacks).toEqual([expect.stringContaining("c: sigdoc cannot tell how to make")]);
  });

  it("shows no type for a proof about numerals", async () => {
    const { of, setbacks } = await typed(`
      %use inequality/integers.
      same : X >= Y -> X >= Y -> type.
      c : same 3>=0 D.`);
    expect(of("D")).toEqual([]);
    expect(setbacks).toEqual(["c: the type of `3>=0` is not known"]);
  });

  it("tells a machine word from a proof about such words", async () => {
    const { all, setbacks } = await typed("%use word32.  c : + 1 2 N.  d : prove+ 1 2 3 1+2.");
    expect(all).toEqual(["N : word32"]);
    expect(setbacks).toEqual([expect.stringMatching(/^d: the type of .* is not known/)]);
  });
});

describe("what cannot be reconstructed", () => {
  it("shows nothing of a declaration with a clash, and goes on with the next", async () => {
    const { all, setbacks } = await typed("bad : plus A B B -> eq A C.  good : even N.");
    expect(all).toEqual(["N : nat"]);
    expect(setbacks).toEqual(["bad: `nat` does not fit `tm`"]);
  });

  it("never makes two free variables equal", async () => {
    const { all, setbacks } = await typed("bad : sym (refl : eq A B) D.");
    expect(all).toEqual([]);
    expect(setbacks).toEqual([expect.stringContaining("does not fit `eq A B`")]);
  });

  it("shows nothing of a declaration that uses one that failed", async () => {
    const { all, setbacks } = await typed("bad : even lam -> type.  user : bad D <- even N.");
    expect(all).toEqual([]);
    expect(setbacks[1]).toBe("user: the type of `bad` is not known");
  });

  it("hides the types that a stuck constraint could change, and leaves the others", async () => {
    const { all, setbacks } = await typed(`
      subst : eq (F E) (F E) -> eq E E -> eq (lam F) (lam F) -> type.
      c : subst (D : eq (app A A) (app A A)) (G : eq A A) H <- even N.`);
    expect(all).toContain("N : nat");
    expect(all).toContain("D : eq (app A A) (app A A)");
    expect(all.filter((each) => each.startsWith("H :"))).toEqual([]);
    expect(setbacks).toEqual([expect.stringContaining("c: sigdoc cannot tell how to make")]);
  });

  it.each([
    ["c : {x} nat.", "nothing tells the type of one of its variables"],
    ["c : even (z z).", "`nat` is no function type"],
    ["c : even (F F).", "does not fit"],
    ["c : {x:tm} sym (D : eq x x) D.", "does not fit"],
    ["c : plus z z.", "does not fit"],
  ])("gives up on %s", async (text, reason) => {
    const { all, setbacks } = await typed(text);
    expect(all).toEqual([]);
    expect(setbacks).toEqual([expect.stringContaining(reason)]);
  });
});
