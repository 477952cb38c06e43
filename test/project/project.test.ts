import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readProject } from "../../src/project/project.js";
import { defaultSettings } from "../../src/project/settings.js";
import { folderWith } from "../support/disk.js";
import { buildFiles, messagesOf, pageOf, readFiles } from "../support/render.js";

const NAT = "nat : type.\n";
const ZERO = "z : nat.\n";

const pathsOf = (project) => project.readings.map(({ path }) => path);

describe("lists", () => {
  it("reads nested lists in order, in one scope, from the deepest folder that holds all", async () => {
    const project = await readFiles(
      {
        "run/all.cfg": "% a comment\nbase.cfg\n\n  ../code/a.bel % why\n",
        "run/base.cfg": "..\\code\\z.bel",
        "code/z.bel": NAT,
        "code/a.bel": ZERO,
      },
      { inputs: ["run/all.cfg"] },
    );

    expect(messagesOf(project)).toEqual([]);
    expect(pathsOf(project)).toEqual(["code/z.bel", "code/a.bel"]);
  });

  it("reads all of a list as Beluga if it names a .bel file, and as Twelf otherwise", async () => {
    const project = await readFiles({
      "a.cfg": "a.elf\na.bel",
      "b.cfg": "b.elf",
      "a.elf": NAT,
      "a.bel": ZERO,
      "b.elf": NAT,
    });

    expect(project.readings.map(({ page, language }) => `${page} ${language.name}`)).toEqual([
      "a.elf.html beluga",
      "a.bel.html beluga",
      "b.html twelf",
    ]);
  });

  it("names a missing file and a cycle with the line that lists them, and reads the rest", async () => {
    const project = await readFiles(
      { "a.cfg": "gone.bel\nb.cfg\na.bel", "b.cfg": "\na.cfg", "a.bel": NAT },
      { inputs: ["a.cfg"] },
    );

    expect(messagesOf(project).sort()).toEqual([
      "a.cfg:1:1: error: cannot read `gone.bel`: no such file",
      "b.cfg:2:1: error: these lists form a cycle: a.cfg → b.cfg → a.cfg",
    ]);
    expect(pathsOf(project)).toEqual(["a.bel"]);
  });

  it("passes over another program's .cfg", async () => {
    const project = await readFiles({ "setup.cfg": "[tool]\nmain = a.bel\n", "a.bel": NAT });
    expect(messagesOf(project)).toEqual([expect.stringMatching(/^note: passed over.*`setup.cfg`/)]);
    expect(project.unlisted).toEqual([]);
  });

  it("gives a shared file one page, from the largest unit, and links the others to it", async () => {
    const project = await readFiles({
      "a.cfg": "nat.bel\nsmall.bel",
      "b.cfg": "nat.bel\nlarge.bel\nnat.bel",
      "nat.bel": NAT,
      "small.bel": ZERO,
      "large.bel": ZERO,
      "stray.bel": NAT,
    });

    expect(pathsOf(project)).toEqual(["nat.bel", "large.bel", "small.bel", "stray.bel"]);
    expect(pageOf(project, "small.bel").link("nat").target).toBe(project.declarations[0]);
    expect(project.unlisted.map(({ path }) => path)).toEqual([join(project.root, "stray.bel")]);
  });

  it("refuses lists that are nested too deep, or that multiply", async () => {
    const chain = (length: number, times: number) => ({
      ...Object.fromEntries(
        Array.from({ length }, (_, n) => [`${n}.cfg`, `${n + 1}.cfg\n`.repeat(times)]),
      ),
      [`${length}.cfg`]: "a.bel",
      "a.bel": "",
    });

    const deep = await readFiles(chain(300, 1), { inputs: ["0.cfg"] });
    expect(messagesOf(deep).join()).toContain("nested more than 200 deep");
    const wide = await readFiles(chain(40, 2), { inputs: ["0.cfg"] });
    expect(messagesOf(wide).join()).toContain("more than 100000 files are listed");
  });
});

describe("inputs", () => {
  it("says what it looks for in an empty folder", async () => {
    await expect(readFiles({ "notes.txt": "" })).rejects.toThrow(
      /found no signature in `\.`.*Beluga \(\.bel\)/,
    );
  });

  it("names a missing input, an unknown extension and an unknown language", async () => {
    const files = { "a.txt": NAT };
    await expect(readFiles(files, { inputs: ["b.bel"] })).rejects.toThrow("`b.bel`: no such file");
    await expect(readFiles(files, { inputs: ["a.txt"] })).rejects.toThrow("--language");
    await expect(readFiles(files, { language: "belga" })).rejects.toThrow("did you mean `beluga`?");
  });

  it("skips what git ignores, hidden folders, node_modules, the output and exclusions", async () => {
    const skipped = [
      "old/a.bel",
      "b/x.tmp.bel",
      ".h/a.bel",
      "node_modules/a.bel",
      "_site/a.bel",
      "draft/a.bel",
    ];
    const project = await readFiles(
      {
        ...Object.fromEntries([...skipped, "a.bel", "b/keep.tmp.bel"].map((path) => [path, NAT])),
        ".gitignore": "old/\n*.tmp.bel\n",
        "b/.gitignore": "!keep.tmp.bel\n",
      },
      { exclude: ["draft/"] },
    );

    expect(pathsOf(project)).toEqual(["a.bel", "b/keep.tmp.bel"]);
  });

  it("takes upper-case extensions, and any character in a path", async () => {
    const path = "é #1/50% done?.BEL";
    const { text, messages } = await buildFiles({
      "ALL.CFG": `${path}\nb.bel`,
      [path]: NAT,
      "b.bel": ZERO,
    });

    expect(messages).toEqual([]);
    expect(text("b.html")).toContain('href="%C3%A9%20%231/50%25%20done%3F.html#lf-type-nat"');
  });

  it("does not take a damaged or overlarge file in a folder for another program's", async () => {
    const project = await readFiles({
      "all.cfg": "% Damaged.\0\na.bel\n",
      "tool.cfg": "\0\0\x01 settings of another program",
      "damaged.p": "fof(a, axiom, p).\n% Damaged.\0\n",
      "large.p": new Uint8Array(33 * 2 ** 20),
      "pickle.p": "\x80\x04\x95\0\0 some object of Python's",
    });

    expect(messagesOf(project).map((message) => message.split(":")[0])).toEqual([
      "all.cfg",
      "damaged.p",
      "large.p",
      "note",
    ]);
  });

  it("refuses a binary file and an overlarge one, and reads the rest", async () => {
    const project = await readFiles({
      "a.bel": Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0),
      "b.bel": new Uint8Array(33 * 2 ** 20),
      "c.bel": NAT,
    });

    expect(messagesOf(project)).toEqual([
      "a.bel:1:1: error: cannot read `a.bel`: it is a binary file, not text",
      "b.bel:1:1: error: cannot read `b.bel`: it is larger than 32 MiB, which is the limit",
    ]);
    expect(pathsOf(project)).toEqual(["c.bel"]);
  });
});

describe("what may be published", () => {
  const read = (cwd: string, input: string) =>
    readProject({ ...defaultSettings(cwd), inputs: [join(cwd, input)] });
  const causes = (project) => project.diagnostics.map(({ message }) => message.split(": ")[1]);

  it("takes a signature file from outside the project, and nothing else", async () => {
    const cwd = folderWith({
      "run/all.cfg": "../code/x.bel\n../secret.txt\n.env\nlinked.bel\ninside.txt",
      "run/.env": "secret",
      "run/inside.txt": ZERO,
      "code/x.bel": NAT,
      "secret.txt": "secret",
    });
    symlinkSync(join(cwd, "secret.txt"), join(cwd, "run/linked.bel"));

    const project = await read(cwd, "run/all.cfg");
    expect(pathsOf(project)).toEqual(["code/x.bel", "run/inside.txt"]);
    expect(causes(project)).toEqual([
      "it is outside the project, and no signature file",
      "it is hidden, and no signature file",
      "it is outside the project, and no signature file",
    ]);
  });

  it("passes over a README at a root that lies above the project", async () => {
    const cwd = folderWith({ "run/all.cfg": "../a.bel", "a.bel": NAT, "README.md": "# Other" });
    const project = await read(cwd, "run/all.cfg");
    expect([project.markdown, project.diagnostics]).toEqual([[], []]);
  });

  it("takes the enclosing git repository for the project", async () => {
    const cwd = folderWith({
      ".git/HEAD": "",
      "run/all.cfg": "a.bel\n../b.txt",
      "run/a.bel": NAT,
      "b.txt": ZERO,
    });
    expect(pathsOf(await read(cwd, "run/all.cfg"))).toEqual(["run/a.bel", "b.txt"]);
  });

  it("does not quote a file from outside that a list only links to", async () => {
    const cwd = folderWith({
      "p/all.cfg": "a.bel\nmore.cfg\n../other.cfg",
      "p/a.bel": NAT,
      key: "secret",
      "other.cfg": "token = secret",
    });
    symlinkSync(join(cwd, "key"), join(cwd, "p/more.cfg"));

    const project = await read(cwd, "p/all.cfg");
    expect(project.diagnostics).toHaveLength(2);
    expect(
      project.diagnostics.map(({ message, place }) => message + place?.source.text).join(),
    ).not.toContain("secret");
  });

  it("survives loops of symbolic links, and reads each file once", async () => {
    const cwd = folderWith({ "p/sub/a.bel": NAT, "beside.bel": NAT });
    symlinkSync(join(cwd, "p"), join(cwd, "p/sub/loop"));
    symlinkSync(join(cwd, "p/sub"), join(cwd, "p/again"));
    symlinkSync(cwd, join(cwd, "p/up"));
    symlinkSync("self.bel", join(cwd, "p/self.bel"));

    expect(pathsOf(await read(cwd, "p"))).toEqual(["sub/a.bel"]);
  });
});
