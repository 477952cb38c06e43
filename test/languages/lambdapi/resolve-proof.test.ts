import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

/** `h` is a symbol as well, so a variable `h` that is out of scope becomes a link. */
async function proof(script: string) {
  const page = await render(
    `symbol T : TYPE; symbol h : T; symbol goal : T ≔ begin ${script} end;`,
    ".lp",
  );
  expect(page.messages).toEqual([]);
  return page;
}

/** For each `h` in the script: which of them binds it, or "symbol". */
async function meanings(script: string) {
  const binders = (await proof(script)).binders("h").slice(1);
  return binders.map((binder) => (binder < 0 ? "symbol" : binder - 1));
}

describe("the variables of tactics", () => {
  it.each([
    ["apply h; assume _ h; apply h", ["symbol", 1, 1]],
    ["induction { assume h; apply h } { apply h }; apply h", [0, 0, "symbol", "symbol"]],
    ["assume h; induction { apply h } { assume h; apply h }", [0, 0, 2, 2]],
    ["have h : T { apply h }; apply h", [0, "symbol", 0]],
    ["have h : T { apply h } { apply h }", [0, "symbol", 0]],
    ["set h ≔ h; apply h", [0, "symbol", 0]],
    ["assume h; remove h; apply h", [0, 0, "symbol"]],
    ["assume x h; generalize x; apply h", [0, "symbol"]],
    ["assume h x; generalize x; apply h", [0, 0]],
    ["assume h; induction { remove h; apply h } { apply h }", [0, 0, "symbol", 0]],
    ["refine λ h, _; apply h", [0, 0]],
    ["refine λ h, h; apply h", [0, 0, "symbol"]],
    ["try assume h; orelse apply h repeat simplify h", [0, 0, 0]],
    ["rewrite .[h in T h] h", [0, 0, "symbol"]],
    ["rewrite left .[in h in h] h", [0, 0, "symbol"]],
    ["rewrite .[h in h in h] h", ["symbol", 1, 1, "symbol"]],
    ["rewrite .[T h as h in h] h", ["symbol", 1, 1, "symbol"]],
    ["rewrite .[in h] h; rewrite .[h] h", ["symbol", "symbol", "symbol", "symbol"]],
    ["{ assume h; admit } { apply h }", [0, "symbol"]],
  ])("are scoped in %s", async (script, expected) => {
    expect(await meanings(script)).toEqual(expected);
  });

  it("include those around a hole, where nothing else has the name", async () => {
    expect((await proof("apply h (λ x, _) { apply x }")).binders("x")).toEqual([0, 0]);
  });

  it("may be anything after `eval`", async () => {
    expect((await proof("eval h; apply x; apply x")).binders("x")).toEqual([0, 0]);
  });

  it("do not include the parameters until they are assumed", async () => {
    const page = await render("symbol T : TYPE; symbol f (x : T) : T ≔ begin apply x end;", ".lp");
    expect(page.messages).toEqual(["test.lp:1:53: error: unbound name `x`"]);
  });

  it("include the parameters where the script follows a term", async () => {
    const page = await render(
      "symbol T : TYPE; symbol f (x : T) : T ≔ _ begin apply x end;",
      ".lp",
    );
    expect(page.binders("x")).toEqual([0, 0]);
  });
});

describe("proofs", () => {
  it("may use every tactic and query", async () => {
    const page = await proof(`all_hyps h; assumption; change T; fail; first_hyp h; focus 12;
      reflexivity; simplify; simplify rule off; solve; symmetry; print; proofterm; type ?0.[h; h];`);
    expect(page.messages).toEqual([]);
    expect(new Set(page.declaration("goal").gaps.map(({ note }) => note))).toEqual(
      new Set(
        ["refl", "eqind"].map((name) => `nothing that was read gives the builtin \`${name}\``),
      ),
    );
  });

  it("declare nothing if they are aborted", async () => {
    const page = await render(
      "symbol T : TYPE; symbol t : T ≔ begin abort; symbol t : T; type t;",
      ".lp",
    );
    expect(page.messages).toEqual([]);
    expect(page.link("t").target).toBe(page.declaration("t", 1));
  });
});
