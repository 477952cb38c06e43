import { describe, expect, it } from "vitest";
import { wikiToMarkdown } from "../../../src/languages/twelf/resolve/wiki-prose.js";
import { buildFiles, render } from "../../support/render.js";

const twelf = (text: string) => render(text, ".elf");

describe("literate Twelf", () => {
  it("takes the title and summary from the header, and no nested key", async () => {
    const { reading } = await twelf(
      '%%! title: "The \\"cut\\": a rule"\n%%! description: Plain\n%%! next:\n%%!   title: No\n',
    );
    expect([reading.title, reading.summary]).toEqual(['The "cut": a rule', "Plain"]);
  });

  it.each([
    [">-", "One", "two.", "One two."],
    ["|", "'One'", "'two'", "'One' 'two'"],
    ["One", "two", "three.", "One two three."],
    ['"One', "title:", 'two."', "One title: two."],
  ])(
    "reads a description of several lines that starts with %s",
    async (first, second, third, text) => {
      const { reading } = await twelf(
        `%%! description: ${first}\n%%!   ${second}\n%%!   ${third}\n%%! title: T\n`,
      );
      expect([reading.title, reading.summary]).toEqual(["T", text]);
    },
  );

  it("leads to the wiki itself for a page that is no input", async () => {
    const { text } = await buildFiles({
      "a.elf": "%{! [one](/wiki/b/) [two](/wiki/c/#top) [three](/paper.pdf) !}%",
      "b.elf": "",
    });
    expect(text("a.html").match(/(?<=href=")[^"]*(?=">(one|two|three)<)/g)).toEqual([
      "b.html",
      "https://twelf.org/wiki/c/#top",
      "/paper.pdf",
    ]);
  });

  it("keeps `%%!` as a comment below the header", async () => {
    const page = await twelf("a : type.\n%%! title: Late");
    expect(page.reading.title).toBeUndefined();
    expect(page.code).toContain("%%! title: Late");
  });

  it("makes prose of `%{! !}%` alone", async () => {
    const { tokens, source } = (await twelf("%{! Prose %{ x }% !}% %{ code }% %{!}%")).reading;
    const comments = tokens.comments.map(({ kind, textStart, textEnd }) => [
      kind,
      source.text.slice(textStart, textEnd),
    ]);
    expect(comments).toEqual([
      ["documentation", " Prose %{ x }% "],
      ["block", " code "],
      ["documentation", ""],
    ]);
  });

  it("folds a hidden section, whose names stay in scope", async () => {
    const hidden = "%{!! begin hidden !!}%\na : type.\n%{!! end hidden !!}%";
    const page = await twelf(`${hidden}\n%{!! begin checked !!}%\nb : a.\n%{!! end checked !!}%`);
    expect(page.reading.hiddenRanges).toEqual([
      { start: 0, end: hidden.length, label: "Hidden section" },
    ]);
    expect(page.link("a").href).toBe(page.declaration("a").url);
  });

  it.each([
    ["begin", "this hidden section has no `%{!! end hidden !!}%`, so it is shown"],
    ["end", "no hidden section is open here"],
  ])("warns of a lone %s", async (word, message) => {
    const page = await twelf(`%{!! ${word} hidden !!}%\na : type.`);
    expect(page.messages).toEqual([`test.elf:1:1: warning: ${message}`]);
    expect(page.reading.hiddenRanges).toEqual([]);
  });

  it.each([
    ['so <Math formula="a < b"/>.', "so $$a < b $$."],
    ["<Math formula={`\\\\Gamma`} />", "$$\\Gamma $$"],
    ["[lists](/wiki/lists/) [trees](/wiki/trees/)", "[lists](lists.elf ) [trees](/wiki/trees/)"],
    ['``<Math formula="x"/>``', '``<Math formula="x"/>``'],
    ['```\n<Math formula="x"/>\n```', '```\n<Math formula="x"/>\n```'],
  ])("turns %j into Markdown of the same length", (text, markdown) => {
    const rewritten = wikiToMarkdown(text, (file) => file === "lists.elf");
    expect(rewritten.replace(/ +/g, " ")).toBe(markdown);
    expect(rewritten).toHaveLength(text.length);
  });
});
