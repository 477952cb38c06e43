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
