import { describe, expect, it } from "vitest";
import { scratch } from "../support/cli.js";

const BASE = "LF o : type = | a : o | b : o;\nLF good : o -> type = | fine : good a;\n";

/** A committed file, in which some text has since been replaced. */
function edited(text: string, old: string, now: string, file = "a.bel") {
  return scratch({ [file]: text })
    .commit()
    .write({ [file]: text.replace(old, now) });
}

async function changesOf(...edit: Parameters<typeof edited>): Promise<string[]> {
  const { stdout, stderr } = await edited(...edit).run("diff", "HEAD", "--format", "json");
  expect(stderr).toBe("");
  return JSON.parse(stdout).changes.map(({ change, name, gainedGaps = [] }) =>
    [change, name, ...gainedGaps].join(" "),
  );
}

describe("a claim has changed", () => {
  it("where a `typedef` behind it has, at any depth", async () => {
    const text = `${BASE}typedef Inner : ctype = [|- good b]; typedef Outer : ctype = Inner;
      rec main : Outer = ?; rec aside : [|- good a] = [|- fine];`;

    expect(await changesOf(text, "good b", "good a")).toEqual(["statement main", "body Inner"]);
    expect((await edited(text, "good b", "good a").run("diff", "HEAD")).stdout).toContain(
      "it reads the same, but the definition of Inner has changed",
    );
  });

  it("where a definition in it has, but not where one in its proof has", async () => {
    const text = `o : Type. pf : o -> Type. p : o. q : o. def goal := p.
      thm main : pf goal -> pf goal := h => h.
      thm aside : pf q -> pf q := (x : o => h : pf q => h) goal.`;

    expect(await changesOf(text, "goal := p", "goal := q", "a.dk")).toEqual([
      "statement main",
      "body goal",
    ]);
  });

  it("where a schema's fields change names", async () => {
    const text = `${BASE}schema pair = block (l : o, r : o);`;
    expect(await changesOf(text, "l : o, r : o", "r : o, l : o")).toEqual(["statement pair"]);
  });

  it("where a theorem is put after `--not`", async () => {
    const text = `${BASE}rec main : [|- good b] = [|- fine];`;
    expect(await changesOf(text, "rec", "--not rec")).toEqual(["statement main"]);
  });

  it("where a substitution becomes a renaming", async () => {
    const text = `${BASE}schema c = o; rec main : {g : c} {$S : $[g |- g]} [g |- o] = ?;`;
    expect(await changesOf(text, "$[g |- g]", "$[g |-# g]")).toEqual(["statement main"]);
  });
});

describe("a gained gap", () => {
  const LEMMAS = `--coverage\n${BASE}
    rec lemma : [|- o] -> [|- o] = fn x => case x of | [|- a] => x | [|- b] => [|- a];
    rec user : [|- o] = lemma [|- a];
    rec aside : [|- o] = [|- b];`;

  it("is a change of each theorem on it, though no word of theirs has changed", async () => {
    expect(await changesOf(LEMMAS, "--coverage", "")).toEqual([
      "body lemma unchecked-coverage",
      "body user unchecked-coverage",
    ]);
  });

  it.each(["text", "markdown"])("is named and counted in %s", async (format) => {
    const { stdout } = await edited(LEMMAS, "=> x", "=> ?").run("diff", "HEAD", "--format", format);

    expect(stdout).toMatch(/user.*: it now rests on a hole/);
    expect(stdout).toContain("2 declarations gained a gap.");
  });

  it("is not one that was there before", async () => {
    const text = LEMMAS.replace("=> x", "=> ?");
    expect(await changesOf(text, "=> [|- a]", "=> x")).toEqual(["body lemma"]);
  });
});
