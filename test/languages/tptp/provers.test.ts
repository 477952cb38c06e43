import { expect, it } from "vitest";
import { messagesOf, pageOf, readFiles, render } from "../../support/render.js";

it.each([
  "tff(a, type, same: !> [A: $tType] : A > A). tff(b, type, also: !> [A: $tType] : A > A).",
  "thf(a, axiom, | @ p @ q). thf(b, axiom, & @ p @ q).",
])("reads %s, with one warning", async (text) => {
  const page = await render(text, ".p");
  expect(page.messages).toEqual([expect.stringContaining("warning: by TPTP's grammar")]);
  expect(page.reading.blocks.filter(({ isBroken }) => isBroken)).toEqual([]);
});

it("finds axioms by the library's layout, even from one problem", async () => {
  const files = {
    "Axioms/A+0.ax": "fof(unit, axiom, p).",
    "Problems/RNG/P+1.p": "include('Axioms/A+0.ax'). fof(goal, conjecture, p).",
  };
  const project = await readFiles(files, { inputs: ["Problems/RNG/P+1.p"] });
  expect(messagesOf(project)).toEqual([]);
  expect(pageOf(project, "P+1.p").link("p").href).toContain("Axioms/A%2B0.html");
});

it("says once that the library is missing", async () => {
  const project = await readFiles({
    "a.p": "include('Axioms/A.ax').",
    "b.p": "include('Axioms/B.ax').",
  });
  expect(messagesOf(project)).toEqual([expect.stringContaining("1 more place")]);
});

it("reads provers' output, which leaves the problem its page", async () => {
  const project = await readFiles({
    "one.p": "fof(goal, conjecture, p).",
    "one.s": "# SZS status Theorem\ncnf(a, axiom, p).\n# it's done\n",
    "two.tstp": "cnf(b, axiom, q).",
  });
  expect(messagesOf(project)).toEqual([]);
  expect(project.readings.map(({ page }) => page).sort()).toEqual([
    "one.html",
    "one.s.html",
    "two.html",
  ]);
});
