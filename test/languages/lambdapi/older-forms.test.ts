import { describe, expect, it } from "vitest";
import { messagesOf, pageOf, readFiles, render } from "../../support/render.js";

const NAT = "constant symbol N : TYPE; constant symbol z : N; constant symbol s : N → N;\n";
const lambdapi = (text) => render(NAT + text, ".lp");
const OLDER = [expect.stringMatching(/: warning: .*older syntax/)];

describe("Lambdapi 2 and before", () => {
  it("reads numerals by the successor, with one warning where that is set", async () => {
    const project = await readFiles({
      "a.lp": `${NAT}builtin "0" ≔ z; builtin "+1" ≔ s;`,
      "b.lp": "require open a; symbol x ≔ 0; symbol y ≔ 7; symbol w ≔ 10;",
    });
    const page = pageOf(project, "b.lp");

    expect(messagesOf(project)).toEqual([expect.stringMatching(/^a\.lp:2:\d+: warning: .*older/)]);
    expect([page.link("0").target.name, page.link("7").target.name]).toEqual(["z", "s"]);
    expect(page.declaration("y").definition).not.toBe(
      project.terms.constant(page.link("7").target),
    );
  });

  it("reads a numeral that is declared as a name", async () => {
    const page = await lambdapi(
      "inductive B : TYPE ≔ 0 : B | 12 : B; symbol x ≔ 0; symbol y ≔ 12;",
    );
    expect(page.messages).toEqual(OLDER);
    expect(page.link("0").href).toBe(page.declaration("0").url);
    expect(page.link("2").href).toBe(page.declaration("12").url);
  });

  it("reads implicit parameters and arguments in braces", async () => {
    const page = await lambdapi("symbol f {a : N} {b} (x : N) : N;\nsymbol g ≔ f {z} {z} z;");
    expect(page.messages).toEqual(OLDER);
    expect(page.declaration("f").implicitArguments).toEqual([true, true, false]);
    expect(page.code).toContain("f {z} {z} z");
  });

  it("reads a name that has since become a keyword", async () => {
    const page = await lambdapi("symbol set : N → N;\nsymbol x : N ≔ begin refine set z end;");
    expect(page.messages).toEqual(OLDER);
    expect(page.link("set").href).toBe(page.declaration("set").url);
  });

  it.each([
    "symbol a : TYPE\nsymbol b : a\nsymbol c : a\n",
    "symbol a : TYPE\ndefinition b ≔ a\ntheorem c : a\nproof\nadmit\nqed\n",
    "symbol f : TYPE;\nrule f $g[] ↪ $g[];\nrule f $h[] ↪ $h[];\n",
  ])("gives one message for %j", async (text) => {
    const page = await render(text, ".lp");
    expect(page.messages).toEqual([expect.stringMatching(/: error: .*older syntax/)]);
    expect(page.code.replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
  });

  it("does not blame age for a slip", async () => {
    const page = await lambdapi("symbol a : N\nsymbol b : N ≔ begin apply s { refine z } end;");
    expect(page.messages).toEqual([expect.stringContaining("expected `;`")]);
  });
});

describe("operators", () => {
  const OPERATORS = `symbol + : N → N → N; notation + infix left 10;
    symbol ^ : N → N → N; notation ^ infix right 10; symbol ! : N → N; notation ! postfix 20;\n`;
  const sameTerm = async (first, second) => {
    const page = await lambdapi(`${OPERATORS}symbol a ≔ ${first}; symbol b ≔ ${second};`);
    expect(page.declaration("a").definition).toBe(page.declaration("b").definition);
    return page.messages;
  };

  it.each([
    ["+ z (s z)", "z + s z"],
    ["z ^ + z z", "z ^ (z + z)"],
    ["! (! z)", "z ! !"],
  ])("with nothing on their left are names: %s", async (first, second) => {
    expect(await sameTerm(first, second)).toEqual([expect.stringContaining("as a plain name")]);
  });

  it("may be left-associative after a right-associative one, but not the other way", async () => {
    expect(await sameTerm("z ^ z + z + s z", "z ^ ((z + z) + s z)")).toEqual([]);
    const { messages } = await lambdapi(`${OPERATORS}symbol a ≔ z + z ^ z;`);
    expect(messages).toEqual([expect.stringContaining("add parentheses")]);
  });
});

describe("a subproof's hypotheses", () => {
  const proof = (script) => lambdapi(`symbol both : N; symbol main : N ≔ begin ${script} end;`);

  it.each([
    "apply both { assume h } { refine h }",
    "apply both { admit } { assume h; print }; refine h",
    "apply both { assume h; apply s }; refine h",
    "apply both { apply both { assume h; refine s _ } } { refine h }",
  ])("stay while its goal may be open: %s", async (script) => {
    const page = await proof(script);
    expect([page.messages, page.binders("h")]).toEqual([[], [0, 0]]);
  });

  it("end with a goal that is closed", async () => {
    const { messages } = await proof("apply both { assume h; refine h } { refine h }");
    expect(messages).toEqual([expect.stringContaining("unbound name `h`")]);
  });

  it("hide a symbol only where the goal is surely open", async () => {
    expect((await proof("apply both { assume z } { refine z }")).binders("z")).toEqual([-1, 1, 1]);
    expect((await proof("apply both { assume z; apply s } { refine z }")).link("z")).toBeDefined();
  });
});
