import { describe, expect, it } from "vitest";
import { typeReport } from "../../src/check/types.js";
import { render } from "../support/render.js";

async function recordsOf(text: string, extension: string) {
  return typeReport((await render(text, extension)).project).records;
}

/** `x : A` for each occurrence whose type is known. */
async function typesOf(text: string, extension: string): Promise<string[]> {
  return (await recordsOf(text, extension)).map(({ name, type }) => `${name} : ${type}`);
}

describe("in Lambdapi", () => {
  const typesAfter = (text: string) =>
    typesOf(`symbol A : TYPE; symbol a : A; symbol P : A → TYPE; ${text}`, ".lp");

  it("parameters and binders have their written types, at each use", async () => {
    expect(await typesAfter("symbol f [x y : A] (p : P x) ≔ λ x : (A → A), x y;")).toEqual([
      ...["x : A", "y : A", "p : P x", "x : A"],
      ...["x : A → A", "x : A → A", "y : A"],
    ]);
  });

  it("`have` and `let` have theirs", async () => {
    const text = "symbol f : P a ≔ begin have h : P a { admit }; refine let b : A ≔ a in h end;";
    expect(await typesAfter(text)).toEqual(["h : P a", "b : A", "h : P a"]);
  });

  it("what has no whole written type has none", async () => {
    const text = `symbol f (_ : A) (u : _) v ≔ let g (w : A) : A ≔ a in g;
      symbol t : A → A ≔ begin assume x; set y ≔ x; refine y end;`;
    expect(await typesAfter(text)).toEqual(["w : A"]);
  });
});

describe("in Dedukti", () => {
  it("binders, parameters and a rule's context have their written types", async () => {
    const text = `A : Type. def f (x : A) : y : A -> A := z : A => x.
      def g : A -> A -> A. [u : A, v] g u v --> u.`;
    expect(await typesOf(text, ".dk")).toEqual([..."xyzxuuu"].map((name) => `${name} : A`));
  });

  it("a record lists the constants of the type, and not their modules", async () => {
    const [record] = await recordsOf("A : Type. def f (x : test.A -> A) := A.", ".dk");
    expect(record).toMatchObject({ source: "test.dk", line: 1, column: 18, type: "test.A -> A" });
    expect(record.uses.map(({ name }) => name)).toEqual(["A", "A"]);
  });
});

describe("in ACG", () => {
  it("a variable has the type that the checker gave it, with both arrows as written", async () => {
    const text = `signature S = o : type;
      d = lambda f g. f g : ((o => o) -> o) -> (o => o) -> o; end`;
    expect(await typesOf(text, ".acg")).toEqual([
      ...["f : (o => o) -> o", "g : o => o"],
      ...["f : (o => o) -> o", "g : o => o"],
    ]);
  });

  it("a term with an error has none", async () => {
    const text = "signature S = o : type; c : o; d = lambda x. c : o -> o; end";
    expect(await typesOf(text, ".acg")).toEqual([]);
  });

  it("a variable that is checked at two types has none", async () => {
    const text = (second: string) => `signature S = s, t : type; a : s -> s; b : t -> t; end
      signature T = o, p : type; end
      lexicon L (S) : T = s := o; t := ${second}; a, b := lambda x. x; end`;

    expect(await typesOf(text("o"), ".acg")).toEqual(["x : o", "x : o"]);
    expect(await typesOf(text("p"), ".acg")).toEqual([]);
  });
});

describe("in TPTP", () => {
  const DECLARATIONS = "tff(t, type, t: $tType). tff(p, type, p: t > $o).";

  it("a variable has its written type, or else the default", async () => {
    expect(await typesOf("thf(a, axiom, ! [F: ($i > $o)] : (F = F)).", ".p")).toEqual(
      Array(3).fill("F : $i > $o"),
    );
    expect(await typesOf("fof(a, axiom, ! [X] : q(X)).", ".p")).toEqual(["X : $i", "X : $i"]);
  });

  it("a clause's variable has the inferred type, if its uses tell", async () => {
    const text = `${DECLARATIONS} cnf(a, axiom, p(X) | Y = Y).`;
    expect(await typesOf(text, ".p")).toEqual(["X : t"]);
  });

  it("only written types are left after a conflict", async () => {
    const text = `${DECLARATIONS} tff(q, type, q: $int > $o).
      cnf(a, axiom, p(X) | q(X)). tff(b, axiom, ! [Y: t] : $true).`;
    expect(await typesOf(text, ".p")).toEqual(["Y : t"]);
  });
});
