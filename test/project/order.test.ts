import { describe, expect, it } from "vitest";
import { messagesOf, pageOf, readFiles } from "../support/render.js";

const NAT = "nat : type. z : nat. s : nat -> nat.\n";
const problemsOf = (project) => messagesOf(project).filter((each) => !each.includes(": note: "));
const pathsOf = (project) => project.readings.map(({ path }) => path);

describe("a list that is a fragment", () => {
  const FILES = { "nat.elf": NAT, "two.elf": "two : nat.", "all.cfg": "nat.elf\ntwo.elf" };

  it("of one that names it is no unit", async () => {
    const files = { ...FILES, "all.cfg": "nat.elf\npart.cfg", "part.cfg": "two.elf" };
    expect(messagesOf(await readFiles(files))).toEqual([]);
    expect(problemsOf(await readFiles(files, { inputs: ["part.cfg"] }))).toHaveLength(1);
  });

  it("of one that has all its files is none either", async () => {
    expect(messagesOf(await readFiles({ ...FILES, "part.cfg": "two.elf" }))).toEqual([]);
  });

  it("of none is read after the list that it builds on", async () => {
    const project = await readFiles({
      ...FILES,
      "more.cfg": "3.elf",
      "3.elf": "three : nat = s two.",
    });
    expect(problemsOf(project)).toEqual([]);
  });
});

describe("a file in no list", () => {
  it.each([
    ["elf", NAT, "le : nat -> nat -> type.", "refl : le z z."],
    ["bel", NAT, "LF le : nat -> nat -> type = ;", "rec f : [|- le z z] = ?;"],
    [
      "acg",
      "signature S = o : type; end",
      "lexicon le (S) : S = o := o; end",
      "lexicon twice = le << le",
    ],
  ])("in .%s is read after the files that it needs", async (extension, ...texts) => {
    const names = ["z", "m", "a"].map((name) => `${name}.${extension}`);
    const project = await readFiles(Object.fromEntries(names.map((name, at) => [name, texts[at]])));

    expect(problemsOf(project)).toEqual([]);
    expect(pathsOf(project)).toEqual(names);
    expect(pageOf(project, names[2]).link("le").target.reading.path).toBe(names[1]);
    expect(messagesOf(project)[0]).toContain(`read after \`${names[0]}\`, \`${names[1]}\``);
  });

  it("takes the constants of a Beluga box from its neighbour", async () => {
    const project = await readFiles({ "nat.bel": NAT, "one.bel": "let one = [|- s z];" });
    expect(problemsOf(project)).toEqual([]);
  });

  it("shares one reading of the list with hundreds of others, and sees none of their names", async () => {
    const tests = Array.from({ length: 300 }, (_, index) => [
      `tests/${index}.elf`,
      `${index % 2 ? "X : nat." : ""}\nc : p X.`,
    ]);
    const project = await readFiles({
      "sources.cfg": "nat.elf",
      "nat.elf": `${NAT}p : nat -> type.`,
      ...Object.fromEntries(tests),
    });

    const { allDeclarations } = project.readings[0];
    expect(problemsOf(project)).toEqual([]);
    expect(allDeclarations.filter(({ name }) => name === "nat")).toHaveLength(1);
    expect(pageOf(project, "tests/2.elf").classes("X")).toEqual(["variable meta-variable"]);
  });

  it("may end a long chain", async () => {
    const chain = Array.from({ length: 600 }, (_, n) => [
      `${n + 1}.elf`,
      `t${n + 1} : t${n} -> type.`,
    ]);
    const project = await readFiles({ "0.elf": "t0 : type.", ...Object.fromEntries(chain) });
    expect(problemsOf(project)).toEqual([]);
  });

  it("stays its own unit when it is named", async () => {
    const files = { "nat.elf": NAT, "two.elf": "two : nat." };
    for (const inputs of [["two.elf"], ["nat.elf", "two.elf"], [".", "two.elf"]]) {
      expect(messagesOf(await readFiles(files, { inputs }))).toEqual([
        "two.elf:1:7: error: unbound name `nat`",
      ]);
    }
  });

  it("keeps the error of a name that nothing declares", async () => {
    const project = await readFiles({ "nat.elf": NAT, "two.elf": "two : nat = s zeor." });
    expect(problemsOf(project)).toEqual([expect.stringContaining("unbound name `zeor`")]);
  });

  it("takes nothing from a development that has its own types of the same names", async () => {
    const project = await readFiles({ "a.elf": NAT, "b.elf": "nat : type. one : nat = z." });
    expect(messagesOf(project)).toEqual([expect.stringContaining("unbound name `z`")]);
  });

  it("takes its names from its own folder before another", async () => {
    const project = await readFiles({ "x/nat.elf": NAT, "y/nat.elf": NAT, "y/a.elf": "a : nat." });
    expect(pageOf(project, "y/a.elf").link("nat").href).toBe("y/nat.html#type-nat");
  });
});

describe("where no order is plain", () => {
  it("one message names two files that declare a name, and the list to write", async () => {
    const project = await readFiles({
      "old.elf": NAT,
      "new.elf": NAT,
      "a.elf": "a : nat = s z. even : nat -> type.",
      "b.elf": "b : nat.",
      "c.elf": "c : even N.",
    });

    expect(messagesOf(project)).toEqual([
      "a.elf:1:5: error: this uses names from other files, and no list gives their order: both `new.elf` and `old.elf` declare `nat`; write a `.cfg` list beside it, with lines such as `new.elf`, `a.elf` (and 2 more places like it)",
    ]);
    expect(pageOf(project, "b.elf").classes("nat")).toEqual(["unresolved"]);
  });

  it("two files that it needs declare one more name that it uses", async () => {
    const project = await readFiles({
      "a.elf": "t : type. a : type.",
      "b.elf": "t : type. b : type.",
      "c.elf": "c : a -> b -> t.",
    });
    expect(messagesOf(project)).toEqual([expect.stringContaining("declare `t`")]);
  });

  it("files need each other", async () => {
    const project = await readFiles({ "a.elf": "a : type. x : b.", "b.elf": "b : type. y : a." });
    expect(messagesOf(project)).toEqual([expect.stringContaining("need each other's names")]);
  });
});

describe("a folder", () => {
  const FOREIGN = {
    "add.thm": "% Sums.\nKind nat type.\nType z nat.\n",
    "spec.thm": 'Specification "add".\n',
    "paper.thm": "\\contentsline {theorem}{1}\n",
    "firmware.elf": Buffer.from("\x7fELF\x01\x01\0\0"),
    "mapping.lp": '// Coq\nbuiltin "nat" ≔ N;\n',
    "colours.lp": "edge(1,2).\n:- edge(X,X).\n",
    "start.s": "movl $1, %eax\n",
  };

  it("has one note on all that only shares an extension", async () => {
    const project = await readFiles({ ...FOREIGN, "a.thm": "Type : type. Kind = Type." });
    expect(pathsOf(project)).toEqual(["a.thm"]);
    expect(messagesOf(project)).toEqual([
      expect.stringMatching(/^note: passed over 7 files .*`add\.thm`.* and 2 more/),
    ]);
  });

  it("does not pass over a source that is merely broken", async () => {
    const project = await readFiles({ "a.thm": "nat type.", "b.lp": "symbl A : TYPE;" });
    expect(pathsOf(project)).toEqual(["a.thm", "b.lp"]);
  });

  it("is not needed to read an export table, whose names are then not looked up", async () => {
    expect(messagesOf(await readFiles(FOREIGN, { inputs: ["mapping.lp"] }))).toEqual([]);
  });

  it("takes a list of ACG files for ACG's", async () => {
    const project = await readFiles({
      "all.cfg": "s.acg\nl.acg",
      "s.acg": "signature S = o : type; end",
      "l.acg": "lexicon L (S) : S = o := o; end",
    });
    expect(messagesOf(project)).toEqual([]);
  });
});
