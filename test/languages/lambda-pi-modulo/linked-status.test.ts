import { describe, expect, it } from "vitest";
import { type BuildOptions, type GapsOptions, build, gaps } from "../../../dist/api/index.js";
import { type Contents, scratch } from "../../support/cli.js";
import { verdictOf } from "../../support/statuses.js";

const LINK = "https://example.org/lib/=../site/_sigdoc/index.json";
const PACKAGE = { "lambdapi.pkg": "package_name = l\nroot_path = L\n" };
const CORE = `constant symbol o : TYPE; injective symbol pf : o → TYPE; builtin "P" ≔ pf;
  constant symbol top : o; constant symbol bot : o; constant symbol intro : pf top;`;

/** Builds a library's site. A project beside it can then be read with the link or the sources. */
async function published(library: Contents, options: BuildOptions = {}) {
  const machine = scratch();
  await build({ cwd: machine.in("lib").write(library).folder, out: "../site", ...options });
  const read = async (files: Contents, options: GapsOptions) => {
    const { theorems } = await gaps({ cwd: machine.in("own").write(files).folder, ...options });
    return theorems.map((each) => ({
      ...each,
      assumes: each.assumes.toSorted(),
      verdict: verdictOf(each),
    }));
  };

  return {
    machine,
    linked: (files: Contents, options: GapsOptions = {}) =>
      read(files, { link: [LINK], ...options }),

    /** The verdicts, which must be the same both ways, as must the assumptions. */
    async bothWays(files: Contents, options: GapsOptions = {}) {
      const linked = await this.linked(files, options);
      const sources = await read(files, { lib: ["../lib"], ...options });
      const essence = ({ name, verdict, assumes }) => ({ name, verdict, assumes });
      expect(linked.map(essence)).toEqual(sources.map(essence));
      return linked.map(({ verdict }) => verdict);
    },

    /** Changes each record of the index, as another release might have written it. */
    rewrite(change: (record: Record<string, unknown>) => object) {
      const index = JSON.parse(machine.read("site/_sigdoc/index.json"));
      index.declarations = index.declarations.map(change);
      machine.write({ "site/_sigdoc/index.json": JSON.stringify(index) });
    },
  };
}

const lambdapi = (extra: string, options: BuildOptions = {}) =>
  published({ ...PACKAGE, "core.lp": CORE, "extra.lp": `require open L.core; ${extra}` }, options);

const using = (text: string) => ({ "a.lp": `require open L.core L.extra; ${text}` });
const BY_LEMMA = using("opaque symbol main : pf bot ≔ lemma;");
const LOGIC = { logic: ["L.core"] };

describe("a theorem of a linked site", () => {
  it.each([
    ["an admitted goal", "opaque symbol lemma : pf bot ≔ begin admit end;", "admit"],
    ["an axiom", "symbol given : pf bot; opaque symbol lemma : pf bot ≔ given;", "axiom"],
    ["the word of Why3", "opaque symbol lemma : pf bot ≔ begin why3 end;", "axiom"],
    ["an unbound name", "opaque symbol lemma : pf bot ≔ absent;", "unknown"],
    ["a syntax error", "opaque symbol lemma : pf bot ≔ );", "unknown"],
    ["no gap", "opaque symbol lemma (h : pf bot) : pf bot ≔ h;", "none-found"],
  ])("passes on %s", async (_, lemma, verdict) => {
    expect(await (await lambdapi(lemma)).bothWays(BY_LEMMA)).toEqual([verdict]);
  });

  it("passes on both a gap and what could not be followed", async () => {
    const site = await lambdapi("opaque symbol lemma : pf bot ≔ begin apply absent; admit end;");
    expect(await site.linked(BY_LEMMA)).toMatchObject([
      { verdict: "admit", reasons: [expect.stringContaining("its site could not follow")] },
    ]);
  });

  it("passes its gaps on through a second site", async () => {
    const { machine } = await lambdapi("opaque symbol lemma : pf bot ≔ begin admit end;");
    const middle = machine
      .in("middle")
      .write({ ...BY_LEMMA, "lambdapi.pkg": "package_name = m\nroot_path = M" });
    await build({ cwd: middle.folder, link: [LINK] });

    const last = machine
      .in("last")
      .write({ "b.lp": "require M.a; opaque symbol last ≔ M.a.main;" });
    const link = [LINK, "https://example.org/middle/=../middle/_site/_sigdoc/index.json"];
    expect((await gaps({ cwd: last.folder, link })).theorems.map(verdictOf)).toEqual(["admit"]);
  });

  it("is named with its site in a chain, and `--forbid` points at its use", async () => {
    const { machine } = await lambdapi("opaque symbol lemma : pf bot ≔ begin admit end;");
    const own = machine.in("own").write(BY_LEMMA);

    expect((await own.run("gaps", "--of", "main", "--link", LINK)).stdout).toContain(
      "main → lemma  (on a linked site)",
    );
    expect(await own.run("check", "--forbid", "admit", "--link", LINK)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        /^a\.lp:1:\d+: error: `main` rests, through `lemma`, on an admitted/,
      ),
    });

    await own.run("build", "--link", LINK);
    expect(own.read("_site/_sigdoc/gaps.html")).toContain(
      'href="https://example.org/lib/extra.html#',
    );
  });
});

describe("a site that does not tell", () => {
  const SOUND = "opaque symbol lemma (h : pf bot) : pf bot ≔ h;";

  it("leaves unknown all that uses it, if the first release wrote it", async () => {
    const site = await lambdapi(SOUND);
    site.rewrite(({ name, qualifiedName, kind, source, line, url, signature }) => ({
      name,
      qualifiedName,
      kind,
      source,
      line,
      url,
      signature,
    }));

    const own = using(`opaque symbol main : pf bot → pf bot ≔ lemma;
      symbol T : TYPE; opaque symbol aside (t : T) : T ≔ t;`);
    expect(await site.linked(own)).toMatchObject([
      {
        status: "unknown",
        reasons: expect.arrayContaining([expect.stringContaining("build that site again")]),
      },
      { name: "aside", status: "none-found" },
    ]);
  });

  it.each([
    [{ status: "verified" }],
    [{ status: "gaps" }],
    [{ status: "gaps", gaps: ["oracle"] }],
    [{ assumesMore: true }],
    [{ assumes: ["Elsewhere.given"] }],
  ])("leaves unknown what uses a record with %j", async (fields) => {
    const site = await lambdapi(SOUND);
    site.rewrite((record) => (record.name === "lemma" ? { ...record, ...fields } : record));
    expect(await site.linked(BY_LEMMA)).toMatchObject([{ status: "unknown" }]);
  });

  it("still takes its word for an axiom that no linked site has", async () => {
    const site = await lambdapi(SOUND);
    const fields = { status: "gaps", gaps: ["axiom"], assumes: ["Elsewhere.given"] };
    site.rewrite((record) => (record.name === "lemma" ? { ...record, ...fields } : record));
    expect(await site.linked(BY_LEMMA)).toMatchObject([{ verdict: "axiom" }]);
  });
});

describe.each([
  ["without `logic`", {}],
  ["with every module as `logic`", { logic: ["L.core", "L.extra"] }],
])("this project's `logic` decides, of a site built %s,", (_, options) => {
  it("which axioms are gaps", async () => {
    const site = await lambdapi("opaque symbol lemma : pf top ≔ intro;", options);
    const own = using("opaque symbol main : pf top ≔ lemma;");

    expect(await site.bothWays(own)).toEqual(["axiom"]);
    expect(await site.bothWays(own, LOGIC)).toEqual(["none-found"]);
  });

  it("whether a rule changes the logic", async () => {
    const site = await lambdapi("rule pf bot ↪ pf top;", options);
    const own = using(`opaque symbol main : pf bot ≔ intro; opaque symbol aside : pf top ≔ intro;`);

    expect(await site.bothWays(own, LOGIC)).toEqual(["axiom", "none-found"]);
    expect(await site.bothWays(own, { logic: ["L.core", "L.extra"] })).toEqual([
      "none-found",
      "none-found",
    ]);
  });

  it("whether a theorem that needs such a rule has a gap", async () => {
    const site = await lambdapi(
      "rule pf bot ↪ pf top; opaque symbol lemma : pf bot ≔ intro;",
      options,
    );

    expect(await site.bothWays(BY_LEMMA, LOGIC)).toEqual(["axiom"]);
    expect(await site.bothWays(BY_LEMMA, { logic: ["L.core", "L.extra"] })).toEqual(["none-found"]);
  });

  it("but never that an axiom which `--public-only` hides is none", async () => {
    const hidden = "private symbol given : pf bot; opaque symbol lemma : pf bot ≔ given;";
    const site = await lambdapi(hidden, { ...options, publicOnly: true });

    expect(site.machine.read("site/_sigdoc/index.json")).not.toContain("given");
    expect(await site.linked(BY_LEMMA, LOGIC)).toMatchObject([
      { status: "logic" in options ? "unknown" : "gaps" },
    ]);
  });
});

describe("what a proof takes from a linked site without naming it", () => {
  it.each([
    [
      "a builtin",
      'opaque symbol same : pf bot ≔ begin admit end; builtin "refl" ≔ same;',
      "opaque symbol main : pf bot ≔ begin reflexivity end;",
      "admit",
    ],
    [
      "a coercion",
      "symbol cheat : pf top → pf bot; coerce_rule coerce (pf top) (pf bot) $h ↪ cheat $h;",
      "opaque symbol main : pf bot ≔ intro;",
      "axiom",
    ],
    [
      "an induction principle",
      "inductive U : TYPE ≔ u : U;",
      "opaque symbol main : Π x : U, pf top ≔ begin induction { refine intro } end;",
      "none-found",
    ],
    [
      "an alias of the family of proofs",
      "symbol Void ≔ pf bot;",
      "symbol given : Void; opaque symbol main : pf bot ≔ given;",
      "axiom",
    ],
    [
      "a rule that makes proofs of other things",
      "symbol Set : TYPE; symbol El : Set → TYPE; symbol code : o → Set; rule El (code $p) ↪ pf $p;",
      "symbol given : El (code bot); opaque symbol main : pf bot ≔ given;",
      "axiom",
    ],
    [
      "the symbols of a rule of its own",
      "",
      "rule pf bot ↪ pf top; opaque symbol main : pf bot ≔ intro;",
      "axiom",
    ],
  ])("counts: %s", async (_, extra, own, verdict) => {
    expect(await (await lambdapi(extra)).bothWays(using(own), LOGIC)).toEqual([verdict]);
  });
});

describe("a linked Dedukti library", () => {
  const CORE = "o : Type. def pf : o -> Type. top : o. bot : o. intro : pf top.";

  it("has axioms in a family that only this project shows to be one of proofs", async () => {
    const site = await published({
      "core.dk": `${CORE} given : pf bot. def lemma : pf bot := given. def Void := pf bot.`,
    });

    expect(await site.bothWays({ "a.dk": "thm main : core.pf core.bot := core.lemma." })).toEqual([
      "axiom",
    ]);
    expect(await site.bothWays({ "a.dk": "thm main : core.Void := core.given." })).toEqual([
      "axiom",
    ]);
    expect(
      await site.bothWays(
        { "a.dk": "def main : core.Void := core.lemma." },
        { proofFamily: ["pf"] },
      ),
    ).toEqual(["axiom"]);
  });

  it("brings the rules of the modules that its modules use", async () => {
    const site = await published({
      "core.dk": CORE,
      "collapse.dk": "[] core.pf core.bot --> core.pf core.top.",
      "front.dk": "#REQUIRE collapse. def truth := core.top.",
    });
    const own = { "a.dk": "#REQUIRE front. thm main : core.pf core.bot := core.intro." };

    expect(await site.bothWays(own, { logic: ["core"] })).toEqual(["axiom"]);
  });

  it("leaves unknown what uses a module whose own library was missing", async () => {
    const site = await published({ "core.dk": CORE, "front.dk": "def truth := gone.top." });
    const own = { "a.dk": "#REQUIRE front. thm main : core.pf core.bot := core.intro." };

    expect(await site.bothWays(own, { logic: ["core"] })).toEqual(["unknown"]);
  });
});
