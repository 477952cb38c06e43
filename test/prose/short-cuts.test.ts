import fc from "fast-check";
import type { Nodes } from "hast";
import { describe, expect, it } from "vitest";
import { parseProse } from "../../src/prose/compile/parse.js";

const LISTING = "a *b* <c> [[d]]\n\n    e\n".repeat(12);

const LINES = [
  ...["", "", "", "text", "# Head", "===", "---", "- item", "1. item", "  more", "    code", "> q"],
  ...[
    "a | b",
    "-|-",
    "$$",
    "$x$",
    "[link](a.md)",
    "[ref]",
    "[ref]: b.md",
    "[[name]]",
    "![i](i.png)",
  ],
  ...["note[^1]", "[^1]: Note", "www.example.org", "```", "~~~", "````", "  ```"],
  ...[`\`\`\`c\n${LISTING}\`\`\``, `~~~\n${LISTING}\`\`\`\n~~~~`],
];

const TAGS = [
  ...["a<sup>b</sup>", "<b>*c*</b>", "*<b>c*</b>", "<b>", "</b>", "a<br>b", "<i>&amp;</i>"],
  ...["<details>\n<summary>S</summary>\n\nInside\n\n</details>", "<details>", "</details>"],
  ...["a <details>b</details>", "<!-- a -- b -->", "<!--", "-->", "<!--> c", "<pre>", "</pre>"],
];

/** All of a tree that a page depends on. The HTML parser moves line ends about between tags. */
function shapeOf(node: Nodes): string {
  if (node.type === "text") {
    return node.value.replace(/\s+/g, "");
  }

  const children = "children" in node ? node.children.map(shapeOf).join("") : "";
  if (node.type !== "element") {
    return children;
  }

  const { tagName, properties, position } = node;
  const place = /^(a|img|sigdoc-name)$/.test(tagName) ? position?.start.offset : "";
  const attributes = JSON.stringify(properties).replaceAll("true", '""').replaceAll('"""', "");
  return `\n<${tagName} ${place} ${attributes}>${children}</${tagName}>`;
}

async function expectSame(markdown: string): Promise<void> {
  expect(shapeOf(await parseProse(markdown))).toBe(shapeOf(await parseProse(markdown, false)));
}

function textOf(lines: string[], minLength: number, maxLength: number) {
  const chosen = fc.array(fc.constantFrom(...lines), { minLength, maxLength, size: "max" });
  return chosen.map((each) => each.join("\n"));
}

describe("the short cuts through the Markdown parser", () => {
  it("change nothing in texts with listings and bare tags", async () => {
    const property = fc.asyncProperty(textOf([...LINES, ...TAGS], 1, 8), expectSame);
    await fc.assert(property, { numRuns: 200 });
  });

  it("change nothing in texts that are read in pieces", async () => {
    const property = fc.asyncProperty(textOf([...LINES, "<pre>", "</pre>"], 300, 600), expectSame);
    await fc.assert(property, { numRuns: 4, endOnFailure: true });
  });

  it("find a link's and a footnote's definition in another piece", async () => {
    const markdown = `[Straße][ß] and[^Note]\n\n${"text\n\n".repeat(600)}[ß]: a.md\n\n[^note]: Yes`;

    expect(shapeOf(await parseProse(markdown))).toMatch(/"href":"a\.md"[^]*"href":"#fn-note"/);
    await expectSame(markdown);
  });
});
