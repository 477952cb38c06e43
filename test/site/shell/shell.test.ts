import { expect, it } from "vitest";
import { buildFiles } from "../../support/render.js";
import { between, chain, hrefsOf, textsOf, unit } from "../support.js";

const navigation = (page: string, name: string) => between(page, `<nav class="${name}"`, "</nav>");

const FILES = unit({
  "z.bel": "o : type.",
  "x/y/m.bel": `%{{ ## Numbers }}%
    LF nat : type = | z : nat;
    %{{ ### Inside }}%
    module M = struct inner : type. end`,
  "a.bel": "p : type.",
});

it("has the files in reading order, breadcrumbs, and the previous and next page", async () => {
  const { text } = await buildFiles(FILES);
  const page = text("x/y/m.html");

  expect(hrefsOf(navigation(page, "files"))).toEqual(["../../z.html", "m.html", "../../a.html"]);
  expect(page).toContain('<a href="m.html" aria-current="page">');
  expect(textsOf(navigation(page, "breadcrumbs"), "li")).toEqual(["Overview", "x", "y", "m.bel"]);
  expect(hrefsOf(navigation(page, "neighbours"))).toEqual(["../../z.html", "../../a.html"]);
  expect(hrefsOf(navigation(text("z.html"), "neighbours"))).toEqual(["index.html", "x/y/m.html"]);
  expect(hrefsOf(navigation(text("a.html"), "neighbours"))).toEqual(["x/y/m.html"]);
});

it("outlines headings, modules and declarations, and leaves constructors to their family", async () => {
  const outline = navigation((await buildFiles(FILES)).text("x/y/m.html"), "outline");
  const depths = [...outline.matchAll(/<li(?: class="depth-(\d)")?>/g)].map(([, at = "0"]) => at);

  expect(textsOf(outline, "li")).toEqual(["Numbers", "nat", "Inside", "M", "inner"]);
  expect(depths.join("")).toBe("01123");
});

it("costs a page no more in a project thirty times as large", async () => {
  const pageIn = async (files: number) => (await buildFiles(chain(files))).text("t00010.html");
  const [small, large] = [await pageIn(20), await pageIn(600)];

  expect(large.length).toBeLessThanOrEqual(small.length + "0".length);
  expect(textsOf(navigation(large, "files"), "a").at(-1)).toBe("All 600 files …");
});

it("lets a long file name wrap after its underscores", async () => {
  const { text } = await buildFiles({ "Normalisation_by_Evaluation.bel": "", "a_b.bel": "" });
  const files = navigation(text("index.html"), "files");

  expect(files).toContain(">Normalisation_<wbr>by_<wbr>Evaluation.bel<");
  expect(files).toContain(">a_b.bel<");
});
