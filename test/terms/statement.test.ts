import { expect, it } from "vitest";
import { termText } from "../../src/terms/print/print.js";
import { nameAssumptions, splitStatement } from "../../src/terms/statement.js";
import { signature } from "../support/terms.js";

it("splits a statement into parts that print under distinct names", () => {
  const { read } = signature("nat ctx even x");
  const parts = splitStatement(read("(g:ctx) {n:nat} even n → {n:nat} {x:nat} even x → even n"));
  const names = nameAssumptions(parts.assumptions, [], ["x"]);
  const premises = parts.premises.map(({ binder, level }) =>
    termText(binder.domain, { names: names.slice(0, level) }),
  );

  expect(parts.parameters.map(({ level }) => names[level])).toEqual(["g", "n", "n1", "x1"]);
  expect(premises).toEqual(["even n", "even x1"]);
  expect(termText(parts.conclusion, { names })).toBe("even n1");
});
