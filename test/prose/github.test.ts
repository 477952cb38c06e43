import { describe, expect, it } from "vitest";
import { markdown } from "./support.js";

describe("a bare address", () => {
  it.each([
    ["https://example.org/a_b_c*d*e", "https://example.org/a_b_c*d*e"],
    ["(see https://example.org/a_(b)).", "https://example.org/a_(b)"],
    ["**www.example.org/a**, b", "http://www.example.org/a"],
    ["http://example.org/?a=1&amp;", "http://example.org/?a=1"],
    ["[http://example.org/a\\_b]", "http://example.org/a_b"],
    ["http://example.org/é<br>", "http://example.org/%C3%A9"],
    ["[www.example.org](https://example.com)", "https://example.com"],
    ['<a href="https://example.com">www.example.org</a>', "https://example.com"],
    ["to first.last+a@example.org.", "mailto:first.last+a@example.org"],
    ["mailto:a@example.org", "mailto:a@example.org"],
  ])("in %j leads to %s", async (text, href) => {
    expect((await markdown(text)).hrefs).toEqual([href]);
  });

  it.each(["notes.md or example.org", "awww.no", "www.a_b.org", "http://", "x@y", "lib@1.2.3"])(
    "is not seen in %j",
    async (text) => {
      expect((await markdown(text)).html).toBe(`<p>${text}</p>`);
    },
  );
});

describe("GitHub's Markdown", () => {
  it.each([
    ["~a~ ~~*b*~~", "<p><del>a</del> <del><em>b</em></del></p>"],
    ["a ~~~b~~~ ~c~~ ~ d ~", "<p>a ~~~b~~~ ~c~~ ~ d ~</p>"],
    ["[~a~](#top)", '<p><a href="page.html"><del>a</del></a></p>'],
    ["3. a\n   - b", '<ol start="3"><li>a\n<ul><li>b</li></ul>\n</li></ol>'],
    ["- a\n\n  [x] b", "<ul><li>\n<p>a</p>\n<p>[x] b</p>\n</li></ul>"],
    ["- [x]", "<ul><li>[x]</li></ul>"],
    ["a^[b] [^none]", "<p>a^[b] [^none]</p>"],
    ["<p align=right>a\n\n*b*", '<p align="right">a\n</p><p><em>b</em></p>'],
    [
      "<details>\n\n*a* <u>b</u>\n\n</details>",
      "<details>\n<p><em>a</em> <u>b</u></p>\n</details>",
    ],
  ])("of %j is %j", async (text, html) => {
    expect((await markdown(text)).html).toBe(html);
  });

  it("has tasks in tight and in loose lists", async () => {
    const box = '<input type="checkbox" disabled aria-label="not done">';

    expect((await markdown("- [ ] a")).html).toContain(`<li class="task-list-item">${box} a</li>`);
    expect((await markdown("- [ ] a\n\n- b")).html).toContain(`"task-list-item">\n<p>${box} a</p>`);
  });
});

describe("footnotes", () => {
  it("are numbered by first use, with a way back to each use", async () => {
    const { html, ids, hrefs } = await markdown(
      "[^a]: First[^B]\n[^b]: Second\n\n    More\n[^unused]: No\n[^b]: Again\n\nText[^b][^a]",
    );

    expect(ids).toEqual(["fnref-b", "fnref-a", "fn-b", "fn-a", "fnref-b-2"]);
    expect(hrefs).toEqual(["#fn-b", "#fn-a", "#fnref-b", "#fnref-b-2", "#fn-b", "#fnref-a"]);
    expect(html).toContain('<section class="footnotes">');
    expect(html.replace(/<[^>]*>/g, "").replace(/\s+/g, " ")).toBe(
      "Text12 Second More ↩ ↩2 First1 ↩ ",
    );
  });
});
