import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { type Scratch, scratch } from "../support/cli.js";
import { NAT, UNBOUND } from "../support/signatures.js";

async function changesIn(project: Scratch, ...argumentList: string[]): Promise<string[]> {
  const { status, stdout, stderr } = await project.run("diff", ...argumentList, "--format", "json");
  expect([status, stderr]).toEqual([0, ""]);

  const changes: { change: string; name: string }[] = JSON.parse(stdout).changes;
  return changes.map(({ change, name }) => `${change} ${name}`);
}

function withEveryChange(): Scratch {
  return scratch({
    "all.cfg": "a.elf\nb.elf\n",
    "a.elf": "t : type.\nc : t.\ngone : t.\nd : t -> t = [x] x.\nroams : t.\n",
    "b.elf": "f : t -> t.\n",
  })
    .commit()
    .write({
      "a.elf": "t : type.\nc : t.\nd : t -> t = [x] c.\n",
      "b.elf": "f : t -> t -> t.\nroams : t.\nnew : t.\n",
    });
}

describe("formats", () => {
  it("text lists each kind of change, and the work tree stays as it is", async () => {
    const project = withEveryChange();
    const state = () => [project.git("status", "--porcelain"), project.git("diff"), project.list()];
    const before = state();
    const { status, stdout } = await project.run("diff", "HEAD");

    expect(stdout).toBe(`Changed in statement
  constant f (b.elf:1)
    - f : t -> t
    + f : t -> t -> t

Removed
  constant gone (a.elf:3)
    - gone : t

Added
  constant new (b.elf:3)
    + new : t

Changed only in body
  defined constant d (a.elf:3)

Moved
  constant roams (b.elf:2), from a.elf:5

5 changes since HEAD: 1 changed in statement, 1 removed, 1 added, 1 changed only in body, 1 moved.
`);
    expect([status, state()]).toEqual([0, before]);
  });

  it("json gives both versions", async () => {
    const project = withEveryChange();
    const report = JSON.parse((await project.run("diff", "main", "--format", "json")).stdout);

    expect(report).toMatchObject({ revision: "main", commit: project.git("rev-parse", "HEAD") });
    expect(report.changes[0]).toEqual({
      change: "statement",
      name: "f",
      kind: expect.any(String),
      before: { qualifiedName: "f", file: "b.elf", line: 1, statement: "f : t -> t" },
      after: { qualifiedName: "f", file: "b.elf", line: 1, statement: "f : t -> t -> t" },
    });
    expect(report.changes[1]).toMatchObject({ change: "removed", after: null });
  });

  it("markdown keeps every name inside code", async () => {
    const project = scratch({ "a.elf": "t : type.\n" }).commit();
    project.write({ "a.elf": "t : type.\n```<b>@all : t.\n" });

    expect((await project.run("diff", "HEAD", "--format", "markdown")).stdout.split("\n")).toEqual([
      "## Changes to the signature",
      "",
      "1 change since `HEAD`: 1 added.",
      "",
      "### Added",
      "",
      "- constant ```` ```<b>@all ```` (`a.elf:2`)",
      "  ````diff",
      "  + ```<b>@all : t",
      "  ````",
      "",
    ]);
  });

  it("says so when only the form has changed", async () => {
    const project = scratch({ "a.elf": "t : type. f : {x:t} t." }).commit();
    project.write({ "a.elf": "% Things.\r\nt : type.\r\nf : {y : t} (t).\r\n" });
    expect((await project.run("diff", "HEAD")).stdout).toBe(
      "No change to the signature since HEAD.\n",
    );
  });
});

describe("the revision", () => {
  it("is read with its own lists, from any folder, under any name", async () => {
    const project = scratch({ "my code/all.cfg": "é #1.elf\n", "my code/é #1.elf": NAT }).commit();
    project.git("tag", "--annotate", "--message=Paper", "paper");
    project
      .write({ "my code/all.cfg": "é #1.elf\nmore.elf\n", "my code/more.elf": "one : nat." })
      .commit();

    expect(await changesIn(project.in("my code"), "paper", "all.cfg")).toEqual(["added one"]);
    expect(await changesIn(project, "HEAD~1")).toEqual(["added one"]);
  });

  it("may lack an input, or any signature, and so may the work tree", async () => {
    const project = scratch({ "notes.txt": "" }).commit().write({ "code/a.elf": "t : type." });
    expect(await changesIn(project, "HEAD")).toEqual(["added t"]);
    expect(await changesIn(project, "HEAD", "code", "--root", "code")).toEqual(["added t"]);

    project.commit().remove("code");
    expect(await changesIn(project, "HEAD")).toEqual(["removed t"]);
    expect(await changesIn(project, "HEAD", "code/a.elf")).toEqual(["removed t"]);
  });

  it("has its own symbolic links, which may loop", async () => {
    const project = scratch({ ".store/a.elf": "t : type." })
      .symlink("a.elf", ".store/a.elf")
      .symlink("loop", "loop")
      .commit()
      .write({ ".store/a.elf": "t : type. c : t." });
    expect(await changesIn(project, "HEAD")).toEqual(["added c"]);
  });

  it("has its own commit of a submodule", async () => {
    const project = scratch({ "library/a.elf": "t : type." });
    const library = project.in("library").commit();
    project.commit();
    library.write({ "a.elf": "t : type. c : t." }).commit();

    expect(await changesIn(project, "HEAD")).toEqual(["added c"]);
  });

  it("warns of a shallow submodule that lacks that commit, and takes none of it for new", async () => {
    const library = scratch({ "a.elf": "t : type." }).commit();
    const project = scratch({ "b.elf": "u : type." }).commit();
    const local = ["-c", "protocol.file.allow=always"];
    project.git(...local, "submodule", "add", `file://${library.folder}`, "library");
    project.commit();
    library.write({ "a.elf": "t : type. c : t." }).commit();
    project.in("library").git("pull");
    project.write({ "b.elf": "u : type. d : u." }).commit();

    const clone = scratch();
    clone.git(
      ...local,
      "clone",
      "--recurse-submodules",
      "--shallow-submodules",
      project.folder,
      ".",
    );
    const { status, stdout, stderr } = await clone.run("diff", "HEAD~1", "--format", "json");

    expect(stderr).toContain("warning: the submodule `library` lacks its commit of that revision");
    expect([status, JSON.parse(stdout).changes]).toMatchObject([0, [{ name: "d" }]]);
  });

  it("shares the libraries that git does not keep", async () => {
    const machine = scratch({
      "outside/far.dk": "T : Type.",
      "project/.gitignore": "vendor\n",
      "project/vendor/lib/near.dk": "U : Type.",
      "project/main.dk": "f : far.T -> near.U.",
    });
    const project = machine.in("project").commit();
    expect(await changesIn(project, "HEAD", "--lib", "../outside", "--lib", "vendor/lib")).toEqual(
      [],
    );
  });

  it("costs four git processes, however many files it has", async () => {
    const files = Array.from({ length: 200 }, (_, index) => [`${index % 9}/${index}.elf`, NAT]);
    const project = scratch(Object.fromEntries(files)).commit();
    const git = execFileSync("sh", ["-c", "command -v git"]).toString().trim();
    const tools = scratch({ git: `#!/bin/sh\necho "$*" >> "$0.log"\nexec "${git}" "$@"\n` });
    chmodSync(tools.path("git"), 0o755);

    expect(await changesIn(project.withEnvironment({ PATH: tools.folder }), "HEAD")).toEqual([]);
    expect(tools.read("git.log").trim().split("\n")).toEqual(
      ["rev-parse", "ls-tree", "ls-files", "cat-file"].map((name) => expect.stringContaining(name)),
    );
  });
});

describe("problems", () => {
  it.each([
    [["nope"], "git knows no revision `nope`: name a branch, a tag or a commit"],
    [["main..HEAD"], "name one revision"],
    [["HEAD:nat.elf"], "git knows no revision"],
    [["--", "--output=file"], "git knows no revision `--output=file`"],
    [["HEAD", "missing.elf"], "cannot read `missing.elf`"],
  ])("%j is a clear error", async (argumentList, cause) => {
    const { status, stderr } = await scratch({ "nat.elf": NAT })
      .commit()
      .run("diff", ...argumentList);
    expect(stderr).toContain(cause);
    expect(status).toBe(2);
  });

  it("says if there is no repository, no commit, too little history or no git", async () => {
    const project = scratch({ "nat.elf": NAT });
    const complaint = async (where: Scratch) => (await where.run("diff", "HEAD~1")).stderr;
    expect(await complaint(project)).toContain("the current folder is not in a git repository");

    project.git("init");
    expect(await complaint(project)).toContain("the repository has no commit yet");

    const clone = scratch();
    clone.git("clone", "--depth=1", `file://${project.commit().commit().folder}`, ".");
    expect(await complaint(clone)).toContain("this clone is shallow");
    expect(await complaint(project.withEnvironment({ PATH: "/nowhere" }))).toContain(
      "a diff needs git",
    );
  });

  it("fails on errors in the work tree, and only warns of the revision's", async () => {
    const project = scratch({ "a.elf": UNBOUND }).commit();
    expect(await project.run("diff", "HEAD")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a.elf:2:5: error"),
    });

    expect(
      await project.write({ "a.elf": "t : type.\nc : t.\n" }).run("diff", "HEAD"),
    ).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("+ c : t"),
      stderr: expect.stringContaining("warning: that revision has errors"),
    });
  });
});

it("keeps Markdown small enough for a step's summary, with all counts and each section", async () => {
  const constants = (prefix) =>
    Array.from({ length: 12_000 }, (_, index) => `${prefix}_é_${index} : t -> t.\n`).join("");
  const project = scratch({ "a.elf": `t : type.\n${constants("old")}` }).commit();
  project.write({ "a.elf": `t : type.\n${constants("new")}` });

  const { stdout } = await project.run("diff", "HEAD", "--format", "markdown");
  expect(Buffer.byteLength(stdout)).toBeLessThan(2 ** 20);
  expect(stdout).toContain("12000 removed, 12000 added");
  expect(stdout).toContain("`new_é_0`");
  expect(stdout.match(/more do not fit here/g)).toHaveLength(2);
});
