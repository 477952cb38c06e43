import { expect, it } from "vitest";
import { scratch } from "../support/cli.js";

it.each([
  ["cones", ["near"]],
  ["cones and a sparse index", ["--sparse-index", "near"]],
  ["patterns", ["--no-cone", "/*", "!/far/deep/b.elf"]],
])("takes what a checkout by %s leaves out from the last commit", async (_, rules) => {
  const project = scratch({
    "all.cfg": "far/deep/b.elf\nnear/a.elf\n",
    "far/deep/b.elf": "t : type.",
    "near/a.elf": "c : t. gone : t.",
  }).commit();
  project.write({ "far/deep/b.elf": "t : type. new : t." }).commit();
  project.git("sparse-checkout", "set", ...rules);
  project.write({ "near/a.elf": "c : t." });
  const { stdout, stderr } = await project.run("diff", "HEAD~1", "--format", "json");

  expect([project.has("far/deep/b.elf"), stderr]).toEqual([false, ""]);
  expect(JSON.parse(stdout).changes).toMatchObject([
    { change: "removed", name: "gone" },
    { change: "added", name: "new" },
  ]);
});
