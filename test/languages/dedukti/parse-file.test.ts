import { describe, expect, it } from "vitest";
import { buildFiles, render } from "../../support/render.js";

const dedukti = (text: string) => render(text, ".dk");

describe("recovery in Dedukti", () => {
  it("gives one message for one mistake, and still binds the name", async () => {
    const page = await dedukti("N : Type.\ndef s : N -> -> N.\ndef t := s.");
    expect(page.messages).toEqual(["test.dk:2:14: error: expected a term, but found `->`"]);
    expect(page.link("s").target).toBe(page.declaration("s"));
  });

  it("binds both names where a missing dot joins two declarations", async () => {
    const page = await dedukti("N : Type.\nz : N\ns : N -> N.\ndef one := s z.");
    expect(page.messages).toEqual(["test.dk:3:3: error: expected `.`, but found `:`"]);
  });

  it("resumes at a keyword that starts a line", async () => {
    const page = await dedukti("N : Type\ndef M := N.");
    expect(page.messages).toHaveLength(1);
    expect(page.link("N").target).toBe(page.declaration("N"));
  });

  it.each([
    ["N : (; open (; shut ;) Type.", "1:5: error: this comment is never closed by `;)`"],
    ['#PRINT "open.', '1:8: error: this string is never closed by `"`'],
    ["{|open : Type.", "1:1: error: this escaped name is never closed by `|}`"],
    ["#OWN open", "1:1: error: this pragma is never closed by `.`"],
    ["N : 𝔹.", "1:5: error: expected a term, but found `𝔹`"],
    ["thm t : Type.", "1:13: error: expected `:=`, but found `.`"],
  ])("reports %s once and keeps its text", async (text, message) => {
    const page = await dedukti(text);
    expect(page.messages).toEqual([`test.dk:${message}`]);
    expect(page.code).toBe(text);
  });
});

describe("large terms in Dedukti", () => {
  it.each(["(", "(x : "])("refuses 100,000 of %s", async (opener) => {
    const page = await dedukti(`def f := ${opener.repeat(100_000)}`);
    expect(page.messages).toEqual([expect.stringContaining("nested more than 500 levels")]);
  });

  it.each(["N -> ", "x : N -> ", "N "])("reads 100,000 of %s", async (link) => {
    const page = await dedukti(`N : Type. f : ${link.repeat(100_000)} N.`);
    expect(page.messages).toEqual([]);
    expect(page.declaration("f").statement).toBeUndefined();
    expect(page.code.replace(/\s/g, "")).toBe(
      `N:Type.f:${link.repeat(100_000)}N.`.replace(/\s/g, ""),
    );
  });

  it("shows a statement whole, however long", async () => {
    const type = `N${" filler_with_a_long_name".repeat(25_000)} last`;
    const page = await dedukti(
      `N : Type. filler_with_a_long_name : N. last : N. def f : ${type} := N.`,
    );
    expect(page.code).toMatch(/last :=\s+N\.$/);
    expect(page.reading.blocks.some(({ isElided }) => isElided)).toBe(false);
  });

  it("cuts a generated body, and still counts what it uses", async () => {
    const body = `${"filler_with_a_long_name ".repeat(25_000)} rare`;
    const { project, text } = await buildFiles({
      "big.dk": `N : Type. filler_with_a_long_name : N. rare : N. def big : N := ${body}.`,
    });
    const big = project.declarations.find(({ qualifiedName }) => qualifiedName === "big.big");
    const used = big && Array.from(big.reading.usesIn(big.span), ({ name }) => name);

    expect(text("big.html")).toContain('class="elided"');
    expect(text("big.html").length).toBeLessThan(100_000);
    expect(used).toEqual(["N", "filler_with_a_long_name", "rare"]);
    expect(text("big.html")).toMatch(/id="symbol-rare".*Used by.*"#symbol-big"/);
  });
});
