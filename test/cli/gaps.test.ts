import { describe, expect, it } from "vitest";
import { scratch } from "../support/cli.js";

const CAVEAT = "Read from the source. This is no proof check.";

const PROOFS = `constant symbol o : TYPE;
symbol pf : o → TYPE; builtin "Prop" ≔ o; builtin "P" ≔ pf;
constant symbol p : o;
symbol given : pf p;
opaque symbol draft : pf p ≔ begin admit end;
opaque symbol step : pf p → pf p ≔ λ _, draft;
opaque symbol main : pf p ≔ step given;
opaque symbol same (h : pf p) : pf p ≔ h;
`;
const BROKEN = `${PROOFS}opaque symbol lost : pf p ≔ absent;
opaque symbol user : pf p ≔ lost;
`;

describe("`sigdoc gaps`", () => {
  it("prints a table, and fails only for an error", async () => {
    expect(await scratch({ "a.lp": PROOFS }).run("gaps")).toMatchObject({ status: 0, stderr: "" });
    expect(await scratch({ "a.lp": BROKEN }).run("gaps")).toEqual({
      status: 1,
      stderr: expect.stringContaining("a.lp:9:29: error"),
      stdout: `STATUS      THEOREM  PLACE    RESTS ON
gaps        draft    a.lp:5   admit
gaps        step     a.lp:6   admit
gaps        main     a.lp:7   admit, axiom
none-found  same     a.lp:8
unknown     lost     a.lp:9   \`lost\`: nothing that was read declares \`absent\`
unknown     user     a.lp:10  \`lost\`: nothing that was read declares \`absent\`

6 theorems: gaps 3, unknown 2, none-found 1.
${CAVEAT}
`,
    });
  });

  it("prints records with `--json`, and takes `logic` from the config", async () => {
    const project = scratch({ "src/a.lp": PROOFS, "sigdoc.config.json": '{ "logic": ["a"] }' });
    const { stdout } = await project.run("gaps", "--json", "--of", "a.main", "src");

    expect(JSON.parse(stdout)).toEqual([
      {
        name: "main",
        qualifiedName: "a.main",
        source: "a.lp",
        line: 7,
        status: "gaps",
        gaps: ["admit"],
        assumes: ["a.given", "a.o", "a.pf", "a.p"],
      },
    ]);
  });

  it.each([
    ["a.dk", "o : Type. pf : o -> Type. p : o. def same : pf p -> pf p := h => h.", true],
    ["a.lp", "symbol T : TYPE; symbol same (t : T) : T ≔ t;", true],
    ["a.elf", "o : type.", false],
  ])("hints at `proofFamily` if that could give %s theorems", async (file, text, hints) => {
    const { stdout } = await scratch({ [file]: text }).run("gaps");

    expect(stdout).toMatch(/^No theorem was found\.\n/);
    expect(stdout.includes("proofFamily")).toBe(hints);
  });
});

describe("`sigdoc gaps --of`", () => {
  it("prints a theorem's chains and assumptions", async () => {
    expect((await scratch({ "a.lp": PROOFS }).run("gaps", "--of", "main")).stdout).toBe(
      `a.lp:7: a.main: rests on a gap

An admitted goal (admit):
  main → step → draft  (a.lp, line 5)

An axiom (axiom):
  main → given  (a.lp, line 4)

It assumes:
  a.given : pf p
  a.o : TYPE
  a.pf : o → TYPE
  a.p : o

${CAVEAT}
`,
    );
  });

  it("gives the chain and the reason of what is unknown", async () => {
    expect((await scratch({ "a.lp": BROKEN }).run("gaps", "--of", "user")).stdout).toContain(
      "  user → lost  (a.lp, line 9)\n    Nothing that was read declares `absent`.\n",
    );
  });

  it("gives the type of an induction principle", async () => {
    const project = scratch({
      "a.lp": `${PROOFS}inductive U : TYPE ≔ u : U; opaque symbol any ≔ ind_U (λ _, p) given;`,
    });
    expect((await project.run("gaps", "--of", "any")).stdout).toMatch(
      /a\.ind_U : .*pf \(\w+ u\) →/,
    );
  });

  it.each([
    ["drafts", "no theorem is named `drafts`; did you mean `draft`?"],
    ["given", "`given` is declared, but is no theorem of this project"],
  ])("refuses the name %s", async (name, message) => {
    expect(await scratch({ "a.lp": PROOFS }).run("gaps", "--of", name)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
