import { describe, expect, it } from "vitest";
import { scratch } from "../support/cli.js";
import { markdown, proseOf } from "./support.js";

const FILES = {
  "code/nat.bel": "nat : type.\n\n% Zero\nz : nat.\n",
  "é #1 100%.md": "# A b",
  "docs/README.md": "Docs",
  "paper.pdf": "%PDF",
  Makefile: "all:",
};

describe("a relative link", () => {
  it.each([
    ["code/nat.bel", "code/nat.html"],
    ["./docs/../code/nat.bel?plain=1", "code/nat.html"],
    ["/code/nat.bel", "code/nat.html"],
    ["code\\nat.bel", "code/nat.html"],
    ["code/nat.html#lf-term-z", "code/nat.html#lf-term-z"],
    ["code/nat.bel#L3-L4", "code/nat.html#lf-term-z"],
    ["é%20%231%20100%25.md#a-b", "%C3%A9%20%231%20100%25.html#a-b"],
    ["docs/", "docs/README.html"],
    [".", "index.html"],
    ["paper.pdf#page=2", "_sigdoc/files/paper.pdf#page=2"],
    ["https://example.org/a.md", "https://example.org/a.md"],
  ])("to %s leads to %s", async (url, href) => {
    expect(await markdown(`[a](${url})`, FILES)).toMatchObject({ hrefs: [href], messages: [] });
  });

  it("starts from the file that holds it", async () => {
    const { hrefs } = await proseOf({
      ...FILES,
      "deep/er/a.bel": "%{{ [a](../../code/nat.bel) }}%",
    });

    expect(hrefs("deep/er/a.bel")).toEqual(["../../code/nat.html"]);
  });

  it("that leads nowhere is text, and a warning", async () => {
    expect(await markdown("See [a](gone.md).")).toMatchObject({
      html: "<p>See <span>a</span>.</p>",
      messages: ["page.md:1:5: warning: this link leads nowhere: there is no `gone.md`"],
    });
  });

  it("to a missing anchor leads to the page, with a warning", async () => {
    expect(await markdown("[a](code/nat.bel#lf-type-mat)", FILES)).toMatchObject({
      hrefs: ["code/nat.html"],
      messages: [
        expect.stringContaining("has no anchor `lf-type-mat`; did you mean `lf-type-nat`?"),
      ],
    });
  });

  it("to a file that is not published leads to the repository, if that is known", async () => {
    const sourceUrl = "https://example.org/blob/{path}#L{line}";

    expect((await markdown("[a](Makefile)", FILES, { sourceUrl })).hrefs).toEqual([
      "https://example.org/blob/Makefile",
    ]);
    expect(await markdown("[a](Makefile)", FILES)).toMatchObject({
      hrefs: [],
      messages: [expect.stringContaining("note: `Makefile` is no part of the site")],
    });
  });
});

describe("an image", () => {
  it("is copied once, however it is named", async () => {
    const text = '![a](art/a%20b.PNG) <img src="./art/a b.PNG" width="9">';
    const { sources, prose } = await markdown(text, { "art/a b.PNG": "bytes" });

    expect(sources).toEqual(Array(2).fill("_sigdoc/files/art/a%20b.PNG"));
    expect([...prose.files].map(([path, content]) => [path, String(content())])).toEqual([
      ["_sigdoc/files/art/a b.PNG", "bytes"],
    ]);
  });

  it("on another host becomes a link, so that the page asks for nothing", async () => {
    expect((await markdown("![Badge](https://example.org/a.svg)")).html).toBe(
      '<p><a class="image-text" href="https://example.org/a.svg">Badge</a></p>',
    );
  });

  it.each([
    ['<svg><path d="M0 0"/></svg>', /^_sigdoc\/files\/a\.svg$/],
    ["<svg><script>run()</script></svg>", /^data:image\/svg\+xml;base64,/],
    ['<svg onload="run()"/>', /^data:/],
    ['<svg><use href="b.svg#a"/></svg>', /^data:/],
  ])("in SVG is a file of the site only if it just draws: %s", async (svg, source) => {
    expect((await markdown("![](a.svg)", { "a.svg": svg })).sources[0]).toMatch(source);
  });

  it("or a paper is never taken from outside the project, or from a hidden file", async () => {
    const outer = scratch({
      "out.png": "swordfish",
      "art/out.png": "swordfish",
      "out.pdf": "swordfish",
    });
    const refused = ["../out.png", "%2e%2e/out.png", "/../out.png", outer.path("out.png")];
    refused.push("link.png", "art/out.png", ".hidden/a.png", "env.png", "notes.txt", "loop.png");
    const images = ["inside.png", ...refused].map((path) => `![](${path})\n`).join("");
    const project = outer
      .in("project")
      .write({ "page.md": `${images}[a](../out.pdf) [b](link.pdf)`, "real/a.png": "mine" })
      .write({ ".hidden/a.png": "swordfish", ".env": "swordfish", "notes.txt": "swordfish" })
      .symlink("inside.png", "real/a.png")
      .symlink("link.png", "../out.png")
      .symlink("link.pdf", "../out.pdf")
      .symlink("art", "../art")
      .symlink("env.png", ".env")
      .symlink("loop.png", "loop.png");

    const { stderr } = await project.run("build");

    expect(stderr.match(/^page\.md:\d+:\d+: warning/gm)).toHaveLength(refused.length + 2);
    expect(project.list("_site/_sigdoc/files")).toEqual(["inside.png"]);
    expect(
      project.list("_site").filter((path) => project.read(`_site/${path}`).includes("swordfish")),
    ).toEqual([]);
  });
});
