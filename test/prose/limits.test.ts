import { describe, expect, it } from "vitest";
import { markdown } from "./support.js";

describe("Markdown past a limit", () => {
  const staircase = Array.from({ length: 120 }, (_, step) => `${"  ".repeat(step)}- a\n`).join("");
  const leftOpen = Array.from({ length: 90 }, (_, index) => `<b id=${index}>`).join("");

  it.each([
    ["quotes", ">".repeat(100_000), "nested more than 100 deep"],
    ["lists on a line", `${"- ".repeat(50_000)}a`, "nested more than 100 deep"],
    ["footnotes", `${"[^a]: ".repeat(200)}a`, "nested more than 100 deep"],
    ["a staircase", staircase, "nested more than 100 deep"],
    ["elements", "<div>".repeat(50_000), "nested more than 100 deep"],
    ["emphasis", `${"*a ".repeat(900)}${" a*".repeat(900)}`, "nested more than 100 deep"],
    ["length", "a".repeat(400_001), "longer than 400000 characters"],
    ["cells", `${"a|".repeat(400)}\n${"-|".repeat(400)}\n${"x\n".repeat(400)}`, "65000 cells"],
    ["quotes that each look at all the rest", "> # a\nb\n".repeat(5000), "2000000 steps"],
    ["formulas that never end", "\\[\n".repeat(5000), "2000000 steps"],
    [
      "copies of an address",
      `[a]: ${"b".repeat(50_000)}\n\n${"[a] ".repeat(5000)}`,
      "2000000 steps",
    ],
    ["copies of open elements", `<p>${leftOpen}${"<p>a".repeat(20_000)}`, "2000000 steps"],
  ])("of %s is shown as written, with an error", async (_what, text, message) => {
    const { html, messages } = await markdown(text);

    expect(messages).toEqual([expect.stringMatching(`^page.md:\\d+:\\d+: error: .*${message}`)]);
    expect(html).toBe(`<pre class="unformatted">${text.replaceAll("<", "&lt;")}</pre>`);
  });

  it("is reported at its place, however far in", async () => {
    const before = `\`\`\`\n${"code\n".repeat(98)}\`\`\`\n${"a\n\n".repeat(500)}`;

    expect((await markdown(before + ">".repeat(300))).messages[0]).toMatch(/^page.md:1101:10\d:/);
  });
});

describe("Markdown within the limits", () => {
  it.each([
    ["a long list", "- a\n".repeat(10_000), "<li>", 10_000],
    ["a long quote", "> a\n>\n".repeat(5000), "<p>", 5000],
    ["many quotes", "> a\n\n".repeat(5000), "<blockquote>", 5000],
    ["a long listing", `\`\`\`\n${"row\n".repeat(20_000)}\`\`\``, "row", 20_000],
    ["many brackets", "[".repeat(10_000), "[", 10_000],
    ["an address's long tail", `www.a.b/${")".repeat(100_000)}`, "<a ", 1],
  ])("may be %s", async (_what, text, part, count) => {
    const { html, messages } = await markdown(text);

    expect(messages).toEqual([]);
    expect(html.split(part)).toHaveLength(count + 1);
  });
});
