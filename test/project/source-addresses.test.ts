import { describe, expect, it } from "vitest";
import { DISK } from "../../src/project/file-system.js";
import { SourceAddresses } from "../../src/project/source-addresses.js";
import { type Scratch, scratch } from "../support/cli.js";
import { NAT } from "../support/signatures.js";

const GITHUB = "https://github.com/owner/proofs/blob/HEAD/";

function cloneOf(url: string): Scratch {
  const project = scratch({ "code/nat.elf": NAT }).commit();
  project.git("remote", "add", "origin", url);
  return project;
}

function derivedSourceUrl(folder: string) {
  return new SourceAddresses(DISK, folder, undefined).of(`${folder}/a.elf`)?.template;
}

function siteOf(project: Scratch): string {
  return project
    .list("_site")
    .map((path) => project.read(`_site/${path}`))
    .join("\n");
}

describe("the URL that a remote gives", () => {
  it.each([
    ["https://github.com/owner/proofs", GITHUB],
    ["https://github.com/owner/proofs.git/", GITHUB],
    ["git@github.com:owner/proofs.git", GITHUB],
    ["git@github.com-work:owner/proofs.git", GITHUB],
    ["ssh://git@ssh.github.com:443/owner/proofs.git", GITHUB],
    ["git://GitHub.com/owner/proofs", GITHUB],
    ["https://name:p@ss@github.com/owner/proofs?token=secret", GITHUB],
    [
      "https://gitlab-ci-token:secret@gitlab.com/a/b/c.git",
      "https://gitlab.com/a/b/c/-/blob/HEAD/",
    ],
    ["ssh://git@gitlab.example.org:2222/a/b", "https://gitlab.example.org/a/b/-/blob/HEAD/"],
    ["https://github.com/secret@example.org/a/b", undefined],
    ["https://github.com.example.org/owner/proofs", undefined],
    ["https://example.org/github.com/proofs", undefined],
    ["https://github.com/owner", undefined],
    ["../other/clone", undefined],
  ])("%s", (remote, files) => {
    const { folder } = scratch({ ".git/config": `[remote "origin"]\n\turl = ${remote}\n` });
    expect(derivedSourceUrl(folder)).toBe(files && `${files}{path}#L{line}`);
  });

  it("is that of origin, or else of the first remote", () => {
    const other =
      '[submodule "s"]\nurl = git@github.com:a/s\n[remote "fork"]\nurl = git@github.com:a/fork\n';
    const origin = '[Remote "origin"] URL = "git@github.com:owner/proofs" # A comment.\n';

    expect(derivedSourceUrl(scratch({ ".git/config": other + origin }).folder)).toContain(GITHUB);
    expect(derivedSourceUrl(scratch({ ".git/config": other }).folder)).toContain("/a/fork/");
  });

  it("is found from a linked work tree, and escapes the way to the root", async () => {
    const tree = scratch().in("tree");
    cloneOf("git@github.com:owner/proofs").git("worktree", "add", tree.folder);

    const inner = tree.in("a #{line}").write({ "b.elf": NAT });
    await inner.run("build");
    expect(inner.read("_site/b.html")).toContain(`${GITHUB}a%20%23%7Bline%7D/b.elf#L2`);
  });
});

describe("a build in a clone", () => {
  it("links from the repository's top, with no credentials and without running git", async () => {
    const project = cloneOf("https://name:hunter2@github.com/owner/proofs.git");
    await project.withEnvironment({ PATH: "" }).run("build", "code");

    expect(project.read("_site/nat.html")).toContain(`"${GITHUB}code/nat.elf#L2"`);
    expect(siteOf(project)).not.toContain("hunter2");
  });

  it("gives the same bytes for any branch, commit or protocol", async () => {
    const first = cloneOf("https://github.com/owner/proofs");
    const second = cloneOf("git@github.com:owner/proofs.git").commit();
    second.git("checkout", "-b", "other");
    await Promise.all([first, second].map((each) => each.run("build", "--title", "Proofs")));

    expect(siteOf(second)).toBe(siteOf(first));
  });

  it("names a file behind a symbolic link where the repository has it", async () => {
    const outside = scratch({ "far.elf": "far : type." });
    const project = cloneOf("https://github.com/owner/proofs")
      .symlink("docs/shared", "../code")
      .symlink("docs/far.elf", outside.path("far.elf"));
    await project.run("build", "docs");

    expect(project.read("_site/shared/nat.html")).toContain(`"${GITHUB}code/nat.elf#L2"`);
    expect(project.read("_site/far.html")).not.toContain("View source");
  });

  it("links a submodule's file to its own repository, at the commit that was read", async () => {
    const library = scratch({ "lib.elf": "old : type." }).commit();
    const project = cloneOf("https://github.com/owner/proofs");
    project.git("-c", "protocol.file.allow=always", "submodule", "add", library.folder, "lib");

    await project.run("build");
    expect(project.read("_site/lib/lib.html")).not.toContain("View source");

    project.in("lib").git("remote", "set-url", "origin", "git@github.com:other/lib.git");
    await project.run("build");
    expect(project.read("_site/lib/lib.html")).toContain(
      `github.com/other/lib/blob/${library.git("rev-parse", "HEAD")}/lib.elf#L1`,
    );
  });

  it("takes another URL, or none", async () => {
    const project = cloneOf("https://github.com/owner/proofs");

    await project.run("build", "--source-url", "https://example.org/{path}?line={line}");
    expect(project.read("_site/code/nat.html")).toContain(
      "https://example.org/code/nat.elf?line=2",
    );

    await project.run("build", "--no-source-url");
    expect(siteOf(project)).not.toContain(GITHUB);
  });

  it("refuses a URL with a password, and does not repeat it", async () => {
    const { status, stderr } = await scratch().run(
      "build",
      "--source-url",
      "https://a:hunter2@example.org/{path}",
    );
    expect([status, stderr.includes("hunter2")]).toEqual([2, false]);
  });
});
