import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { markdown } from "./support.js";

/** Each of these draws one warning, which must point at all of it. */
const FAULTS = [
  "[[gone]]",
  "![[gone|a *label*]]",
  "[a *link*](gone.md)",
  "![an image](gone.png)",
  "$\\gone$",
  "\\(\\gone\\)",
  '<img src="gone.png">',
];

async function pointedAt(text: string): Promise<number[][]> {
  const { prose } = await markdown(text);
  return prose.diagnostics.map(({ place }) => [place.start, place.end]);
}

function rangesOf(fault: string, text: string): number[][] {
  const starts = [...text.matchAll(new RegExp(fault.replace(/\W/g, "\\$&"), "g"))];
  return starts.map(({ index }) => [index, index + fault.length]);
}

describe("a warning in Markdown", () => {
  it.each([
    "a @ b @",
    "a\n   b @  \n\t@ c   ",
    "## a @ ##",
    "a\n@ b\n===",
    "> - a\n>\t@ b\nlazy @",
    "1. [x] @ a",
    "| a @ | a @ |\n|-|-|\n| \\| b \\| @ | |\n|| a @",
    "a[^1]\n\n[^1]: @ a\n    b @\n\n    a @ | b\n    -|-\n\nc @ | d\n-|-",
    "<b>a</b> *b @* &amp; \\* 𝔸 @",
  ])("points at its cause in %j", async (pattern) => {
    for (const fault of FAULTS) {
      const text = pattern.split("@").join(fault.includes("|") && /-\|/.test(pattern) ? "" : fault);
      expect(await pointedAt(text)).toEqual(rangesOf(fault, text));
    }
  });

  it("points at its cause in any quotes and lists", async () => {
    const margin = fc.array(fc.constantFrom("> ", ">", "- ", "1. ", "-\t"), { maxLength: 3 });
    const lines = fc.array(margin, { minLength: 1, maxLength: 5 });
    const property = fc.asyncProperty(lines, fc.constantFrom(...FAULTS), async (margins, fault) => {
      const text = margins.map((marks) => `${marks.join("")}a ${fault} b`).join("\n");
      expect(await pointedAt(text)).toEqual(rangesOf(fault, text));
    });

    await fc.assert(property, { numRuns: 60, seed: 1 });
  });

  it.each([
    ["> $$\n> \\gone\n> $$", "1:3"],
    ["a\n\n  ```math\n  \\gone\n  ```", "3:3"],
    ['<div>\n  <img src="gone.png">\n</div>', "2:3"],
    ['a\n\n- b <a href="gone.md">c', "3:5"],
    ['a\n\n<a href="gone.md">\n\nb', "3:1"],
    ["a [[b|see [c](gone.md)]]", "1:3"],
  ])("about %j is at %s", async (text, place) => {
    expect((await markdown(text)).messages[0]).toContain(`page.md:${place}: warning`);
  });
});
