import { describe, expect, it } from "vitest";
import { SigdocError, build, check, gaps } from "../../dist/api/index.js";
import { scratch } from "../support/cli.js";
import { DEAD_LINK, NAT, UNBOUND } from "../support/signatures.js";

describe("build", () => {
  it("writes what the command does, and lists it", async () => {
    const project = scratch({ "nat.elf": NAT, "README.md": "# Numbers\n\n$n + 1$ is [[s]]." });
    const result = await build({ cwd: project.folder, out: "api", width: 60 });
    await project.run("build", "--width", "60");

    expect(result).toMatchObject({ ok: true, diagnostics: [], out: project.path("api") });
    expect([...result.files, "_sigdoc/manifest.json"].sort()).toEqual(project.list("_site"));
    for (const path of result.files) {
      expect(project.read(`api/${path}`)).toBe(project.read(`_site/${path}`));
    }
  });

  it("returns the input's errors, and has still written the site", async () => {
    const project = scratch({ "a.elf": UNBOUND });

    expect(await build({ cwd: project.folder })).toMatchObject({
      ok: false,
      diagnostics: [{ code: "unbound-name", file: "a.elf", line: 2, column: 5 }],
    });
    expect(project.has("_site/a.html")).toBe(true);
  });

  it("keeps nothing from one call to the next, even if they overlap", async () => {
    const [first, second] = [scratch({ "a.elf": NAT }), scratch({ "a.elf": UNBOUND })];
    const titled = ({ folder }) => build({ cwd: folder, title: "Numbers" });
    const both = await Promise.all([first, second].map(titled));
    expect(both.map(({ ok }) => ok)).toEqual([true, false]);

    expect((await titled(second.write({ "a.elf": NAT }))).ok).toBe(true);
    expect(second.read("_site/a.html")).toBe(first.read("_site/a.html"));
  });
});

describe("check", () => {
  it("reads the config file, under the options, and writes nothing", async () => {
    const project = scratch({ "a.bel": DEAD_LINK, "sigdoc.config.json": '{"strict": true}' });
    const cwd = project.folder;

    expect(await check({ cwd })).toMatchObject({ ok: false, diagnostics: [{ line: 2 }] });
    expect((await check({ cwd, strict: false })).ok).toBe(true);
    expect((await check({ cwd, config: false })).ok).toBe(true);
    expect(project.list()).toEqual(["a.bel", "sigdoc.config.json"]);
  });
});

describe("gaps", () => {
  const FILES = { "a.bel": "o : type.\nrec open : [|- o] = ?;\nrec user : [|- o] = open;" };

  it("returns what the command prints, is `ok` in spite of gaps, and writes nothing", async () => {
    const project = scratch(FILES);
    const theorems = JSON.parse((await project.run("gaps", "--json")).stdout);

    expect(theorems).toMatchObject([{ name: "open" }, { name: "user", gaps: ["hole"] }]);
    expect(await gaps({ cwd: project.folder })).toEqual({ ok: true, diagnostics: [], theorems });
    expect((await gaps({ cwd: project.folder, of: "user" })).theorems).toEqual([theorems[1]]);
    expect(project.list()).toEqual(["a.bel"]);
  });

  it.each([
    [{ of: "absent" }, "no theorem is named `absent`"],
    [{ of: 1 }, "`of` must be"],
    [{ width: 60 }, "`width` is no option of this function"],
  ])("rejects %j with a SigdocError", async (options, message) => {
    const error = await gaps({ cwd: scratch(FILES).folder, ...options }).catch((thrown) => thrown);

    expect(error).toBeInstanceOf(SigdocError);
    expect(error.message).toContain(message);
  });
});

it.each([
  [{ titel: "x" }, "unknown option `titel`; did you mean `title`?"],
  [{ width: 10 }, "`width` must be a whole number of at least 40, not `10`"],
  [{ strict: true }, "`strict` is no option of this function"],
  [{ inputs: ["missing.elf"] }, "cannot read `missing.elf`: no such file or folder"],
  [{ cwd: 1 }, "`cwd` must be a path, not `1`"],
  [{ config: true }, "`config` must be a path, not `true`"],
])("rejects %j with a SigdocError", async (options, message) => {
  const { folder } = scratch({ "nat.elf": NAT });
  const error = await build({ cwd: folder, ...options }).catch((thrown) => thrown);

  expect(error).toBeInstanceOf(SigdocError);
  expect(error.message).toBe(message);
});
