import { describe, expect, it } from "vitest";
import { textOfHtml } from "../support/render.js";
import { markdown, proseOf } from "./support.js";

const NAT = {
  "code/nat.bel": `nat : type. z : nat. *_* : nat. a&b : nat.
module M = struct inner : type. end
rec same : [ |- nat] -> [ |- nat] = fn secret => secret;`,
};

describe("[[name]]", () => {
  it.each([
    ["[[nat]]", "lf-type-nat", "nat"],
    ["[[nat|the *numbers*]]", "lf-type-nat", "the numbers"],
    ["[[*_*]]", "lf-term-*_*", "*_*"],
    ["[[a&b]]", "lf-term-a%26b", "a&b"],
    ["[[M.inner]]", "lf-type-inner", "M.inner"],
    ["[[inner]]", "lf-type-inner", "inner"],
    ["[[nat.bel#z]]", "lf-term-z", "z"],
    ["|x|\n|-|\n|[[z\\|zero]]|", "lf-term-z", "x zero"],
  ])("links %j", async (text, anchor, shown) => {
    const { hrefs, html, messages } = await markdown(text, NAT);

    expect(hrefs).toEqual([`code/nat.html#${anchor}`]);
    expect(textOfHtml(html).trim().replace(/\s+/g, " ")).toBe(shown);
    expect(messages).toEqual([]);
  });

  it.each(["`[[nat]]`", "\\[[nat]]", "[[ nat ]]", "[[]]"])("is not seen in %j", async (text) => {
    expect(await markdown(text, NAT)).toMatchObject({ hrefs: [], messages: [] });
  });

  it("makes no link within a link, and leaves a citation alone", async () => {
    const { hrefs } = await markdown("[see [[nat]] here](#top) [[1]](#top)", NAT);

    expect(hrefs).toEqual(["page.html", "page.html"]);
  });

  it("warns of an unknown name at its place, with a close one", async () => {
    const { messages, html } = await proseOf({
      "a.bel": "plus : type.\n  %{{ 𝔸\n      and 𝔹 [[plsu]] }}%",
    });

    expect(messages).toEqual([
      "a.bel:3:13: warning: no declaration is named `plsu`; did you mean `plus`?",
    ]);
    expect(html("a.bel")).toContain('<span class="unresolved">[[plsu]]</span>');
  });

  it("means in a comment what the name means there, or else what follows", async () => {
    const { hrefs } = await proseOf({
      "a.bel":
        "%{{ [[t]] [[last]] }}%\nt : type.\n%{{ [[t]] }}%\nt : type.\n%{{ [[t]] }}%\nlast : type.",
    });

    expect(hrefs("a.bel")).toEqual(["#lf-type-t", "#lf-type-last", "#lf-type-t", "#lf-type-t1"]);
  });

  it("lists the candidates of an ambiguous name, each in a spelling that works", async () => {
    const files = {
      "a/x.bel": "t : type.",
      "b/x.bel": "t : type.",
      "c/y.bel": "t : type. t : type.",
    };
    const spellings = ["a/x.bel#t", "b/x.bel#t", "y.bel#lf-type-t", "y.bel#lf-type-t1"];

    expect((await markdown("[[t]]", files)).messages).toEqual([
      `page.md:1:1: warning: \`t\` is ambiguous; write one of \`${spellings.join("`, `")}\``,
    ]);
    expect((await markdown(spellings.map((each) => `[[${each}]]`).join(" "), files)).hrefs).toEqual(
      ["a/x.html#lf-type-t", "b/x.html#lf-type-t", "c/y.html#lf-type-t", "c/y.html#lf-type-t1"],
    );
  });
});

describe("![[name]]", () => {
  it("as a paragraph shows the statement with links, without the proof or any id", async () => {
    const { html, hrefs, ids } = await markdown("![[same|Lemma 1]]", NAT);

    expect(html).toMatch(/^<figure class="statement"><figcaption>Lemma 1<\/figcaption><pre/);
    expect(textOfHtml(html)).toMatch(/rec same : \[ ?⊢ nat\] → \[ ?⊢ nat\]$/);
    expect(hrefs[0]).toBe("code/nat.html#theorem-same");
    expect(hrefs.slice(1)).toEqual(Array(2).fill("code/nat.html#lf-type-nat"));
    expect(ids).toEqual([]);
  });

  it("within a line stays in the line", async () => {
    const { html } = await markdown("So ![[z]].", NAT);

    expect(html).toMatch(/^<p>So <code class="statement">/);
    expect(textOfHtml(html)).toBe("So z : nat.");
  });
});
