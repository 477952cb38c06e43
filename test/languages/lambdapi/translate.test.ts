import { describe, expect, it } from "vitest";
import { signatureText } from "../../../src/html/excerpt.js";
import { termText } from "../../../src/terms/print/print.js";
import { render } from "../../support/render.js";

const PRELUDE = `symbol N : TYPE; symbol a : N; symbol b : N;
  symbol Prop : TYPE; builtin "Prop" ≔ Prop; symbol π : Prop → TYPE; builtin "P" ≔ π;
  symbol + : N → N → N; notation + infix left 6.5;
  symbol * : N → N → N; notation * infix right 6.75;
  symbol - : N → N; notation - prefix 7;
  symbol ! : N → N; notation ! postfix 8;
  symbol = [t : N] : N → N → Prop; notation = infix -1;
  symbol all [t : N] : (N → Prop) → Prop; notation all quantifier;
  symbol pick : N → Π [t : N], N → N;
  symbol same ≔ λ [t : N] x, x;
  builtin "0" ≔ a;\n`;

async function read(text: string) {
  const page = await render(PRELUDE + text, ".lp");
  expect(page.messages).toEqual([]);
  return page;
}

async function statementOf(text: string, name: string) {
  const { statement, reading } = (await read(text)).declaration(name);
  return statement && termText(statement, { syntax: reading.language.termSyntax });
}

describe("Lambdapi's terms", () => {
  it.each([
    ["a + b + a", "(+) ((+) a b) a"],
    ["a + b * a * b", "@+ a (@* b (@* a b))"],
    ["- a ! + b", "@+ (@- (@! a)) b"],
    ["a test.+ b", "a + b"],
    ["a = b", "@= _ a b"],
    ["(=) [a] b b", "@= a b b"],
    ["pick a b", "@pick a _ b"],
    ["(pick a) [b] b", "@pick a b b"],
    ["same", "@same _"],
    ["`all x y, x = y", "@all _ (λ u, all (λ v, u = v))"],
    ["let f x ≔ x in f a", "(λ f, f a) (λ x, x)"],
    ["λ (+ : N), + a", "λ f : N, f a"],
    ["0", "a"],
  ])("reads %s as %s", async (written, meant) => {
    const page = await read(`symbol written ≔ ${written}; symbol meant ≔ ${meant};`);
    expect(page.declaration("written").definition).toBeDefined();
    expect(page.declaration("written").definition?.shape).toBe(
      page.declaration("meant").definition?.shape,
    );
  });

  it("reports operators that need parentheses or an operand", async () => {
    const page = await render(`${PRELUDE}type a = b = a; type + a b;`, ".lp");
    expect(page.messages).toEqual([
      expect.stringContaining("`=` is not associative"),
      expect.stringContaining("`+` has nothing on its left"),
    ]);
  });

  it("shows parameters in the signature and in the statement", async () => {
    const text = "symbol law [x] (y : N) (h : π (x = y)) : π (y = x);";
    expect(signatureText((await read(text)).declaration("law"))).toBe(
      "Π [x] (y : N) (h : π (x = y)), π (y = x)",
    );
    expect(await statementOf(text, "law")).toBe("Π [x], Π y : N, Π h : π (x = y), π (y = x)");
  });

  it("makes an inductive type's parameters implicit in its constructors only", async () => {
    const page = await read("(t : N) inductive L : TYPE ≔ more : L t → L t;");
    expect(page.declaration("L").implicitArguments).toEqual([false]);
    expect(page.declaration("more").implicitArguments).toEqual([true, false]);
    expect(signatureText(page.declaration("L"))).toBe("Π (t : N), TYPE");
    expect(signatureText(page.declaration("more"))).toBe("Π [t : N], L t → L t");
  });

  it("gives up on a term whose shared types would double at each level", async () => {
    const type = `${"Π (x y : ".repeat(60)}N${"), N".repeat(60)}`;
    expect((await read(`symbol huge : ${type};`)).declaration("huge").statement).toBeUndefined();
  });
});

describe("an induction principle", () => {
  it("has a hypothesis under the binders of a functional argument", async () => {
    expect(await statementOf("inductive O : TYPE ≔ o : O | lim : (N → O) → O;", "ind_O")).toBe(
      "Π p : O → Prop, π (p o) → (Π x : N → O, (Π x1 : N, π (p (x x1))) → π (p (lim x))) → Π x : O, π (p x)",
    );
  });

  it("takes the parameters once, and passes the indices to the predicate", async () => {
    const text = "(t : N) inductive V : N → TYPE ≔ up n : V t n → V t (- n);";
    expect(await statementOf(text, "ind_V")).toBe(
      "Π t : N, Π p : Π x : N, V t x → Prop, (Π n, Π x : V t n, π (p n x) → π (p (- n) (up n x))) → Π x : N, Π x1 : V t x, π (p x x1)",
    );
  });

  it("has a predicate for each of mutual types", async () => {
    expect(await statementOf("inductive E : TYPE ≔ e : O → E with O : TYPE ≔;", "ind_O")).toBe(
      "Π p0 : E → Prop, Π p1 : O → Prop, (Π x : O, π (p1 x) → π (p0 (e x))) → Π x : O, π (p1 x)",
    );
  });
});
