import { describe, expect, it } from "vitest";
import { gapsIn, verdictsIn } from "../../support/statuses.js";

const LOGIC = "o : Type. def pf : o -> Type. top : o. bot : o.\n";

describe("an axiom", () => {
  it.each([
    ["stated in the family of a `thm`", "given : pf bot."],
    ["behind an alias", "def Void : Type := pf bot. given : Void."],
    ["behind two aliases", "def Void := pf bot. def Empty := Void. given : Empty."],
    ["behind a rule", "def Void : Type. [] Void --> pf bot. given : Void."],
    ["that is definable, and has no rule", "def given : pf bot."],
  ])("is seen when it is %s", async (_, axiom) => {
    const { verdicts, assumes } = await gapsIn({
      "a.dk": `${LOGIC}${axiom} thm main : pf bot := given.`,
    });

    expect(verdicts).toEqual({ main: "axiom" });
    expect(assumes.main).toContain("a.given");
  });

  it("is not a variable of the same name", async () => {
    const text = `${LOGIC}given : pf bot. thm main : pf bot -> pf bot := given => given.`;
    expect(await verdictsIn({ "a.dk": text })).toEqual({ main: "none-found" });
  });

  it("is not a symbol that its own rules define", async () => {
    const { verdicts, assumes } = await gapsIn({
      "a.dk": `${LOGIC}def keep : pf top -> pf top. [h] keep h --> h.
        thm main : pf top -> pf top := keep.`,
    });

    expect(verdicts).toEqual({ main: "none-found" });
    expect(assumes.main).toContain("a.keep");
  });
});

describe("`proofFamily`", () => {
  const DEFS = {
    "a.dk": `${LOGIC}given : pf bot. def truth : o := top.
      def typed : pf bot := given. def untyped := given. def plain : pf top -> pf top := h => h.`,
  };

  it("makes theorems of the definitions in that family", async () => {
    expect(await verdictsIn(DEFS)).toEqual({});
    expect(await verdictsIn(DEFS, { proofFamily: ["pf"] })).toEqual({
      typed: "axiom",
      untyped: "axiom",
      plain: "none-found",
    });
  });

  it("warns of a name that nothing has", async () => {
    expect((await gapsIn(DEFS, { proofFamily: ["prf"] })).diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringContaining("`prf`") },
    ]);
  });
});

it("knows nothing of a theorem that uses a missing module, though that is no error", async () => {
  const text = `${LOGIC}thm main : pf bot := elsewhere.lemma.`;
  expect(await verdictsIn({ "a.dk": text })).toEqual({ main: "unknown" });
});
