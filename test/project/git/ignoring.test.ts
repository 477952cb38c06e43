import { writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { type Contents, type Scratch, scratch } from "../../support/cli.js";
import { sources, sourcesOfGit, sourcesRead } from "./support.js";

/** A repository with no commit, whose user has a home beside it. */
function repository(contents: Contents, home: Contents = {}): Scratch {
  const machine = scratch();
  const { folder } = machine.in("home").write(home);
  const project = machine
    .in("project")
    .withEnvironment({ HOME: folder, XDG_CONFIG_HOME: undefined, GIT_CONFIG_GLOBAL: undefined });
  project.git("init");
  return project.write(contents);
}

async function expectRead(project: Scratch, paths: string[]): Promise<void> {
  expect(sourcesOfGit(project)).toEqual(paths);
  expect(await sourcesRead(project)).toEqual(paths);
}

describe("a `!` rule", () => {
  it("in a deeper file lets a folder back in, where the outer rules still hold", async () => {
    const project = repository({
      ".gitignore": "gen/\n*.old.elf\n",
      "a [1]/.gitignore": "!gen/\n",
      ...sources("gen/out.elf", "a [1]/gen/deep/in.elf", "a [1]/gen/x.old.elf", "b/gen/out.elf"),
    });
    await expectRead(project, ["a [1]/gen/deep/in.elf"]);
  });

  it("lets nothing in from under a folder that is ignored", async () => {
    const project = repository({
      ".gitignore": "gen/\n!gen/one.elf\n",
      "gen/.gitignore": "!two.elf\n",
      ...sources("a.elf", "gen/one.elf", "gen/two.elf"),
    });
    await expectRead(project, ["a.elf"]);
  });

  it("picks files out of everything", async () => {
    const project = repository({
      ".gitignore": "*\n!*/\n!keep*.elf\n",
      ...sources("a.elf", "keep.elf", "x/y/keep2.elf", "x/y/b.elf"),
    });
    await expectRead(project, ["keep.elf", "x/y/keep2.elf"]);
  });
});

describe("the user's excludes", () => {
  const FILES = sources("a.elf", "mine.elf");

  it.each([
    ["git's default file", { ".config/git/ignore": "mine.elf" }],
    [
      "a file that is named",
      { ".gitconfig": '[Core]\n  excludesFile = "~/my rules" # ours', "my rules": "mine.elf" },
    ],
    [
      "a file that an included config names",
      {
        ".gitconfig": "[include]\npath = more",
        more: "[core]\nexcludesfile = ~/rules",
        rules: "mine.elf",
      },
    ],
    [
      "the named file and not the default one",
      {
        ".config/git/ignore": "a.elf",
        ".config/git/config": "[core]\nexcludesfile = ~/rules",
        rules: "mine.elf",
      },
    ],
  ])("are read from %s", async (_, home) => {
    await expectRead(repository(FILES, home), ["a.elf"]);
  });

  it("give way to `info/exclude`, and that to `.gitignore`", async () => {
    const project = repository(
      {
        ".git/info/exclude": "!one.elf\ntwo.elf\nthree.elf",
        ".gitignore": "!two.elf",
        ...sources("one.elf", "two.elf", "three.elf", "four.elf"),
      },
      { ".config/git/ignore": "*.elf" },
    );
    await expectRead(project, ["one.elf", "two.elf"]);
  });
});

describe("a tracked file that a rule ignores", () => {
  function tracking(): Scratch {
    const project = repository({
      ".gitignore": "old/\n*.tmp.elf\n",
      ...sources("a.elf", "b.tmp.elf", "c.tmp.elf", "old/deep/kept.elf", "old/deep/loose.elf"),
    });
    project.git("add", "--force", "b.tmp.elf", "old/deep/kept.elf");
    return project;
  }

  it("is read, and its neighbours are not", async () => {
    await expectRead(tracking(), ["a.elf", "b.tmp.elf", "old/deep/kept.elf"]);
  });

  it("is read in a linked work tree, by that tree's index", async () => {
    const project = tracking().commit();
    project.git("worktree", "add", "../other");
    const other = project.in("../other");
    other.git("rm", "--cached", "b.tmp.elf");

    await expectRead(other, ["a.elf", "old/deep/kept.elf"]);
  });

  it("is no change to a diff", async () => {
    expect((await tracking().commit().run("diff", "HEAD")).stdout).toContain("No change");
  });
});

// Other systems refuse to make such a file.
it.runIf(process.platform === "linux")("names a source whose name is not UTF-8", async () => {
  const project = repository(sources("a.elf"));
  for (const name of ["caf\xe9.elf", "caf\xe9.png"]) {
    writeFileSync(
      Buffer.concat([Buffer.from(`${project.folder}/`), Buffer.from(name, "latin1")]),
      "",
    );
  }

  const { status, stderr } = await project.run("check");
  expect(status).toBe(0);
  expect(stderr.match(/warning: .*/g)).toEqual([
    expect.stringContaining("`caf\uFFFD.elf` is not read, because its name is not UTF-8"),
  ]);
});
