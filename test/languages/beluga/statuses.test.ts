import { describe, expect, it } from "vitest";
import { buildFiles } from "../../support/render.js";
import { gapsIn, verdictsIn } from "../../support/statuses.js";

const COLOURS = `
LF colour : type = | red : colour | green : colour;
LF warm : colour -> type = | glow : warm red;
`;
const PAINT = "[|- colour] -> [|- colour]";
const MATCH = "fn c => case c of | [|- red] => [|- green]";
const UNCHECKED = "unchecked-coverage";

const verdicts = (text: string, pragma = "") => verdictsIn({ "a.bel": pragma + COLOURS + text });

describe("a match", () => {
  it.each([
    ["nothing asks for the check", "", "", UNCHECKED],
    ["`--coverage` is given", "--coverage", "", "none-found"],
    ["a missing case is only warned of", "--warncoverage", "", UNCHECKED],
    ["it is only warned of, in spite of an order", "--warncoverage", "/ total 1 /", UNCHECKED],
    ["the order is a position", "", "/ total 1 /", "none-found"],
    ["the order is a name", "", "/ total c (paint c) /", "none-found"],
    ["`total` names no argument", "", "/ total /", UNCHECKED],
    ["`total` has only a call", "", "/ total (paint) /", UNCHECKED],
    ["totality is trusted", "", "/ trust /", `trust ${UNCHECKED}`],
  ])("where %s", async (_, pragma, annotation, paint) => {
    const text = `rec paint : ${PAINT} = ${annotation} ${MATCH};`;
    expect(await verdicts(text, pragma)).toEqual({ paint });
  });

  it.each([
    ["a `fun`", `rec paint : ${PAINT} = / total 1 / fun [|- red] => [|- red];`],
    ["`case … of --not`", `rec paint : ${PAINT} = fn c => case c of --not | [|- red] => c;`],
    [
      "Harpoon's `split`",
      `proof paint : ${PAINT} = / total 1 /
       intros { | c : [|- colour] ; split c as case red: { | ; solve [|- red] } };`,
    ],
    [
      "Harpoon's `impossible`",
      `proof paint : ${PAINT} = / total 1 / intros { | c : [|- colour] ; impossible c };`,
    ],
  ])("escapes `--coverage` in %s", async (_, text) => {
    expect(await verdicts(text, "--coverage")).toEqual({ paint: UNCHECKED });
  });

  it("is also a `let` with a constructor, but not one that only gives names", async () => {
    expect(
      await verdicts(`
        rec picks : ${PAINT} = fn c => let [|- red] = c in c;
        rec names : ${PAINT} = fn c => let d = c in let [|- C] = d in [|- C];
        rec refutes : [|- warm green] -> [|- colour] = fn w => impossible w;`),
    ).toEqual({ picks: UNCHECKED, names: "none-found", refutes: "none-found" });
  });

  it("is checked for each member of a group by its own annotation", async () => {
    expect(
      await verdicts(`
        rec ordered : ${PAINT} = / total 1 / ${MATCH}
        and rec bare : ${PAINT} = / total / ${MATCH};`),
    ).toEqual({ ordered: "none-found", bare: UNCHECKED });
  });

  it("is not checked by the `--coverage` of an earlier file", async () => {
    expect(
      await verdictsIn({
        "all.cfg": "first.bel\nsecond.bel",
        "first.bel": `--coverage ${COLOURS} rec early : ${PAINT} = ${MATCH};`,
        "second.bel": `rec late : ${PAINT} = ${MATCH}; rec user : ${PAINT} = fn c => late c;`,
      }),
    ).toEqual({ early: "none-found", late: UNCHECKED, user: UNCHECKED });
  });

  it("is told of on its page, with what would switch the check on", async () => {
    const { text } = await buildFiles({ "a.bel": `${COLOURS} rec paint : ${PAINT} = ${MATCH};` });
    expect(text("a.html")).toContain("<code>--coverage</code> at the top of the file switches");
  });
});

describe("a declaration after `--not`", () => {
  it("is no theorem, and may hold unbound names", async () => {
    expect(
      await verdicts(
        `--not rec bad : [|- warm green] = absent ?; rec good : [|- warm red] = [|- glow];`,
      ),
    ).toEqual({ good: "none-found" });
  });

  it("taints whatever uses it", async () => {
    const { user } = await verdicts(`
      --not rec bad : [|- warm green] = [|- glow];
      rec user : [|- warm green] = bad;`);
    expect(user).toBe("unknown");
  });
});

describe("what cannot be followed", () => {
  it.each([
    ["an unbound name", "absent", "`lemma`: nothing that was read declares `absent`"],
    ["a syntax error", "fn => )", "`lemma`: it has an error"],
  ])("is unknown, with the reason: %s", async (_, body, reason) => {
    const { verdicts, reasons } = await gapsIn({
      "a.bel": `${COLOURS}rec lemma : [|- warm red] = ${body};
rec user : [|- warm red] = lemma;
rec aside : [|- warm red] = [|- glow];`,
    });

    expect(verdicts).toEqual({ lemma: "unknown", user: "unknown", aside: "none-found" });
    expect(reasons.user).toEqual([reason]);
  });

  it("gives way to a gap that is known, and keeps its reason", async () => {
    const { theorems } = await gapsIn({ "a.bel": `${COLOURS} rec f : [|- colour] = absent ?;` });
    expect(theorems).toMatchObject([
      { status: "gaps", gaps: ["hole"], reasons: [expect.stringContaining("`absent`")] },
    ]);
  });
});

it("gives a file that two lists read the worse of its statuses, once", async () => {
  const { theorems } = await gapsIn({
    "long.cfg": "colours.bel\nmore.bel\ndone.bel\nuser.bel",
    "short.cfg": "colours.bel\ndraft.bel\nuser.bel",
    "colours.bel": COLOURS,
    "more.bel": "LF shade : type = | dark : shade;",
    "done.bel": "rec lemma : [|- warm red] = [|- glow];",
    "draft.bel": "rec lemma : [|- warm red] = ?;",
    "user.bel": "rec user : [|- warm red] = lemma;",
  });

  expect(theorems.filter(({ name }) => name === "user")).toMatchObject([
    { status: "gaps", gaps: ["hole"], assumes: [] },
  ]);
});
