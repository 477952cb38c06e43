import { describe, expect, it } from "vitest";
import { outcomeOf, scratch } from "../support/cli.js";
import { NAT } from "../support/signatures.js";
import { WORKFLOW, workflowOf } from "../support/workflow.js";

const FROM = ["--from", "git+https://example.org/sigdoc.git#v1"];

describe("init", () => {
  it("writes a config that works, with its schema", async () => {
    const project = scratch({ "nat.elf": NAT }).commit();
    project.git("remote", "add", "origin", "git@github.com:owner/proofs.git");
    const { status, stdout } = await project.run("init", ...FROM);
    const config = JSON.parse(project.read("sigdoc.config.json"));

    expect([status, stdout.includes(`Wrote ${WORKFLOW}`)]).toEqual([0, true]);
    expect(config).toMatchObject({ version: 1, title: "proofs" });
    expect(JSON.parse(project.read(config.$schema)).properties).toHaveProperty("title");
    expect((await project.run("check", "--strict")).status).toBe(0);
  });

  it("writes a workflow in which no pull request meets a permission to write", async () => {
    const project = scratch();
    await project.run("init", ...FROM);
    const { on, permissions, jobs } = workflowOf(project);

    expect(Object.keys(on)).toEqual(["pull_request", "push", "workflow_dispatch"]);
    expect([permissions, jobs.build.permissions]).toEqual([{ contents: "read" }, undefined]);
    expect(jobs.build.steps[0]?.with).toMatchObject({ "persist-credentials": false });
    expect(jobs.build.steps.flatMap(({ env }) => env ?? [])).toEqual([{ SIGDOC_PACKAGE: FROM[1] }]);
    expect(jobs.build.steps.filter(({ run }) => run?.includes("${{"))).toEqual([]);
    expect(jobs.publish).toMatchObject({
      if: "github.event_name != 'pull_request'",
      needs: "build",
      steps: [{ uses: expect.stringContaining("actions/deploy-pages@") }],
    });
  });

  it("puts the workflow at the repository's top", async () => {
    const project = scratch().commit();
    await project.in("paper: code").run("init", ...FROM);

    expect(project.has("paper: code/sigdoc.config.json")).toBe(true);
    expect(workflowOf(project).jobs.build.defaults?.run["working-directory"]).toBe("paper: code");
  });

  it("packs a copy of itself, says why, and renews only what was removed", async () => {
    const project = scratch({ "nat.elf": NAT });
    const first = await project.run("init");
    const listing = await outcomeOf(project.spawn("tar", "-tzf", ".sigdoc/sigdoc.tgz"));

    expect(first.stdout).toContain(".sigdoc/sigdoc.tgz is this sigdoc, packed");
    expect(listing.stdout.split("\n")).toContain("package/dist/sigdoc.cjs");
    expect(workflowOf(project).jobs.build.steps.flatMap(({ env }) => env ?? [])).toEqual([
      { SIGDOC_PACKAGE: "${{ github.workspace }}/.sigdoc/sigdoc.tgz" },
    ]);

    const edited = `${project.read(WORKFLOW)}# Mine.\n`;
    await project
      .write({ [WORKFLOW]: edited })
      .remove(".sigdoc")
      .run("init");
    expect(project.list(".sigdoc")).toEqual(["config.schema.json", "sigdoc.tgz"]);
    expect(project.read(WORKFLOW)).toBe(edited);
  });

  it("overwrites nothing", async () => {
    const project = scratch({ "sigdoc.config.json": "mine" });
    const first = await project.run("init", ...FROM);
    expect(first.stdout).toContain("Kept sigdoc.config.json");

    const second = await project.write({ [WORKFLOW]: "mine too" }).run("init");
    expect([second.status, second.stdout.includes("Wrote")]).toEqual([0, false]);
    expect(project.list().map((path) => project.read(path))).toEqual(["mine too", "mine"]);
  });

  it.each([
    "sigdoc",
    "git+https://name:secret@example.org/a.git",
    "https://example.org/${{secrets.A}}",
  ])("refuses to install from %s", async (url) => {
    const project = scratch();
    expect([(await project.run("init", "--from", url)).status, project.list()]).toEqual([2, []]);
  });

  it("writes nothing if it cannot write all, or a link leads outside", async () => {
    const blocked = scratch({ ".github": "a file" });
    expect([(await blocked.run("init", ...FROM)).status, blocked.list()]).toEqual([2, [".github"]]);

    const outside = scratch();
    const linked = scratch().symlink(".github", outside.folder);
    expect([(await linked.run("init", ...FROM)).status, outside.list()]).toEqual([2, []]);
  });
});
