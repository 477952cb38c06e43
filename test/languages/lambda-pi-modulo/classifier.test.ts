import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

const LOGIC = `constant symbol Prop : TYPE; symbol π : Prop → TYPE; builtin "P" ≔ π;
  constant symbol ⊤ : Prop; symbol Holds p ≔ π p;`;

async function describeLast(text: string, extension: string) {
  const page = await render(text, extension);
  const { kind, gaps, isTheorem } = page.declaration("it");
  expect(page.messages).toEqual([]);
  expect(isTheorem).toBe(kind.label === "theorem");
  return [kind.label, ...gaps.map((gap) => gap.kind.name)].join(", ");
}

describe("the kind and gaps of a symbol", () => {
  it.each([
    ["symbol it : Prop → TYPE;", "type"],
    ["constant symbol it : Prop;", "constant"],
    ["symbol it : Prop → Prop;", "definable symbol"],
    ["symbol it ≔ ⊤;", "definition"],
    ["opaque symbol it : TYPE ≔ Prop;", "definition"],
    ["symbol it : Π p, π p → (π p);", "axiom, axiom"],
    ["symbol it : Holds ⊤;", "axiom, axiom"],
    ["symbol it : π ⊤ begin end;", "axiom, axiom"],
    ["symbol it p : π p → π p ≔ λ h, h;", "theorem"],
    [
      "opaque symbol it : π ⊤ ≔ begin induction { admit } { try admit } end;",
      "theorem, admit, admit",
    ],
    ["opaque symbol it : π ⊤ ≔ begin admitted;", "theorem, admit"],
    ['opaque symbol it : π ⊤ ≔ begin why3 "E" end;', "theorem, axiom"],
    ['constant symbol it : Prop; builtin "admit" ≔ it;', "constant"],
    ["inductive T : Prop → TYPE ≔ it : T ⊤;", "constructor"],
  ])("follow from %s in Lambdapi", async (text, expected) => {
    expect(await describeLast(LOGIC + text, ".lp")).toBe(expected);
  });

  it.each([
    ["it : N -> Type.", "type"],
    ["it : N.", "constant"],
    ["def it : N -> N.", "definable symbol"],
    ["def it := z.", "definition"],
    ["thm it : N := z.", "theorem"],
    ["it : Even z.", "constant"],
    ["it : Even z. thm again : Even z := it.", "axiom, axiom"],
    ["it : N. thm again : N := it.", "axiom, axiom"],
  ])("follow from %s in Dedukti", async (text, expected) => {
    expect(await describeLast(`N : Type. z : N. Even : N -> Type. ${text}`, ".dk")).toBe(expected);
  });

  it("let search look through the proof coercion and unfold a type's definition", async () => {
    const page = await render(LOGIC, ".lp");
    expect(page.declaration("π").isTransparent).toBe(true);
    expect(page.declaration("Holds").isAbbreviation).toBe(true);
  });
});
