import { readFileSync, truncateSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type { Problem } from "../../src/check/problem.js";
import { LIMITS } from "../../src/syntax/limits.js";
import { CHECKOUT, type Contents, type Scratch, outcomeOf, scratch } from "../support/cli.js";
import { NAT } from "../support/signatures.js";

const SECRET = "hunter2";

/** A repository, on a machine that has secrets beside it and in its hidden files. */
function repository(contents: Contents) {
  const machine = scratch({
    "outside/key.txt": SECRET,
    "outside/notes.md": SECRET,
    "outside/photo.png": SECRET,
    "outside/tool.cfg": `password ${SECRET}`,
    "outside/lambdapi.pkg": `root_path = ${SECRET}`,
    "outside/shared.elf": "shared : type.",
  });
  const project = machine.in("project").write({ "nat.elf": NAT, ".env": SECRET, ...contents });
  return { machine, project: project.write({ ".hidden.cfg": SECRET }).commit() };
}

/** Builds, and holds that no secret reaches the site or the log, and nothing else is written. */
async function build({ machine, project }: { machine: Scratch; project: Scratch }) {
  const before = machine.list();
  const outcome = await project.run("build");
  const site = project.list("_site").map((path) => project.read(`_site/${path}`));

  expect(site.join().includes(SECRET)).toBe(false);
  expect(outcome.stdout + outcome.stderr).not.toContain(SECRET);
  expect(machine.list().filter((path) => !path.startsWith("project/_site/"))).toEqual(
    before.filter((path) => !path.startsWith("project/_site/")),
  );
  return outcome;
}

describe("a stranger's pull request publishes no secret", () => {
  it("through a list, which may still name a signature file outside", async () => {
    const entries = ["key.txt", "notes.md", "tool.cfg", "shared.elf"].map((n) => `../outside/${n}`);
    const world = repository({
      "all.cfg": ["nat.elf", ".env", ".hidden.cfg", ".git/config", ...entries].join("\n"),
    });
    const { status, stderr } = await build(world);

    expect([status, stderr.match(/: error: /g)?.length]).toEqual([1, 6]);
    expect(world.project.read("_site/outside/shared.html")).toContain("shared");
  });

  it("through an include", async () => {
    const names = [
      "../outside/key.txt",
      "../outside/tool.cfg",
      "../outside/lambdapi.pkg",
      ".env",
      ".hidden.cfg",
    ];
    const world = repository({ "a.p": names.map((name) => `include('${name}').\n`).join("") });
    expect((await build(world)).stderr.match(/and no signature file/g)).toHaveLength(5);
  });

  it("through an image or a link in prose", async () => {
    const world = repository({
      "README.md": "![a](../outside/photo.png) ![b](linked.png) [c](../outside/key.txt) [d](.env)",
    });
    world.project.symlink("linked.png", "../outside/photo.png");
    expect((await build(world)).stderr.match(/^README\.md:1:\d+: /gm)).toHaveLength(4);
  });

  it("through symbolic links", async () => {
    const world = repository({});
    world.project
      .symlink("key.elf", "../outside/key.txt")
      .symlink("tool.p", "../outside/tool.cfg")
      .symlink("env.dk", ".env")
      .symlink("tool.cfg", "../outside/tool.cfg")
      .symlink("README.md", "../outside/notes.md")
      .symlink("guide.md", "../outside/shared.elf")
      .symlink("folder", "../outside");

    expect((await build(world)).status).toBe(1);
    expect(world.project.has("_site/nat.html")).toBe(true);
  });
});

describe("a stranger's pull request writes nothing outside the output folder", () => {
  it("through files and links that it puts there", async () => {
    const files = [
      "../nat.elf",
      "_sigdoc/../../../outside/key.txt",
      "_sigdoc/old/key.txt",
      "nat.html",
    ];
    const world = repository({ "_site/_sigdoc/manifest.json": JSON.stringify({ files }) });
    world.project
      .symlink("_site/nat.html", "../../outside/key.txt")
      .symlink("_site/_sigdoc/partial.tmp", "../../../outside/key.txt")
      .symlink("_site/_sigdoc/old", "../../../outside");

    expect((await world.project.run("build")).status).toBe(2);
    expect((await world.project.run("build", "--force")).status).toBe(0);
    expect([world.machine.read("outside/key.txt"), world.project.read("nat.elf")]).toEqual([
      SECRET,
      NAT,
    ]);
  });
});

describe("a stranger's config", () => {
  const shell = readFileSync(`${CHECKOUT}/templates/page.html`, "utf8");
  const themed = (files: Contents) =>
    scratch({ "nat.elf": NAT, "sigdoc.config.json": '{ "templates": "look" }', ...files });

  it("removes none of the user's files through a manifest of its own", async () => {
    const project = scratch({
      "nat.elf": NAT,
      "drafts/notes.txt": "mine",
      "sigdoc.config.json": '{ "out": "drafts" }',
      "drafts/_sigdoc/manifest.json": JSON.stringify({ files: ["notes.txt"] }),
    });
    expect((await project.run("build")).status).toBe(0);
    expect(project.read("drafts/notes.txt")).toBe("mine");
  });

  it("may name templates that run no script", async () => {
    const project = themed({
      "look/page.html": shell.replace("Made by", "Set by"),
      "look/icon.svg": readFileSync(`${CHECKOUT}/templates/icon.svg`),
      "README.md": '<abbr title="<script>">a</abbr> [b](nat.elf "<script>")',
    });
    expect((await project.run("build")).status).toBe(0);
    expect(project.read("_site/index.html")).toContain("Set by");
    expect(project.read("_site/index.html").match(/<script/g)).toHaveLength(1);
  });

  it.each([
    ["page.html", shell.replace("<main", '<SCRIPT src="a.html"></SCRIPT><main')],
    ["page.html", shell.replace("<main", "<scr{{root}}ipt><main")],
    ["page.html", shell.replace("{{head}}", "")],
    ["page.html", shell.replace("{{head}}", '<body onload="go()">{{head}}')],
    ["page.html", shell.replace("{{head}}", "<!-- {{head}} -->")],
    ["icon.svg", '<svg onload="go()"/>'],
  ])("may not name a %s that could, though the command line may (%#)", async (name, text) => {
    const project = themed({ [`look/${name}`]: text });
    const { status, stderr } = await project.run("build");

    expect([status, project.has("_site")]).toEqual([2, false]);
    expect(stderr).toContain(`could run script, as its ${name}`);
    expect((await project.run("build", "--templates", "look")).status).toBe(0);
  });
});

describe("what is no signature", () => {
  it("is refused by name, and the rest is built", async () => {
    const project = scratch({
      "all.cfg": "nat.elf\nloop.elf\npipe.elf\nhuge.elf\nimage.elf\n",
      "nat.elf": NAT,
      "image.elf": Buffer.from("\x89PNG\0\0\0\rIHDR", "latin1"),
    })
      .symlink("loop.elf", "loop.elf")
      .symlink("inner/again", "..");
    await outcomeOf(project.spawn("mkfifo", "pipe.elf"));
    truncateSync(project.write({ "huge.elf": "" }).path("huge.elf"), LIMITS.fileBytes + 1);
    const { status, stderr } = await project.run("build");

    expect(stderr.match(/cannot read .*/g)).toEqual([
      "cannot read `loop.elf`: it is a symbolic link that leads nowhere, or in a loop",
      "cannot read `pipe.elf`: it is not a regular file",
      "cannot read `huge.elf`: it is larger than 32 MiB, which is the limit",
      "cannot read `image.elf`: it is a binary file, not text",
    ]);
    expect([status, project.has("_site/nat.html")]).toEqual([1, true]);
  });

  it("ends a chain of includes or of modules at the limit", async () => {
    const length = LIMITS.includeDepth + 5;
    const links = Array.from({ length }, (_, n) => [
      [`p${n}.p`, `include('p${n + 1}.p').`],
      [`m${n}.dk`, `#REQUIRE m${n + 1}.`],
    ]);
    const project = scratch(Object.fromEntries(links.flat())).write({
      [`p${length}.p`]: "",
      [`m${length}.dk`]: "",
    });
    const { status, stdout } = await project.run("check", "p0.p", "m0.dk", "--format", "json");
    const problems: Problem[] = JSON.parse(stdout).diagnostics;

    expect(status).toBe(1);
    expect(problems.map(({ code, file }) => `${code} ${file?.split(".")[1]}`).sort()).toEqual([
      "limit dk",
      "limit p",
    ]);
  });
});

it.each(Object.entries(LIMITS))("states the limit %s in the manual", (name, limit) => {
  const figure = name === "fileBytes" ? `${limit / 2 ** 20} MiB` : limit.toLocaleString("en");
  expect(readFileSync(`${CHECKOUT}/site/limits.md`, "utf8")).toContain(` ${figure} `);
});
