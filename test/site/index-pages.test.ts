import { expect, it } from "vitest";
import { buildFiles } from "../support/render.js";
import { between, hrefsOf, textsOf, times } from "./support.js";

const mainOf = (page: string) => between(page, "<main", "</main>");
const namesOf = (page: string) => textsOf(mainOf(page), "li").map((row) => row.split(" ")[0]);

it("orders by letter without regard to case, with symbols last, and by kind", async () => {
  const { text } = await buildFiles({
    "a.bel": "b : type. ++ : b. A : b. β : b. été : type. 道 : b. a2 : b.",
  });

  const byName = text("_sigdoc/index/name.html");
  expect(textsOf(byName, "h2")).toEqual(["A", "B", "E", "Β", "Other letters", "Symbols"]);
  expect(namesOf(byName)).toEqual(["A", "a2", "b", "été", "β", "道", "++"]);
  expect(hrefsOf(byName)).toContain("../../a.html#lf-term-%2B%2B");

  const byKind = text("_sigdoc/index/kind.html");
  expect(textsOf(byKind, "h2")).toEqual(["LF term", "LF type"]);
  expect(namesOf(byKind).slice(-2)).toEqual(["b", "été"]);
});

it("splits a large index, and leads from each part to where each letter starts", async () => {
  const names = [...times(1500, (at) => `a${1000 + at}`), ...times(501, (at) => `b${1000 + at}`)];
  const source = names.map((name) => `${name} : type.`).join("\n");
  const { text, paths } = await buildFiles({ "a.bel": source });
  const parts = paths.filter((path) => path.startsWith("_sigdoc/index/name"));

  expect(parts.map((path) => namesOf(text(path)).length)).toEqual([1000, 1000, 1]);
  expect(parts.flatMap((path) => namesOf(text(path)))).toEqual(names);
  expect(textsOf(text("_sigdoc/index/name-2.html"), "h2")).toEqual(["A, continued", "B"]);

  const last = text("_sigdoc/index/name-3.html");
  expect(hrefsOf(between(last, 'class="index-sections"', "</nav>"))).toEqual([
    "name.html#sigdoc%3AA",
    "name-2.html#sigdoc%3AB",
  ]);
  expect(hrefsOf(between(last, 'class="index-parts"', "</p>"))).toEqual([
    "name.html",
    "name-2.html",
    "name-3.html",
  ]);
});

it("leaves out what has no name, and under --public-only what is private", async () => {
  const files = { "a.lp": "symbol T : TYPE; private symbol p : T; symbol f : T; rule f ↪ f;" };
  const listed = async (publicOnly: boolean) =>
    namesOf((await buildFiles(files, { publicOnly })).text("_sigdoc/index/name.html"));

  expect(await listed(false)).toEqual(["f", "p", "T"]);
  expect(await listed(true)).toEqual(["f", "T"]);
});
