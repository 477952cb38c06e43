import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { laidOut, pageOf, readFiles } from "../support/render.js";
import { searchIn } from "../support/search.js";

/** The registry with one more line: the language whose files the manual's page shows. */
vi.mock("../../src/languages/registry.js", async (original) => {
  const folder = resolve(".cache/adding/props");
  const page = readFileSync("site/languages/adding.md", "utf8");
  mkdirSync(folder, { recursive: true });

  for (const [, name, code] of page.matchAll(/^\/\/ src\/languages\/props\/(.*)\n([^]*?)^```/gm)) {
    const moved = code.replaceAll('from "../', 'from "../../../src/languages/');
    writeFileSync(resolve(folder, name), moved);
  }

  const { LANGUAGES } = await original();
  const { PROPS } = await import(resolve(folder, "entry.ts"));
  return { LANGUAGES: [...LANGUAGES, PROPS] };
});

const [, SAMPLE] = /```props\n([^]*?)```/.exec(readFileSync("site/languages/adding.md", "utf8"));

describe("the language that the manual builds", () => {
  it("links its operators and binds its variables", async () => {
    const page = pageOf(await readFiles({ "a.props": SAMPLE }), "a.props");
    expect(page.messages).toEqual([]);
    expect(page.link("&").href).toBe(page.declaration("&").url);
    expect(page.classes("x")).toEqual(["variable", "variable", "variable"]);
  });

  it("breaks a line at the loosest operator", async () => {
    const long =
      "symbol & 3; symbol > 2; law l : all first . all second . first & second & first > second & first & second;";
    const { readings } = await readFiles({ "a.props": long });
    expect(laidOut(readings[0], { width: 40, layout: "pretty" })).toContain(
      "first & second & first\n      > second & first & second;",
    );
  });

  it("is searched by shape, with its operators grouped", async () => {
    const { engine } = await searchIn({ "a.props": SAMPLE });
    const names = (query: string) => engine.search(query).hits.map(({ entry }) => entry?.name);
    expect(names("(?a & ?b) > (?b & ?a)")).toEqual(["swap"]);
    expect(names("?a & (?b > ?c)")).toEqual([]);
  });

  it("gives one message for each mistake, and reads on", async () => {
    const text = "symbol & 3;\nlaw a : (;\nlaw b : all x . x &;\nlaw c : (all x . x) & x;";
    expect(pageOf(await readFiles({ "a.props": text }), "a.props").messages).toEqual([
      "a.props:2:10: error: expected a formula, but found `;`",
      "a.props:3:19: error: the infix operator `&` has no operand on its right",
      "a.props:4:23: error: unbound name `x`",
    ]);
  });
});
