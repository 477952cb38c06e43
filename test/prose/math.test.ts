import { describe, expect, it, vi } from "vitest";
import { markdown, proseOf } from "./support.js";

const formulasIn = (html) =>
  [...html.matchAll(/x-tex">([^<]*)</g)].map(([, tex]) => tex.replace(/\s+/g, " "));

describe("a displayed formula", () => {
  it.each([
    ["$$a\n+ b$$", "a + b"],
    ["$$a\n=\nb\n$$", "a = b"],
    ["$$\na\n- b$$", "a - b"],
    ["$$\na\n\nb\n$$", "a b"],
    ["$$$\na\n$$$", "a"],
    ["Thus\n$$a\n+ b$$", "a + b"],
    ["> $$a\n> + b$$", "a + b"],
    ["- item\n\n  $$a\n  + b$$  ", "a + b"],
    ["$$a +\nb$$, where", "a + b"],
    ["$$\na\n$$.", "a"],
    ["We have $$a +\nb\n$$", "a + b"],
  ])("%j keeps all its lines, and ends at its dollars", async (text, tex) => {
    const { html, messages, ids } = await markdown(`${text}\n\n## After\n`);
    expect(formulasIn(html)).toEqual([tex]);
    expect(ids).toEqual(["after"]);
    expect(messages).toEqual([]);
  });

  it("that never ends takes nothing with it", async () => {
    const { html, ids } = await markdown("$$a + b\n\n## After\n");
    expect(html).toContain("$$a + b");
    expect(ids).toEqual(["after"]);
  });
});

describe("a macro", () => {
  it("holds in the later comments of its page, and on no other", async () => {
    const { messages } = await proseOf({
      "a.bel":
        "%{{ $\\newcommand{\\st}{\\to}\\def\\ty{:}$ }}%\no : type.\n%{{ $a \\st b \\ty c$ }}%",
      "b.bel": "%{{ $a \\st b$ }}%",
    });
    expect(messages).toEqual([expect.stringMatching(/^b\.bel:1:5: warning: .*\\st/)]);
  });

  it("may be defined again, and a tag or colour does not linger", async () => {
    const twice = "$$\\newcommand{\\st}{\\to}\\color{red} a \\st b \\tag{1}$$\n\n".repeat(2);
    const { messages, html } = await markdown(`${twice}$\\left(c\\right)$`);
    expect(messages).toEqual([]);
    expect(html.slice(html.lastIndexOf("<p>"))).not.toContain("red");
  });
});

it("lets no formula print, and leaves the console as it was", async () => {
  const spies = ["log", "warn", "error"].map((name) => vi.spyOn(console, name));
  await markdown("$\\message{a} \\errmessage{b} \\show\\alpha M ⤳ N ⅋ x$");

  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  expect([console.log, console.warn, console.error]).toEqual(spies);
  vi.restoreAllMocks();
});

describe("a formula between backslashes", () => {
  it.each([
    [String.raw`In \(\Gamma\) we have`, String.raw`\Gamma`, false],
    [String.raw`the \(n\)th`, "n", false],
    [String.raw`so \(a_1 * b_1 * c\).`, "a_1 * b_1 * c", false],
    [String.raw`(\(f(x)\))`, "f(x)", false],
    [String.raw`(\\(T\\))`, "T", false],
    [String.raw`\\(\\{a\_1\\} \cup b\\)`, String.raw`\{a_1\} \cup b`, false],
    [String.raw`so \[\Gamma \vdash M\] holds`, String.raw`\Gamma \vdash M`, true],
    [String.raw`so \[ M : A \] holds`, "M : A", true],
    [String.raw`so \[x^2\] and`, "x^2", true],
    [String.raw`so \[a = b\] and`, "a = b", true],
    [String.raw`\[a + b\]`, "a + b", true],
    [String.raw`\\[x\\]`, "x", true],
    [String.raw`\[\frac a b \\[2pt] c\]`, String.raw`\frac a b \\[2pt] c`, true],
    ["Thus\n\\[\na\n=\nb\n- c\n\\]\nholds", "a = b - c", true],
    ["> \\[a\n> + b\\]", "a + b", true],
  ])("is typeset in %s", async (text, tex, isDisplayed) => {
    const { html, messages } = await markdown(text);

    expect(formulasIn(html)).toEqual([tex]);
    expect(html.includes("displayed-math")).toBe(isDisplayed);
    expect(messages).toEqual([]);
  });

  it.each([
    String.raw`\[1\]`,
    String.raw`see \[1, 2\] and \[ 3 \]`,
    String.raw`as in \[Harper et al. 1993\] and \[HHP93\]`,
    String.raw`he \[sic\] ticks \[x\] or \[ \]`,
    String.raw`\[TODO: check this\]`,
    String.raw`row\[i + 1\] of the file\(s\)`,
    String.raw`the box \[g |- nat\] or \[ |- z \]`,
    String.raw`the term \[M/x\]N or \[x := M\]N`,
    String.raw`\[text\](address) and \[\[name\]\] and \[^1\]`,
    String.raw`a lemma \(see below\) \(optional\) \(2019\)`,
    String.raw`never closed \( x`,
  ])("is not seen in %s", async (text) => {
    const { html, messages } = await markdown(text);

    expect(html).toBe(`<p>${text.replaceAll("\\", "")}</p>`);
    expect(messages).toEqual([]);
  });

  it("is not seen in code", async () => {
    expect((await markdown("`\\(x\\)`\n\n    \\[\n    \\alpha\n    \\]")).html).not.toContain(
      "katex",
    );
  });
});

it("reads two formulas with nothing between them", async () => {
  expect(formulasIn((await markdown("So $$a$$$$b$$.")).html)).toEqual(["a", "b"]);
});
