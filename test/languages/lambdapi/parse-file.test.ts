import { describe, expect, it } from "vitest";
import { buildFiles, render } from "../../support/render.js";

const lambdapi = (text: string) => render(`symbol N : TYPE;\n${text}`, ".lp");

describe("recovery in Lambdapi", () => {
  it.each([
    ["symbol f : N → ;", "2:16: error: expected a term, but found `;`"],
    ["symbol f : N", "3:1: error: expected `;`, but found `type`"],
    ["symbol f (x : N : N;", "2:17: error: expected `)`, but found `:`"],
    ["symbl f : N;", "2:1: error: expected a command, but found `symbl`"],
    ["constant f : N;", "2:10: error: expected `symbol` or `inductive`, but found `f`"],
    [
      "inductive T : TYPE ≔ | g : | f : T;\ntype ind_T;",
      "2:28: error: expected a term, but found `|`",
    ],
    [
      "symbol f : N ≔ begin\n  aply x;\n  type x;\n  simplify rule off\nend;",
      "3:3: error: expected a tactic, but found `aply`",
    ],
    [
      "symbol f : N ≔ begin induction { solve end;",
      "2:40: error: expected `;` or `}`, but found `end`",
    ],
    [
      "symbol f : N ≔ begin solve;\nsymbol g : N;",
      "3:1: error: expected a tactic, but found `symbol`",
    ],
    ["symbol f : ;\n(x : N) inductive T : N x ≔;", "2:12: error: expected a term, but found `;`"],
    ["symbol f : N; symbol rule : N;", "2:22: error: expected the symbol's name, but found `rule`"],
    ['symbol f : N; print "open;', '2:21: error: this string is never closed by `"`'],
    ["symbol f : {|open;", "2:12: error: this escaped name is never closed by `|}`"],
  ])("gives one message for %j, and still binds its name", async (text, message) => {
    const page = await lambdapi(`${text}\ntype f;`);
    expect(page.messages).toEqual([`test.lp:${message}`]);
    expect(page.link("f").target).toBe(page.declaration("f"));
  });

  it("keeps the text of a comment that is never closed", async () => {
    const page = await lambdapi("symbol f : /* open /* shut */\nN;");
    expect(page.messages).toEqual(["test.lp:2:12: error: this comment is never closed by `*/`"]);
    expect(page.code).toContain("symbol f : /* open /* shut */\nN;");
  });
});

describe("large input in Lambdapi", () => {
  it.each([
    ["type ", "("],
    ["type ", "N λ x, "],
    ["type ", "λ x : "],
    ["type ", "let x ≔ "],
    ["search ", "("],
    ["symbol f : N ≔ begin ", "try "],
    ["symbol f : N ≔ begin ", "solve { "],
  ])("refuses %s with 100,000 of %s", async (start, opener) => {
    const page = await lambdapi(start + opener.repeat(100_000));
    expect(page.messages).toEqual([expect.stringContaining("nested more than 500 levels")]);
  });

  it("refuses operators whose depth adds up through parentheses", async () => {
    const term = `${`${"N + ".repeat(400)}(`.repeat(50)}N${")".repeat(50)}`;
    const page = await lambdapi(`symbol + : N; notation + infix right 1; symbol f : ${term};`);
    expect(page.messages).toEqual([expect.stringContaining("nested more than 500 levels")]);
    expect(page.declaration("f").statement).toBeDefined();
  });

  it.each([
    [100_000, "N → "],
    [100_000, "N "],
    [20_000, "Π x, "],
    [20_000, "let x ≔ N in "],
  ])("reads %i of %s", async (count, link) => {
    const page = await lambdapi(`symbol f : ${link.repeat(count)} N;`);
    expect(page.messages).toEqual([]);
    expect(page.declaration("f").statement).toBeUndefined();
    expect(page.code.length).toBeGreaterThan(link.length * count);
  });

  it("cuts a generated proof, and still finds its gaps", async () => {
    const script = "apply N; simplify; ".repeat(12_000);
    const { project, text } = await buildFiles({
      "big.lp": `symbol N : TYPE; symbol big : N ≔ begin ${script} admit end;`,
    });
    const big = project.declarations.find(({ qualifiedName }) => qualifiedName === "big.big");

    expect(text("big.html")).toContain('class="elided"');
    expect(big?.gaps.map(({ kind }) => kind.name)).toEqual(["admit"]);
  });
});
