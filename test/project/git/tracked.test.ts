import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { scratch } from "../../support/cli.js";
import { sources, sourcesOfGit, sourcesRead } from "./support.js";

// The names have every length of padding, and one shares over 127 bytes with the next.
const LONG = `old/${"long".repeat(40)}`;
const TRACKED = [
  ...Array.from({ length: 8 }, (_, length) => `old/${"n".repeat(length + 1)}.elf`),
  `${LONG}/one.elf`,
  `${LONG}/two.elf`,
  "old/é.elf",
  "old/è.elf",
].sort();

/** A repository in which only the index tells which files of `old/` are read. */
function repository(...flags: string[]) {
  const project = scratch({
    ".gitignore": "old/",
    ...sources(...TRACKED, "old/loose.elf", "old/late.elf"),
  });
  project.git("init", ...flags);
  project.git("add", "--force", ...TRACKED);
  return project;
}

describe.each(["sha1", "sha256"])("git's index with %s", (format) => {
  it.each([
    [2, []],
    [3, ["--intent-to-add"]],
    [4, ["--intent-to-add"]],
  ])("is read in version %i", async (version, flags) => {
    const project = repository(`--object-format=${format}`);
    project.git("add", "--force", ...flags, "old/late.elf");
    project.git("update-index", `--index-version=${version}`);

    expect(readFileSync(project.path(".git/index")).readUInt32BE(4)).toBe(version);
    expect(await sourcesRead(project)).toEqual([...TRACKED, "old/late.elf"].sort());
  });

  it.each([2, 4])(
    "is read when split, with what was added and removed since (%i)",
    async (version) => {
      const project = repository(`--object-format=${format}`);
      project.git("config", "splitIndex.maxPercentChange", "100");
      project.git("update-index", `--index-version=${version}`);
      project.git("update-index", "--split-index");
      project.write({ "old/n.elf": "%theorem changed : true." });
      project.git("add", "--force", "old/late.elf", "old/n.elf");
      project.git("rm", "--cached", "old/nn.elf");

      expect(project.git("rev-parse", "--shared-index-path")).toContain("sharedindex.");
      expect(await sourcesRead(project)).toEqual(sourcesOfGit(project));
    },
  );
});

it("follows long runs of files that were removed from a split index", async () => {
  const paths = Array.from({ length: 300 }, (_, at) => `old/${at < 200 ? "a" : "b"}${at}.elf`);
  const project = repository().write(sources(...paths));
  project.git("add", "--force", ...paths);
  project.git("config", "splitIndex.maxPercentChange", "100");
  project.git("update-index", "--split-index");
  project.git("rm", "--cached", ...paths.slice(0, 140), paths[299]);

  expect(await sourcesRead(project)).toEqual(sourcesOfGit(project));
});

it("goes by the ignore rules alone where the index is cut short", async () => {
  const project = repository().write(sources("a.elf"));
  project.write({ ".git/index": readFileSync(project.path(".git/index")).subarray(0, 100) });

  expect(await sourcesRead(project)).toEqual(["a.elf"]);
});
