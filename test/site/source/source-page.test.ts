import { describe, expect, it } from "vitest";
import { codeOnPage, linkFaults } from "../../support/page-checks.js";
import { buildFiles } from "../../support/render.js";
import { hrefsOf, textsOf, unit } from "../support.js";

const FILES = unit({
  "a b/n#.bel": "%{{ # Numbers }}%\n\nnat : type.",
  "c.bel": "% Zero.\nz : nat.",
});

it("takes a heading at the very top of a file for the page's own", async () => {
  const { text } = await buildFiles(FILES);

  expect(textsOf(text("a b/n#.html"), "h1")).toEqual(["Numbers"]);
  expect(textsOf(text("c.html"), "h1")).toEqual(["c.bel"]);
});

it("says of a generated declaration that it is one, outside the file's code", async () => {
  const { text } = await buildFiles({
    "a.lp": `symbol Prop : TYPE; symbol P : Prop → TYPE; builtin "Prop" ≔ Prop; builtin "P" ≔ P;
      inductive B : TYPE ≔ t : B;`,
  });

  expect(textsOf(text("a.html"), "p").join("\n")).toMatch(
    /^generated induction principle ind_B :/m,
  );
  expect(codeOnPage(text("a.html"))).not.toContain("ind_B");
});

describe("--source-url", () => {
  const outward = (page: string) => hrefsOf(page).filter((href) => href.startsWith("https:"));

  it("links a page to its file, and a declaration to its line", async () => {
    const { text } = await buildFiles(FILES, { sourceUrl: "https://example.org/{path}#L{line}" });

    expect(outward(text("a b/n#.html"))).toEqual([
      "https://example.org/a%20b/n%23.bel",
      "https://example.org/a%20b/n%23.bel#L3",
    ]);
  });

  it("is not offered unless it is given", async () => {
    expect((await buildFiles(FILES)).text("c.html")).not.toContain("View source");
  });

  it("is refused if it would run as a script", async () => {
    await expect(buildFiles(FILES, { sourceUrl: " Java\tScript:{path}" })).rejects.toThrow(
      "--source-url must lead to a file",
    );
  });
});

describe("--fragments", () => {
  it("writes code and prose with their links, and no shell, panel or script", async () => {
    const { text, paths } = await buildFiles(FILES, { fragments: true });

    expect(paths.toSorted()).toEqual([
      ".nojekyll",
      "_sigdoc/index.json",
      "_sigdoc/style.css",
      "a b/n#.html",
      "c.html",
      "index.html",
    ]);
    expect(codeOnPage(text("c.html"))).toBe("% Zero.\nz : nat.");
    expect(textsOf(text("a b/n#.html"), "h1")).toEqual(["Numbers"]);
    expect(text("c.html")).not.toMatch(/<(html|nav|script|details)/);
    expect(linkFaults(paths, text)).toEqual([]);
  });

  it("comes with a sheet that leaves the page around them alone", async () => {
    const sheet = (await buildFiles(FILES, { fragments: true })).text("_sigdoc/style.css");

    expect(sheet).toContain("pre.source");
    expect(sheet).not.toMatch(/^(body|main|a|h1|\*)[ ,]/m);
  });
});
