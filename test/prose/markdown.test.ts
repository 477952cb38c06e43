import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { buildFiles } from "../support/render.js";
import { markdown, proseOf } from "./support.js";

describe("Markdown", () => {
  it.each([
    ["*a* **b** ~~c~~ `<d>`", "<em>a</em> <strong>b</strong> <del>c</del> <code>&lt;d></code>"],
    ["a | b\n:-|-:\n1 | 2", '<td align="left">1</td>\n<td align="right">2</td>'],
    ["`a -> b`", '<code class="unbroken">a -> b</code>'],
    ["- [x] done", '<input type="checkbox" checked disabled aria-label="done">'],
    ["```elf\n[[a]] $b$\n```", '<code class="language-elf">[[a]] $b$\n</code>'],
    ["> [!WARNING]\n> Mind", '<p class="alert-title">Warning</p>'],
    ["See www.example.org.", '<a href="http://www.example.org">www.example.org</a>.'],
    ["Ask a@example.org.", '<a href="mailto:a@example.org">a@example.org</a>.'],
    ["A <M> of type <A>", "A &lt;M> of type &lt;A>"],
    ["CCS<sup>P</sup><!-- hidden -->", "<p>CCS<sup>P</sup></p>"],
  ])("renders %j", async (text, html) => {
    expect(await markdown(text)).toMatchObject({
      html: expect.stringContaining(html),
      messages: [],
    });
  });

  it("gives headings GitHub's ids, each once", async () => {
    const { ids } = await markdown("# The `of` rule!\n## Über\n## Über\n## ⊢");

    expect(ids).toEqual(["the-of-rule", "über", "über-1", "section"]);
  });

  it("takes a title from the first heading, the front matter or the path", async () => {
    const { project, prose, html } = await proseOf({
      "a.md": "# Heading",
      "b.md": "---\ntitle: 'Front'\n---\nText",
      "c.md": "Text",
    });

    expect(project.markdown.map((file) => prose.titleOf(file))).toEqual([
      "Heading",
      "Front",
      "c.md",
    ]);
    expect(html("b.md")).toBe("<p>Text</p>");
  });

  it("makes the root's README the front page", async () => {
    const { text, paths } = await buildFiles({ "README.md": "# Mine\n\nHello", "a.bel": "" });

    expect(text("index.html")).toContain("<p>Hello</p>");
    expect(paths).not.toContain("README.html");
  });
});

describe("a documentation comment", () => {
  it.each([
    ["a.bel", "%{{ Some *prose*\n    goes on. }}%\na : type."],
    [
      "a.bel",
      "module M = struct\n  %{{\n      Some *prose*\n      goes on.\n  }}%\n  a : type.\nend",
    ],
    ["a.elf", "%{! Some *prose*\ngoes on. !}%\na : type."],
    ["a.lp", "/**\n * Some *prose*\n * goes on.\n */\nsymbol a : TYPE;"],
    ["a.acg", "(** Some *prose*\n    goes on. *)\nsignature s = a : type; end"],
  ])("in %s loses its margin: %j", async (path, source) => {
    const { text } = await buildFiles({ [path]: source });

    expect(text("a.html")).toContain(
      '<div class="documentation"><p>Some <em>prose</em>\ngoes on.</p>',
    );
  });

  it("keeps its own footnotes, and takes no id from a declaration", async () => {
    const note = "%{{ A[^1]\n\n[^1]: B }}%\n";
    const { ids, hrefs } = await proseOf({
      "a.bel": `${note}${note}%{{ # lf-type-a }}%\na : type.`,
    });

    expect(new Set([...ids("a.bel"), "lf-type-a"]).size).toBe(6);
    expect(hrefs("a.bel").toSorted()).toEqual(
      ids("a.bel")
        .slice(0, 4)
        .map((id) => `#${id}`)
        .toSorted(),
    );
  });
});

describe("math", () => {
  it.each([
    ["a $x^2$ b", false],
    ["a $`x^2`$ b", false],
    ["a $$x^2$$\nb", false],
    ["$$x^2$$ | b\n-|-", false],
    ["$$x^2$$", true],
    ["a\n$$x^2$$\nb", true],
    ["$$\nx^2\n$$", true],
    ["```math\nx^2\n```", true],
  ])("is typeset in %j", async (text, isDisplayed) => {
    const { html } = await markdown(text);

    expect(html).toContain("<msup><mi>x</mi><mn>2</mn></msup>");
    expect(html.includes("displayed-math")).toBe(isDisplayed);
  });

  it.each(["$5 or $10", "$i and $o", "If $$a$ holds", "If $$$a$$ holds"])(
    "is not seen in %j",
    async (text) => {
      expect((await markdown(text)).html).toBe(`<p>${text}</p>`);
    },
  );

  it("that is wrong stays as written, with a warning at its place", async () => {
    const { html, messages } = await markdown("Text\n\nso $\\nope<$");

    expect(html).toContain('<code class="unresolved">\\nope&lt;</code>');
    expect(messages).toEqual([
      "page.md:3:4: warning: cannot typeset this formula: Undefined control sequence: \\nope",
    ]);
  });

  it("keeps a macro for the rest of its text", async () => {
    expect((await markdown("$\\gdef\\N{\\mathbb N}$ and $\\N$")).html).toContain("double-struck");
  });

  it("brings its style sheet and fonts only where it is used", async () => {
    const { text, paths } = await buildFiles({ "a.md": "$x$", "b.md": "x" });
    const fonts = [...text("_sigdoc/katex/katex.css").matchAll(/url\((.*?)\)/g)];

    expect(text("a.html")).toContain("_sigdoc/katex/katex.css");
    expect(text("b.html")).not.toContain("katex");
    expect(paths).toEqual(expect.arrayContaining(fonts.map(([, url]) => `_sigdoc/katex/${url}`)));
    expect((await buildFiles({ "b.md": "x" })).paths.join()).not.toContain("katex");
  });
});

describe("the sanitiser", () => {
  it.each([
    ["<script>run()</script>a", "a"],
    ["<style>* { color: red }</style>a", "a"],
    ['<b onclick="run()" style="color: red" class="source">a</b>', "<p><b>a</b></p>"],
    ['<iframe src="a.html"></iframe>', ""],
    ["<svg onload=run()></svg>", "<p></p>"],
    ['<form action="a"><button>a</button></form>', "a"],
    ['<meta http-equiv="refresh" content="0">', ""],
    ["[a](javascript:run())", "<p><a>a</a></p>"],
    ['<a href=" JaVa&#9;Script:run()">a</a>', "<p><a>a</a></p>"],
    ["[a](data:text/html,a)", "<p><a>a</a></p>"],
    ["![a](data:text/html,a)", '<p><span class="image-text">a</span></p>'],
    ['<pre class="source">a</pre>', '<pre tabindex="0">a</pre>'],
    ["</div></main>a", "a"],
    ['<p id="sigdoc:files">a</p>', '<p id="sigdoc-files">a</p>'],
    [
      "<p title='--><img src=a onerror=run()>'>a",
      '<p title="-->&lt;img src=a onerror=run()>">a</p>',
    ],
    ["<vbscript:run>", "<p><a>vbscript:run</a></p>"],
    ["*a*\n\n<!--&#0;0-->", "<p><em>a</em></p>\n"],
    ['<abbr title="&quot;><b>">a</abbr>', '<p><abbr title="&quot;>&lt;b>">a</abbr></p>'],
  ])("leaves of %j only %j", async (text, html) => {
    expect((await markdown(text)).html).toBe(html);
  });

  it("lets nothing active through, and nothing fails, in any jumble of Markdown and HTML", async () => {
    const piece = fc.constantFrom(
      ...["\n", "\n\n", "a", "> ", "- ", "[^1]: ", "[^1]", "[", "](javascript:a)", "[[", "]]", "*"],
      ...["|", "-|-", "`", "$$", "\\[", "\\]", "<p>", "<td>", "<svg>", "<a href=a>", "</div>"],
      ...["<script>", "</script>", "<textarea>", "<!--", "-->", "<img src=a onerror=b>"],
    );
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 20 }), async (pieces) => {
      const { html, messages } = await markdown(pieces.join(""));

      expect(html).not.toMatch(/<(script|svg|textarea|!--)|<[^>"]* onerror|="javascript/);
      expect(messages.join()).not.toContain("error: ");
    });

    await fc.assert(property, { numRuns: 200, seed: 1 });
  });

  it("lets no formula link, load or set an attribute", async () => {
    const { html } = await markdown("$\\href{a.html}{a} \\includegraphics{a.png} \\htmlId{a}{b}$");

    expect(html).not.toMatch(/ (href|src|id)=/);
  });
});

describe("Markdown as people save it", () => {
  const TEXT = "---\ntitle: Café\n---\n“Quoted” – [[a]]\n\n- one\n- two\n\n```\ncode\n```\n";
  const wide = Buffer.from(`\ufeff${TEXT}`, "utf16le");
  const narrow = TEXT.replace("“", "\x93").replace("”", "\x94").replace("–", "\x96");

  it.each([
    ["a byte-order mark", `\ufeff${TEXT}`, 0],
    ["CRLF", TEXT.replaceAll("\n", "\r\n"), 0],
    ["CR", TEXT.replaceAll("\n", "\r"), 0],
    ["no last line end", TEXT.trimEnd(), 0],
    ["pasted spaces", TEXT.replaceAll(" ", "\u00a0"), 0],
    ["UTF-16LE", wide, 0],
    ["UTF-16BE", Buffer.from(wide).swap16(), 0],
    ["UTF-16 without a mark", wide.subarray(2), 0],
    ["Windows-1252", Buffer.from(narrow, "latin1"), 1],
  ])("gives the same page with %s", async (_how, saved, warnings) => {
    const clean = await buildFiles({ "page.md": TEXT, "a.bel": "a : type." });
    const { text, messages } = await buildFiles({ "page.md": saved, "a.bel": "a : type." });

    expect(text("page.html")).toBe(clean.text("page.html"));
    expect(messages).toEqual(Array(warnings).fill(expect.stringContaining("Windows-1252")));
  });

  it("may have its extension in capitals", async () => {
    expect((await buildFiles({ "PAGE.MD": "*a*" })).text("PAGE.html")).toContain("<em>a</em>");
  });
});
