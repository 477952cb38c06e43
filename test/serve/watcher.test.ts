import { renameSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { scratch } from "../support/cli.js";
import { serve } from "./support.js";

describe("the preview notices", () => {
  it("each save, in place or by renaming", async () => {
    const project = scratch({ "a.bel": "a : type." });
    const server = await serve(project);

    project.write({ "a.bel": "a : type. b : a." });
    await server.says("Rebuilt 1 file, 2 declarations.");

    for (const count of [3, 4, 5]) {
      project.write({ ".a.bel.tmp": "a : type.\n".repeat(count) });
      renameSync(project.path(".a.bel.tmp"), project.path("a.bel"));
      await server.says(`Rebuilt 1 file, ${count} declarations.`);
    }
  });

  it.each(["#b.bel", "old~/b.bel", "4913/b.bel"])("a new file named %s", async (name) => {
    const project = scratch({ "a.bel": "a : type." });
    const server = await serve(project);

    project.write({ [name]: "b : type." });
    await server.says("Rebuilt 2 files");
  });

  it("a new remote", async () => {
    const project = scratch({ "a.bel": "a : type." }).commit();
    const server = await serve(project);

    project.git("remote", "add", "origin", "https://github.com/owner/proofs");
    await server.says("Rebuilt");
    expect((await server.get("/a.html")).text).toContain("owner/proofs/blob/HEAD/a.bel");
  });

  it("the last of many quick saves", async () => {
    const project = scratch({ "a.bel": "a : type." });
    const server = await serve(project);

    for (let count = 2; count <= 30; count++) {
      project.write({ "a.bel": "a : type.\n".repeat(count) });
      await new Promise((later) => setTimeout(later, count % 7));
    }

    await server.says("30 declarations");
  });

  it("new, renamed and removed files and folders", async () => {
    const project = scratch({ "a.bel": "a : type." });
    const server = await serve(project);

    project.write({ "deep/er/b.bel": "b : type." });
    await server.says("2 files, 2 declarations");

    renameSync(project.path("deep"), project.path("moved"));
    await server.says("2 files");
    project.write({ "moved/er/b.bel": "b : type. c : b." });
    await server.says("3 declarations");
    expect((await server.get("/moved/er/b.html")).status).toBe(200);
    expect((await server.get("/deep/er/b.html")).status).toBe(404);

    project.remove("moved");
    await server.says("1 file, 1 declaration.");
  });

  it("saves in a folder that was replaced by its like", async () => {
    const project = scratch({ "code/a.bel": "a : type." });
    const server = await serve(project);

    for (const count of [2, 4]) {
      project.remove("code").write({ "code/a.bel": "a : type.\n".repeat(count) });
      await server.says(`${count} declarations`);
      project.write({ "code/a.bel": "a : type.\n".repeat(count + 1) });
      await server.says(`${count + 1} declarations`);
    }
  });

  it("a changed list, and a listed file that comes later, outside the input's folder", async () => {
    const project = scratch({ "run/all.cfg": "a.bel\n", "run/a.bel": "a : type." });
    const server = await serve(project, "run/all.cfg");

    project.write({ "run/all.cfg": "a.bel\n../code/new/b.bel\n" });
    await server.says("run/all.cfg:2:1: error: cannot read `code/new/b.bel`");

    project.write({ "code/new/b.bel": "b : a." });
    await server.says("2 files, 2 declarations.");
  });

  it("the file behind a symbolic link", async () => {
    const project = scratch({ "store/a.bel": "a : type." }).symlink("in/a.bel", "../store/a.bel");
    const server = await serve(project, "in");

    project.write({ "store/a.bel": "a : type. b : a." });
    await server.says("2 declarations");
  });

  it("a config file that appears, breaks and is mended", async () => {
    const project = scratch({ "a.bel": "a : type.", "b.bel": "b : type." });
    const server = await serve(project);

    project.write({ "sigdoc.config.json": '{ "exclude": ["b.bel"] }' });
    await server.says("1 file, 1 declaration.");

    project.write({ "sigdoc.config.json": '{ "titel": "Mine" }' });
    await server.says("sigdoc.config.json:1:3: error:");
    expect((await server.get("/a.html")).status).toBe(200);

    project.write({ "sigdoc.config.json": '{ "title": "Mine" }' });
    await server.says("2 files");
    expect((await server.get("/a.html")).text).toContain("Mine");
  });

  it("ignore rules, images and style sheets", async () => {
    const project = scratch({
      "a.bel": "a : type.",
      "README.md": "![](art/a.png)",
      "art/a.png": "old",
      "look/mine.css": "/* old */",
    });
    const server = await serve(project, "--css", "look/mine.css");

    project.write({ ".gitignore": "a.bel\n" });
    await server.says("1 file, 0 declarations");

    project.write({ "art/a.png": "new" });
    await server.says("Rebuilt");
    expect((await server.get("/_sigdoc/files/art/a.png")).text).toBe("new");

    project.write({ "look/mine.css": "/* new */" });
    await server.says("Rebuilt");
    expect((await server.get("/_sigdoc/style.css")).text).toContain("/* new */");
  });

  it("a new index of a linked site", async () => {
    const project = scratch({ "lib/Lib.dk": "a : Type.", "mine/b.dk": "b : Lib.new." });
    await project.run("build", "lib");
    const link = "https://example.org/=_site/_sigdoc/index.json";
    const server = await serve(project, "mine", "--link", link);

    await project.write({ "lib/Lib.dk": "new : Type." }).run("build", "lib");
    await server.says("Rebuilt 1 file, 2 declarations.");
  });

  it("its only input going, turning to garbage and coming back", async () => {
    const project = scratch({ "code/a.bel": "a : type." });
    const server = await serve(project, "code");

    project.remove("code");
    await server.says("cannot read `code`");

    project.write({ "code/a.bel": new Uint8Array([1, 0, 0, 2, 0, 0, 3, 3, 3, 3, 3, 3]) });
    await server.says("1 error");

    project.write({ "code/a.bel": "a : type. b : a." });
    await server.says("1 file, 2 declarations.");
  });
});
