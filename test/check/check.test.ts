import { describe, expect, it } from "vitest";
import type { Problem } from "../../src/check/problem.js";
import { type Contents, type Scratch, scratch } from "../support/cli.js";
import { DEAD_LINK, NAT, UNBOUND } from "../support/signatures.js";

async function check(project: Scratch, ...flags: string[]) {
  const { status, stdout } = await project.run("check", "--format", "json", ...flags);
  const diagnostics: Problem[] = JSON.parse(stdout).diagnostics;
  const found = diagnostics.map(({ code, file, line }) =>
    file ? `${file}:${line} ${code}` : code,
  );
  return { status, found, diagnostics };
}

describe("check", () => {
  it("passes a sound project, and writes nothing", async () => {
    const project = scratch({ "nat.elf": NAT });

    expect(await project.run("check")).toEqual({
      status: 0,
      stdout: "Checked 1 file, 3 declarations: no problems.\n",
      stderr: "",
    });
    expect(project.list()).toEqual(["nat.elf"]);
  });

  it("reports what a build would", async () => {
    const project = scratch({
      "README.md": "# Title\n\n[Gone](gone.md)\n",
      "link.bel": DEAD_LINK,
      "syntax.elf": "t : (type.\n",
      "unbound.elf": UNBOUND,
    });
    const checked = await project.run("check");

    expect(checked.status).toBe(1);
    expect(checked.stderr.match(/^\S+?:\d+/gm)?.sort()).toEqual([
      "README.md:3",
      "link.bel:2",
      "syntax.elf:1",
      "unbound.elf:2",
    ]);
    expect(checked.stderr).toBe((await project.run("build")).stderr);
  });

  it("warns of a file that no list names, which fails only under --strict", async () => {
    const project = scratch({
      "all.cfg": "nat.elf\n",
      "nat.elf": NAT,
      "stray.elf": NAT,
      "a.dk": "T : Type.",
    });

    expect(await check(project)).toMatchObject({ status: 0, found: ["stray.elf:1 unlisted-file"] });
    expect(await project.run("check", "--strict")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("Warnings fail under --strict"),
    });
    expect((await project.run("check", "--strict", "--quiet")).stderr).toContain("stray.elf");
    expect((await check(project, "--strict", "--exclude", "stray.elf")).status).toBe(0);
  });

  it("notes a theorem that is stated twice, which fails nothing", async () => {
    const project = scratch({
      "a.bel": `nat : type. even : nat -> type.
        rec first : [|- even N] -> [|- even N] = fn x => x;
        rec second : [|- even M] -> [|- even M] = fn y => y;`,
    });

    expect(await check(project, "--strict")).toMatchObject({
      status: 0,
      diagnostics: [
        { severity: "note", code: "duplicate-statement", line: 3, related: [{ line: 2 }] },
      ],
    });
  });
});

describe("--format", () => {
  it("json prints the diagnostics and nothing else", async () => {
    const { status, stdout, stderr } = await scratch({ "a.elf": UNBOUND }).run(
      "check",
      "--format=json",
    );

    expect([status, stderr]).toEqual([1, ""]);
    expect(JSON.parse(stdout)).toEqual({
      diagnostics: [
        {
          severity: "error",
          code: "unbound-name",
          message: "unbound name `missing`",
          file: "a.elf",
          line: 2,
          column: 5,
        },
      ],
    });
  });

  it("json is still JSON when nothing could be done", async () => {
    expect(await check(scratch(), "missing.elf")).toMatchObject({
      status: 2,
      diagnostics: [{ code: "fatal", file: null, line: null, column: null }],
    });
  });

  it("github names files from the repository's top", async () => {
    const project = scratch({ "code/a.elf": UNBOUND, "code/b.bel": DEAD_LINK }).commit();
    const { status, stdout } = await project.in("code").run("check", "--format", "github");

    expect(status).toBe(1);
    expect(stdout.split("\n").slice(0, 2)).toEqual([
      "::error file=code/a.elf,line=2,col=5,endColumn=11,title=sigdoc unbound-name::code/a.elf:2:5: unbound name `missing`",
      expect.stringMatching(/^::warning file=code\/b\.bel,line=2,/),
    ]);
  });
});

describe("--min-coverage", () => {
  const files = {
    "a.bel": `%{{ Numbers. }}%
LF nat : type = | z : nat | s : nat -> nat;
bool : type. % Truth values.

unit : type.

% A module.
module M = struct
  inner : type.
end;
`,
  };

  it("counts comments of both kinds and a module's members, but not constructors", async () => {
    expect(await scratch(files).run("check", "--min-coverage", "60")).toEqual({
      status: 0,
      stdout: expect.stringContaining("60% documented (3 of 5 top-level declarations)"),
      stderr: "",
    });
  });

  it("fails below the mark, and lists the rest", async () => {
    expect(await check(scratch(files), "--min-coverage", "60.1")).toMatchObject({
      status: 1,
      found: ["a.bel:5 undocumented", "a.bel:9 undocumented", "coverage"],
    });
  });

  it("passes over anonymous clauses, and libraries", async () => {
    const project = scratch({
      "code/a.elf": `${NAT}\n- : nat.\n`,
      "code/b.dk": "(; A constant. ;)\nc : base.T.",
      "library/base.dk": "T : Type.",
    });
    expect((await check(project, "code", "--lib", "library", "--min-coverage", "100")).status).toBe(
      0,
    );
  });
});

describe("--forbid", () => {
  const files = {
    "a.bel": `nat : type.
rec trusted : [|- nat] -> [|- nat] = / trust / fn x => trusted x;
rec open : [|- nat] = ?;
rec loops : [|- nat] -> [|- nat] = fn x => loops x;
`,
  };

  it.each([
    [[], []],
    [["--forbid", "hole"], ["a.bel:3 forbidden-hole"]],
    [
      ["--forbid", "no-totality,trust"],
      ["a.bel:2 forbidden-trust", "a.bel:4 forbidden-no-totality"],
    ],
    [
      ["--forbid", "hole", "--forbid", "trust,hole"],
      ["a.bel:2 forbidden-trust", "a.bel:3 forbidden-hole"],
    ],
  ])("%j fails on just those gaps", async (flags, found) => {
    expect(await check(scratch(files), ...flags)).toMatchObject({
      status: found.length && 1,
      found,
    });
  });
});

describe("--baseline", () => {
  async function since(before: Contents, after: Contents) {
    const published = scratch(before);
    await published.run("build");

    const project = scratch({ ...after, "index.json": published.read("_site/_sigdoc/index.json") });
    const { status, diagnostics } = await check(project, "--baseline", "index.json");
    return { status, messages: diagnostics.map(({ message }) => message) };
  }

  it("passes new declarations, other lines and changed statements", async () => {
    expect(
      await since(
        { "a.bel": "t : type. c : t. c : t -> t." },
        { "a.bel": "u : type.\n\nt : type. c : u. c : t  ->  t.", "b.bel": "v : type." },
      ),
    ).toEqual({ status: 0, messages: [] });
  });

  it("fails on a declaration that is gone", async () => {
    expect(await since({ "a.bel": "t : type. c : t." }, { "a.bel": "t : type." })).toEqual({
      status: 1,
      messages: ["the URL `a.html#lf-term-c` of `c` is gone"],
    });
  });

  it("says where a moved declaration is now", async () => {
    expect((await since({ "a.bel": "t : type." }, { "b.bel": "t : type." })).messages).toEqual([
      "the URL `a.html#lf-type-t` of `t` is gone; `t` is now at `b.html#lf-type-t`",
      "the page `a.html` of `a.bel` is gone",
    ]);
  });

  it("fails when a namesake takes a URL", async () => {
    expect(
      await since({ "a.bel": "t : type. c : t." }, { "a.bel": "t : type. c : t -> t. c : t." }),
    ).toEqual({
      status: 1,
      messages: [
        "the URL `a.html#lf-term-c` of `c` now names another `c`; `c` is now at `a.html#lf-term-c1`",
      ],
    });
  });

  it("fails when another module's member takes a URL", async () => {
    const module = (name: string) => `module ${name} = struct t : type. end;`;
    const { messages } = await since(
      { "a.bel": module("A") },
      { "a.bel": module("B") + module("A") },
    );
    expect(messages).toEqual([expect.stringContaining("of `A.t` now names `B.t`")]);
  });

  it.each([
    [{}, "no such file"],
    [{ "index.json": "<html>" }, "it is not JSON"],
    [{ "index.json": '{"version": 1, "files": []}' }, "`declarations` must be a list"],
  ])("refuses the baseline %j", async (files, cause) => {
    expect(
      await scratch({ "nat.elf": NAT, ...files }).run("check", "--baseline", "index.json"),
    ).toMatchObject({
      status: 2,
      stderr: `sigdoc: error: cannot read the baseline \`index.json\`: ${cause}\n`,
    });
  });
});
