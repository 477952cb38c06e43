import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { isOwnWork } from "../../../src/output/authorship.js";
import { buildFiles } from "../../support/render.js";

async function fontOf(files: Record<string, string>, settings = {}) {
  const { paths, text } = await buildFiles(files, settings);
  const written = paths.filter((path) => path.startsWith("_sigdoc/fonts/"));
  const named = [...text("_sigdoc/style.css").matchAll(/@font-face.*url\((.*?)\)/g)];
  return { written, named: named.map(([, url]) => `_sigdoc/${url}`), text };
}

it("is not written for characters that every system has", async () => {
  const { written, named } = await fontOf({ "a.bel": "% Gödel’s λ\no : type. c : o → o." });
  expect([written, named]).toEqual([[], []]);
});

it("is written only in the slices that the text needs, with its licence", async () => {
  const { written, named, text } = await fontOf({
    "a.lp": "symbol L : TYPE; symbol ⸬ : L;",
    "README.md": "On ⤳.",
  });

  expect(named).toEqual([
    "_sigdoc/fonts/noto-sans-mono-2e00.woff",
    "_sigdoc/fonts/noto-sans-math-2900.woff",
  ]);
  expect(written).toEqual([...named, "_sigdoc/fonts/LICENSE.txt"]);
  expect(text(named[0])).toMatch(/^wOFF/);
  expect(text("_sigdoc/fonts/LICENSE.txt")).toContain("SIL Open Font License");
  expect(written.filter((path) => !isOwnWork(path, () => Buffer.alloc(0)))).toEqual([]);
});

it("serves the cards of a library that has no pages", async () => {
  const { named } = await fontOf(
    { "own/a.dk": "c : lib.L.", "lib/lib.dk": "L : Type. {|⸬|} : L." },
    { inputs: ["own"], libraries: ["lib"] },
  );
  expect(named).toEqual(["_sigdoc/fonts/noto-sans-mono-2e00.woff"]);
});

it("is credited in the package's notices", () => {
  expect(readFileSync("dist/THIRD-PARTY-NOTICES.txt", "utf8")).toContain("## Noto Sans Mono");
});
