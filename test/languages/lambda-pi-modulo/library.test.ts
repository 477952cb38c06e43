import { describe, expect, it } from "vitest";
import { type Files, messagesOf, pageOf, readFiles } from "../../support/render.js";

const X = "symbol x : TYPE;";

describe("finding a Lambdapi module", () => {
  const places: [string, Files][] = [
    ["own/a", { "own/lambdapi.pkg": "# root_path = No\nroot_path = K.L", "own/a.lp": X }],
    ["other/a", { "other/lambdapi.pkg": "root_path=K.L", "other/a.lp": X }],
    [
      ".lib/package/L/a",
      { ".lib/package/lambdapi.pkg": "root_path = K", ".lib/package/L/a.lp": X },
    ],
    [".lib/K/L/a", { ".lib/K/L/a.lp": X }],
  ];

  it.each(places.map(([stem], from) => [stem, from] as const))(
    "prefers %s to the places after it",
    async (stem, from) => {
      const files = Object.assign(
        { "own/main.lp": "require open K.L.a; type x;" },
        ...places.slice(from).map(([, each]) => each),
      );
      const project = await readFiles(files, {
        inputs: ["own/main.lp"],
        root: ".",
        libraries: [".lib"],
      });
      const { target } = pageOf(project, "own/main.lp").link("x");

      expect(target.reading.source.path.endsWith(`${stem}.lp`)).toBe(true);
      expect(target.qualifiedName).toBe("K.L.a.x");
    },
  );

  it("names the files of no package from the root", async () => {
    const project = await readFiles({ "main.lp": "require open in.a; type x;", "in/a.lp": X });
    expect(pageOf(project, "main.lp").link("x").target.qualifiedName).toBe("in.a.x");
  });

  it("takes a Dedukti file where there is no Lambdapi one, and reads its arrows as Lambdapi does", async () => {
    const project = await readFiles({
      "lambdapi.pkg": "root_path = K",
      "main.lp": "require open K.a K.b; type x y;",
      "a.lp": X,
      "a.dk": "x : Type.",
      "b.dk": "t : Type. y : t->b.t->t.",
    });
    const page = pageOf(project, "main.lp");

    expect([page.link("x").target.reading.path, page.link("y").target.reading.path]).toEqual([
      "a.lp",
      "b.dk",
    ]);
    expect(page.messages).toEqual([]);
  });

  it("lets no path lead out of its folder", async () => {
    const files = { "in/main.lp": "require {|..|}.a {|../a|};", "a.lp": X };
    const project = await readFiles(files, { inputs: ["in"] });
    expect(messagesOf(project)).toEqual(Array(2).fill(expect.stringContaining("cannot find the")));
  });

  it("reports a package that has no root path", async () => {
    const project = await readFiles({ "lambdapi.pkg": "package_name = k", "a.lp": X });
    expect(messagesOf(project)).toEqual([
      expect.stringMatching(/^lambdapi.pkg:1:1: error: .*root_path/),
    ]);
  });
});

describe("finding a Dedukti module", () => {
  it("looks beside the file and then in a library, with no `#REQUIRE`", async () => {
    const files = {
      "in/main.dk": "t : a.x -> {|b-c|}.x.",
      "in/a.dk": "x : Type.",
      "lib/a.dk": "x : Type.",
      "lib/b-c.dk": "x : Type.",
    };
    const project = await readFiles(files, {
      inputs: ["in/main.dk"],
      root: ".",
      libraries: ["lib"],
    });
    const page = pageOf(project, "in/main.dk");
    expect([page.link("x", 0).href, page.link("x", 1).href]).toEqual([
      "in/a.html#symbol-x",
      "lib/b-c.html#symbol-x",
    ]);
  });

  it("warns once of a missing module that only qualifies names, and fails on one that is required", async () => {
    const project = await readFiles({ "main.dk": "t : a.x -> a.y -> b.x.\n#REQUIRE b." });
    expect(messagesOf(project)).toEqual([
      expect.stringMatching(/^main.dk:1:5: warning: cannot find the module `a`/),
      expect.stringMatching(/^main.dk:2:10: error: cannot find the module `b`/),
    ]);
  });

  it("hides a private symbol", async () => {
    const project = await readFiles({ "a.dk": "private x : Type. y : a.x.", "b.dk": "z : a.x." });
    expect(messagesOf(project)).toEqual(["b.dk:1:7: error: `x` is private to the module `a`"]);
  });
});

describe("the modules of a run", () => {
  it("are each read once, after those that they require", async () => {
    const project = await readFiles({ "a.lp": "require c b;", "b.lp": "require c;", "c.lp": X });
    expect(project.readings.map(({ path }) => path)).toEqual(["c.lp", "b.lp", "a.lp"]);
    expect(project.readings[0]?.allDeclarations.filter(({ name }) => name === "x")).toHaveLength(1);
  });

  it("are found as people save them", async () => {
    const project = await readFiles({
      "lambdapi.pkg": "\ufeffroot_path\u00a0=\tK\r\npackage_name = k",
      "a.lp": "require open K.{|b #é|} K.c;\r\ntype x;\rtype y;",
      "b #é.LP": X,
      "c.DK": "y : d.z.",
      "d.DK": "z : Type.",
    });

    expect(messagesOf(project)).toEqual([]);
    expect(pageOf(project, "a.lp").link("x").href).toBe("b%20%23%C3%A9.html#symbol-x");
    expect(pageOf(project, "c.DK").link("z").href).toBe("d.html#symbol-z");
  });

  it("report a cycle once, with its whole chain", async () => {
    const project = await readFiles({
      "a.lp": "require open b;",
      "b.lp": `require open c; ${X}`,
      "c.lp": "require open d;",
      "d.lp": "require open b; type x;",
    });

    expect(messagesOf(project)).toEqual([
      "d.lp:1:14: error: modules require one another in a cycle: `b` → `c` → `d` → `b`",
    ]);
    expect(project.diagnostics[0]?.related?.map(({ message }) => message)).toEqual([
      "`b` requires `c` here",
      "`c` requires `d` here",
    ]);
  });

  it("refuse a chain past the limit", async () => {
    const chain = Array.from({ length: 300 }, (_, at) => [`m${at}.dk`, `#REQUIRE m${at + 1}.`]);
    const project = await readFiles(Object.fromEntries(chain), { inputs: ["m0.dk"] });
    expect(messagesOf(project)).toEqual([expect.stringContaining("more than 200 levels deep")]);
  });

  it("list with a symbol the rules that define it, those of other modules too", async () => {
    const project = await readFiles({
      "a.lp": "symbol N : TYPE; symbol + : N → N → N; notation + infix 1; rule $x + $x ↪ $x;",
      "b.lp": "require open a; symbol z : N; rule z + $x ↪ $x with (+) $x z ↪ $x;",
    });
    const plus = pageOf(project, "a.lp").declaration("+");

    expect(plus.facts.map(({ label, excerpt }) => `${label} ${excerpt?.reading.path}`)).toEqual([
      "Rewrite rules a.lp",
      "Rewrite rules b.lp",
      "Rewrite rules b.lp",
    ]);
    expect(plus.restsOn.map(({ anchor }) => anchor)).toEqual(["rule-+", "rule-+", "rule-+1"]);
  });
});
