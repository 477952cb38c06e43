import { describe, expect, it } from "vitest";
import { TPTP } from "../../../src/languages/tptp/entry.js";
import { termText } from "../../../src/terms/print/print.js";
import { readFiles, render } from "../../support/render.js";

async function read(formula: string, dialect = "thf") {
  const page = await render(`${dialect}(test, axiom, ${formula}).`, ".p");
  const { statement } = page.declaration("test");
  expect(page.messages).toEqual([]);
  return statement && termText(statement, { syntax: TPTP.termSyntax });
}

async function messages(text: string) {
  return (await render(text, ".p")).messages;
}

describe("formulas", () => {
  it.each([
    ["fof", "! [X] : p(X) & q", "! [X] : p(X) & q"],
    ["fof", "! [X, Y] : (p(X) & p(Y))", "! [X] : ! [Y] : (p(X) & p(Y))"],
    ["fof", "((p & q & r) | s | t) <~> ~ ~ p", "((p & q & r) | s | t) <~> ~ ~ p"],
    ["fof", "p & (q | r)", "p & (q | r)"],
    ["fof", "~ a = b", "~ a = b"],
    ["fof", "[p, q] --> []", "[p, q] --> []"],
    ["cnf", "~ p(X) | X != 'b c'", "~ p(X) | X != b c"],
    ["tcf", "! [X: $int] : p(X) | q(X)", "! [X: $int] : (p(X) | q(X))"],
    ["tff", 'p(-1, +2/3, 1.5e-3, "a\\"b")', 'p(-1, +2/3, 1.5e-3, "a\\"b")'],
    ["tff", "{$box} @ (p & q)", "$box(p & q)"],
    ["thf", "(^ [X: $i] : (p @ X @ X)) = q", "^ [X: $i] : p(X, X) = q"],
    ["thf", "(&) @ p @ q", "p & q"],
  ])("reads %s %s", async (dialect, formula, expected) => {
    expect(await read(formula, dialect)).toBe(expected);
  });

  it("takes a quoted word for the word itself, and never for a variable", async () => {
    const page = await render("fof(a, axiom, ! [X] : p(cat, 'cat', X, 'X', `X)).", ".p");
    expect(page.link("'cat'").target).toBe(page.link("cat").target);
    expect(page.link("`X").target).toBe(page.link("'X'").target);
    expect(page.binders("X")).toEqual([0, 0]);
  });

  it("ends a quantifier's scope before a connective", async () => {
    const page = await render("fof(a, axiom, ! [X] : p(X) & q(X)).", ".p");
    expect(page.binders("X")).toEqual([0, 0, 2]);
    expect(page.messages).toEqual(["test.p:1:32: warning: no quantifier binds the variable `X`"]);
  });

  it("binds a $let's symbol in its body and not in its own definition", async () => {
    const page = await render("tff(a, axiom, $let(f: $i > $i, f(X) := f(X), p(f(c)))).", ".p");
    expect(page.binders("f")).toEqual([0, 0, -1, 0]);
    expect(page.binders("X")).toEqual([0, 0]);
  });

  it("takes nothing in a tpi command for a symbol", async () => {
    const page = await render("tpi(1, setenv, 'LIMIT' = 300).", ".p");
    expect(page.messages).toEqual([]);
    expect(page.reading.declarations).toEqual([]);
  });
});

describe("mistakes", () => {
  it.each([
    ["fof(a, axiom, p & q | r).", "1:21: error: TPTP gives `&` and `|` no precedence"],
    ["fof(a, axiom, p => q => r).", "1:22: error: `=>` is not associative"],
    ["fof(a, axiom, p @ q).", "1:17: error: `@` is not part of `fof`, only of `thf`"],
    ["cnf(a, axiom, p & q).", "1:17: error: `&` is not part of `cnf`"],
    ["fof(a, axiom, ! [X: $i] : p).", "1:19: error: variables have no types in `fof`"],
    ["fof(a, axiom, ! [x] : p).", "1:18: error: expected a variable"],
    ["fof(a, axiom, p('b)).", "1:17: error: this quotation is not closed"],
    ["fof(a, axiom, p ∧ q).", "1:17: error: expected `)`, but found `∧`"],
    ["fof(a, axiom, p). /* note", "1:19: error: this comment is never closed"],
    ["tff(a, axiom, p(c: $i)).", "1:17: error: a symbol can be given its type only"],
    ["fof(a, axoim, p).", "1:8: warning: `axoim` is not a role of TPTP; did you mean `axiom`?"],
    ["tff(a, axiom, $les(1, 2)).", "1:15: warning: TPTP does not define `$les`; did you mean"],
  ])("has one message for %s", async (text, message) => {
    expect(await messages(text)).toEqual([expect.stringContaining(message)]);
  });

  it.each(["fof(a, axiom, p)", "fof(a, axiom, (p).", "fof(a, axiom, p &", "fof(a, axiom, p("])(
    "reads the statement after %s",
    async (broken) => {
      const page = await render(`${broken}\nfof(b, conjecture, q).`, ".p");
      expect(page.messages).toHaveLength(1);
      expect(page.reading.blocks.map(({ isBroken }) => isBroken)).toEqual([true, false]);
      expect(page.declaration("b").statement).toBeDefined();
    },
  );

  it("still declares the symbol of a broken typing", async () => {
    const page = await render("tff(t, type, f: $i > ).\ntff(a, axiom, p(f(c))).", ".p");
    expect(page.messages).toHaveLength(1);
    expect(page.link("f").target.line).toBe(1);
  });
});

describe("size", () => {
  it.each(["(", "~ ", "f(", "[", "! [X] : "])("refuses 100,000 of %s", async (opener) => {
    expect(await messages(`tff(a, axiom, ${opener.repeat(100_000)}p).`)).toEqual([
      expect.stringContaining("which is the limit"),
    ]);
  });

  it.each([
    ["thf(a, axiom, p", " & p", ")."],
    ["thf(a, axiom, p", " @ c", ")."],
    ["thf(a, type, f: $i", " > $i", ")."],
    ["fof(a, axiom, p(c", ", c", "))."],
    ["fof(a, axiom, ! [X", ", X", "] : p)."],
  ])("reads a flat row of 20,000 after %s", async (start, link, end) => {
    const page = await render(start + link.repeat(20_000) + end, ".p");
    expect(page.messages).toEqual([]);
    expect(page.reading.declarations.map(({ statement }) => statement)).toContain(undefined);
  });
});

it("passes over a .p file of another language, but not a TPTP file with a mistake", async () => {
  const project = await readFiles({
    "pascal.p": "program hello;\nbegin include(flags, 1) end.",
    "plot.p": "# gnuplot\nset terminal png",
    "slip.p": "fofx(a, axiom, p).\nfof(b, axiom, q).",
  });
  expect(project.readings.map(({ path }) => path)).toEqual(["slip.p"]);
});
