import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

const BASE = `exp : type. tp : type. of : exp -> tp -> type. arrow : tp -> tp -> tp.
lam : (exp -> exp) -> exp. app : exp -> exp -> exp. %block b : block.\n\n`;

/** Lays out `expected` from one line, as loosely spaced as can be, and expects it back. */
async function expectLayout(expected: string, width = 40) {
  const loose = expected.replace(/\s+/g, "   ").replace(/[()]/g, " $& ");
  const page = await render(BASE + loose, ".elf", { width });

  expect(page.messages).toEqual([]);
  expect(page.code.split("\n\n")[1]).toBe(expected.trim());
}

describe("Twelf's layout", () => {
  it("gives each subgoal a line, and keeps ASCII arrows", () =>
    expectLayout(`
of/app : of (app M N) B
  <- of M (arrow A B)
  <- of N A.`));

  it("breaks before every arrow of a long type", () =>
    expectLayout(`
of/app : of M (arrow A B)
  -> of N A
  -> of (app M N) B.`));

  it("fills the lines of a long kind", () =>
    expectLayout(`
many : exp -> exp -> exp -> exp -> exp
  -> exp -> type.`));

  it("aligns a hypothetical subgoal inside its parenthesis", () =>
    expectLayout(`
- : of (lam M) (arrow A B)
  <- ({x:exp} {assumption:of x A}
      of (M x) B).`));

  it("indents the rest of a long head further than its subgoals", () =>
    expectLayout(`
- : of
      (app (app First Second) Third)
      (arrow A B)
  <- of First A.`));

  it("breaks a definition before its `=`", () =>
    expectLayout(`
self-application : exp
  = lam [x] app x x.`));

  it("does not indent a chain of binders step by step", () =>
    expectLayout(`
k = lam [first] lam [second] lam [third]
    lam [fourth] app first fourth.`));

  it("puts no space around a binder's colon", async () => {
    const page = await render(`${BASE}c : {x : exp} {y: exp} of (lam [z :exp] x) A.`, ".elf");
    expect(page.code).toContain("c : {x:exp} {y:exp} of (lam [z:exp] x) A.");
  });

  it("leaves no arrow alone on its line before a comment", async () => {
    const text = "c : of M A -> % given\n  of N A ->\n  % ----\n  of (app M N) A.";
    expect((await render(BASE + text, ".elf")).code.split("\n\n")[1]).toBe(text);
  });

  it("keeps a fixity or a name preference beside its constant", () =>
    expectLayout("@ : exp -> exp -> exp.  %infix left 1 @.", 80));

  it("gives each quantifier of a long theorem a line", () =>
    expectLayout(`
%theorem typable :
  forall* {M:exp}
  forall {A:tp}
  exists {D:of M A}
  true.`));

  it("gives each family of a long mutual group a line", () =>
    expectLayout(`
%total (Function Argument)
  (of Function _)
  (of Argument _).`));

  it("lays out the other directives on one line where they fit", () =>
    expectLayout(
      `
%mode +{M:exp} -{A:tp} (of M A).
%worlds (b | b) (of _ _).
%block c : some {A:tp} block {x:exp} {d:of x A}.
%block d = (b | c).
%theorem t : forallG (some {A:tp} pi {x:exp} | pi {y:tp}) true.
%trustme %total {M [A]} (of M A).
%query 1 * D : of M A.`,
      80,
    ));
});
