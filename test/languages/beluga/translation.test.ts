import { describe, expect, it } from "vitest";
import { BELUGA } from "../../../src/languages/beluga/entry.js";
import { termText } from "../../../src/terms/print/print.js";
import type { Term } from "../../../src/terms/term.js";
import { afterPrelude } from "./prelude.js";

function show(term: Term | undefined) {
  return term && termText(term, { syntax: BELUGA.termSyntax });
}

describe("statements as terms", () => {
  it.each([
    "{g : ctx} {M : [g ⊢ tm]} [g ⊢ eq M M]",
    "[g, x:tm ⊢ eq M[…, x] N[]] → [⊢ nat]",
    "[g, b:block (x:tm, u:eq x x) ⊢ eq b.1 M[…, <b.1; b.2>]]",
    "{#p : #[g ⊢ tm]} {$S : $[h ⊢ g, x:tm]} [h ⊢ eq #p[$S] (lam (\\x. x))]",
    "[⊢ nat] * [⊢ tm] → [⊢ nat]",
  ])("prints %s back as it was written", async (statement) => {
    const page = await afterPrelude(`rec f : ${statement} = ?;`);
    expect(show(page.declaration("f").statement)).toBe(statement);
  });

  it("makes one term of `<-` and `->`", async () => {
    const page = await afterPrelude("a : eq z z <- nat <- tm. b : tm -> nat -> eq z z.");
    expect(page.declaration("a").statement).toBe(page.declaration("b").statement);
  });

  it("closes a statement over its free variables, whatever their names", async () => {
    const page = await afterPrelude("a : eq M N. b : eq X Y. c : eq M M.");
    const [a, b, c] = ["a", "b", "c"].map((name) => page.declaration(name).statement);
    expect(a?.looseBound).toBe(0);
    expect(a?.shape).toBe(b?.shape);
    expect(a?.shape).not.toBe(c?.shape);
  });

  it("makes a `typedef` a function of its explicit indices", async () => {
    const page = await afterPrelude("typedef Same : (g:ctx) {M:[g |- tm]} ctype = [g |- eq M M];");
    expect(page.declaration("Same").isAbbreviation).toBe(true);
    expect(show(page.declaration("Same").definition)).toBe("\\M. [_ ⊢ eq M M]");
  });

  it("makes a destructor a function from what it observes", async () => {
    const page = await afterPrelude("coinductive S : ctype = | hd : S :: [|- nat];");
    expect(show(page.declaration("hd").statement)).toBe("S → [⊢ nat]");
  });
});
