import { describe, expect, it } from "vitest";
import type { GapsOptions } from "../../../dist/api/index.js";
import { gapsIn, verdictsIn } from "../../support/statuses.js";

const CORE = `constant symbol o : TYPE; injective symbol pf : o → TYPE; builtin "P" ≔ pf;
  constant symbol top : o; constant symbol bot : o; constant symbol intro : pf top;\n`;

function files(text: string, others: Record<string, string> = {}) {
  return {
    "lambdapi.pkg": "package_name = k\nroot_path = K\n",
    "core.lp": CORE,
    "main.lp": `require open K.core;\n${text}`,
    ...others,
  };
}

const verdicts = (text: string, options: GapsOptions = { logic: ["K.core"] }) =>
  verdictsIn(files(text), options);

describe("what a proof uses without naming it", () => {
  const EQUALITY = `constant symbol eq : o → o → o;
    symbol same x : pf (eq x x); builtin "refl" ≔ same;
    opaque symbol swap x y : pf (eq x y) → Π p, pf (p y) → pf (p x) ≔ begin admit end;
    builtin "eqind" ≔ swap;`;

  it.each([
    ["reflexivity", "axiom"],
    ["rewrite h; refine h", "admit"],
    ["symmetry; refine h", "admit axiom"],
    ["refine h", "none-found"],
  ])("is the builtins behind `%s`", async (tactics, verdict) => {
    const { main } = await verdicts(`${EQUALITY}
      opaque symbol main : pf (eq top top) → pf (eq top top) ≔ begin assume h; ${tactics} end;`);
    expect(main).toBe(verdict);
  });

  it("is unknown where no builtin is given", async () => {
    expect(await verdicts("opaque symbol main : pf top ≔ begin reflexivity end;")).toEqual({
      main: "unknown",
    });
  });

  it("is the principle behind `induction`, which is no axiom", async () => {
    const { verdicts, assumes } = await gapsIn(
      files(`inductive B : TYPE ≔ yes : B | no : B; inductive Other : TYPE ≔ other : Other;
        opaque symbol main : Π b : B, pf top ≔ begin induction { refine intro } { refine intro } end;`),
      { logic: ["K.core"] },
    );

    expect(verdicts).toEqual({ main: "none-found" });
    expect(assumes.main).toContain("K.main.ind_B");
    expect(assumes.main).not.toContain("K.main.ind_Other");
  });

  it("is the builtins that a numeral is made of", async () => {
    const digits = Array.from({ length: 11 }, (_, digit) => `builtin "${digit}" ≔ top;`).join("");
    expect(
      await verdicts(`${digits} symbol add : o → o → o; symbol mul : o → o → o ≔ begin admit end;
        builtin "+" ≔ add; builtin "*" ≔ mul;
        opaque symbol small (h : pf 7) : pf 7 ≔ h;
        opaque symbol large (h : pf 47) : pf 47 ≔ h;`),
    ).toEqual({ small: "none-found", large: "admit" });
  });

  it("is a coercion, from where it is declared", async () => {
    expect(
      await verdicts(`opaque symbol before (h : pf top) (_ : pf bot) : pf top ≔ h;
        symbol cheat : pf top → pf bot;
        coerce_rule coerce (pf top) (pf bot) $h ↪ cheat $h;
        opaque symbol after : pf bot ≔ intro;`),
    ).toEqual({ before: "none-found", after: "axiom" });
  });

  describe("through `eval`", () => {
    const TACTICS = `constant symbol Tac : TYPE; constant symbol Text : TYPE; builtin "String" ≔ Text;
      constant symbol give_up : Tac; builtin "admit" ≔ give_up;
      constant symbol finish : Tac; builtin "solve" ≔ finish;
      constant symbol run : Text → Tac; builtin "refine" ≔ run;
      symbol lazily ≔ give_up;`;

    it.each([
      ["eval give_up", "admit"],
      ["eval lazily", "admit"],
      ['eval run "intro"', "unknown"],
      ["eval finish", "none-found"],
      ["refine intro", "none-found"],
    ])("is what `%s` stands for", async (tactic, main) => {
      const text = `${TACTICS} opaque symbol main : pf top ≔ begin ${tactic} end;`;
      expect(await verdicts(text)).toEqual({ main });
    });
  });
});

describe("a rule on the logic's symbols alone", () => {
  const PROJECT = files("rule pf bot ↪ pf top; opaque symbol main : pf bot ≔ intro;", {
    "user.lp": "require open K.core; require K.main; opaque symbol user : pf bot ≔ intro;",
    "aside.lp": "require open K.core; opaque symbol aside (h : pf bot) : pf bot ≔ h;",
  });

  it("is an axiom wherever its module is required", async () => {
    expect(await verdictsIn(PROJECT, { logic: ["K.core"] })).toEqual({
      main: "axiom",
      user: "axiom",
      aside: "none-found",
    });
  });

  it("is none if its module is part of the logic", async () => {
    const { main } = await verdictsIn(PROJECT, { logic: ["K.core", "K.main"] });
    expect(main).toBe("none-found");
  });
});

describe("an axiom", () => {
  it("is seen behind an alias", async () => {
    expect(
      await verdicts(
        "symbol Void ≔ pf bot; symbol given : Void; opaque symbol main : pf bot ≔ given;",
      ),
    ).toEqual({ main: "axiom" });
  });

  it("is not a symbol that its own rules define, though those may use one", async () => {
    const { verdicts, assumes } = await gapsIn(
      files(`symbol keep : pf top → pf top; rule keep $h ↪ $h;
        symbol given : pf bot; symbol relay : pf top → pf bot; rule relay _ ↪ given;
        opaque symbol kept : pf top ≔ keep intro;
        opaque symbol relayed : pf bot ≔ relay intro;`),
      { logic: ["K.core"] },
    );

    expect(verdicts).toEqual({ kept: "none-found", relayed: "axiom" });
    expect(assumes.kept).toContain("K.main.keep");
  });

  it("is not hidden by a rule that proves it by itself", async () => {
    expect(
      await verdicts("symbol spin : pf bot; rule spin ↪ spin; opaque symbol main : pf bot ≔ spin;"),
    ).toEqual({ main: "unknown" });
  });

  it("is assumed, and is no gap, in a module that `logic` names", async () => {
    const project = files("opaque symbol main : pf top ≔ intro;");
    const assumes = ["K.core.intro", "K.core.o", "K.core.pf", "K.core.top"];

    expect((await gapsIn(project)).theorems).toMatchObject([{ gaps: ["axiom"], assumes }]);
    expect((await gapsIn(project, { logic: ["K.core"] })).theorems).toMatchObject([
      { status: "none-found", assumes },
    ]);
  });
});

describe("a theorem", () => {
  const BARE =
    "constant symbol o : TYPE; symbol holds : o → TYPE; symbol p : o; symbol given : holds p;";

  it.each([
    ['`builtin "Prf"`', 'builtin "Prf" ≔ holds; symbol main : holds p ≔ given;'],
    ["the `opaque` command", "symbol main : holds p ≔ given; opaque main;"],
  ])("is known by %s", async (_, text) => {
    expect(await verdictsIn({ "a.lp": BARE + text })).toEqual({ main: "axiom" });
  });

  it.each([
    ["begin admit end", "admit"],
    ["begin admitted", "admit"],
    ["begin why3 end", "axiom"],
  ])("that is proved by `%s` has a gap", async (proof, main) => {
    expect(await verdicts(`opaque symbol main : pf bot ≔ ${proof};`)).toEqual({ main });
  });

  it("of a library has no record, and its gaps count", async () => {
    const { verdicts } = await gapsIn(
      {
        "lib/lambdapi.pkg": "package_name = k\nroot_path = K\n",
        "lib/core.lp": `${CORE} opaque symbol draft : pf bot ≔ begin admit end;`,
        "own/a.lp": "require open K.core; opaque symbol main : pf bot ≔ draft;",
      },
      { inputs: ["own"], lib: ["lib"] },
    );
    expect(verdicts).toEqual({ main: "admit" });
  });

  it("is unknown where a module that it may rest on is missing", async () => {
    const { verdicts, reasons } = await gapsIn(
      files("require K.gone; opaque symbol main (h : pf top) : pf top ≔ h;"),
    );

    expect(verdicts).toEqual({ main: "unknown" });
    expect(reasons.main).toEqual([expect.stringContaining("`K.gone` was not read")]);
  });
});
