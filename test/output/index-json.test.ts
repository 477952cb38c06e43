import { expect, it } from "vitest";
import { buildFiles } from "../support/render.js";

it("records the generated type of a declaration that has none written", async () => {
  const { text } = await buildFiles({
    "a.lp": `symbol Prop : TYPE; symbol P : Prop → TYPE;
builtin "Prop" ≔ Prop; builtin "P" ≔ P;
inductive Unit : TYPE ≔ | only : Unit;`,
  });
  const { declarations } = JSON.parse(text("_sigdoc/index.json"));
  expect(declarations.find(({ name }) => name === "ind_Unit").signature).toMatch(
    /P \(\w+ only\) →/,
  );
});
