import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../support/disk.js";
import { buildFiles } from "../../support/render.js";

const FILES = { "a/b.bel": "% {{title}}\no : type.", "c.bel": "" };
const STYLE = "_sigdoc/style.css";

const withTemplates = (files: Record<string, string>) =>
  buildFiles(FILES, { templates: folderWith(files), title: "Site" });

describe("--css", () => {
  it("adds the sheets last and in order, without their byte order marks", async () => {
    const folder = folderWith({ "1.css": "\ufeffa { top: 1px }", "2.css": "a { top: 2px }" });
    const { text } = await buildFiles(FILES, {
      css: [join(folder, "2.css"), join(folder, "1.css")],
    });

    expect(text(STYLE)).toBe(
      `${(await buildFiles(FILES)).text(STYLE)}\na { top: 2px }\na { top: 1px }`,
    );
  });

  it("names a sheet that cannot be read", async () => {
    await expect(buildFiles(FILES, { css: [join(folderWith(), "gone.css")] })).rejects.toThrow(
      /cannot read .*gone\.css.* for --css/,
    );
  });
});

describe("--templates", () => {
  it("fills the slots of page.html, and none in a page's own text", async () => {
    const { text } = await withTemplates({ "page.html": "{{ title }}|{{root}}|{{content}}|" });

    expect(text("a/b.html")).toMatch(
      /^a\/b\.bel · Site\|\.\.\/\|<header[^]*% \{\{title\}\}[^]*\|<!-- Made by sigdoc as a\/b\.html -->\n$/,
    );
    expect(text("index.html")).toMatch(/^Site\|\|<header/);
  });

  it("replaces the icon and a sheet of the same name, adds others, and keeps the shell", async () => {
    const { text } = await withTemplates({
      "icon.svg": "<svg/>",
      "styles/print.css": ".replaced {}",
      "styles/mine.css": ".added {}",
    });

    expect(text("_sigdoc/icon.svg")).toBe("<svg/>");
    expect(text(STYLE)).toMatch(/\.replaced[^]*\.added/);
    expect(text(STYLE)).not.toContain("On paper");
    expect(text("c.html")).toContain('class="site-header"');
  });

  it.each([
    [{ "page.html": "{{content}} {{outlin}}" }, /unknown slot `outlin`.*`outline`/],
    [{ "page.html": "{{title}}" }, /has no \{\{content\}\}/],
    [{ "shell.html": "" }, /holds no page\.html/],
  ])("refuses %j", async (files, message) => {
    await expect(withTemplates(files)).rejects.toThrow(message);
  });
});
