import { expect, it } from "vitest";
import { SourcePaths, assignPages } from "../../src/project/pages.js";

it.each([
  [["a/b.bel"], ["a/b.html"]],
  [
    ["fol.elf", "fol.bel"],
    ["fol.elf.html", "fol.bel.html"],
  ],
  [
    ["index.bel", "a/index.bel"],
    ["index.bel.html", "a/index.html"],
  ],
  [
    ["Nat.lp", "nat.dk"],
    ["Nat.lp.html", "nat.dk.html"],
  ],
  [
    ["A.bel", "a.bel"],
    ["A.bel.html", "a.bel.2.html"],
  ],
  [
    ["a.bel", "a.elf", "a.bel.md"],
    ["a.bel.2.html", "a.elf.html", "a.bel.html"],
  ],
  [
    [".github/HELP.md", "a/.github/b.md", ".gitlab/c.md", "_sigdoc/d.md"],
    ["_github/HELP.html", "a/_github/b.html", ".gitlab/c.html", "__sigdoc/d.html"],
  ],
  [
    [".github/a.md", "_github/a.md"],
    ["_github/a.md.html", "_github/a.md.2.html"],
  ],
])("gives %j the pages %j", (sources, pages) => {
  expect([...assignPages(sources).values()]).toEqual(pages);
});

it("keeps files from outside the root inside the site", () => {
  const paths = new SourcePaths("/home/proofs", ["/opt/stdlib"]);
  const files = ["/home/proofs/a.lp", "/opt/stdlib/x/Nat.lp", "/home/b.bel", "/b.bel"];
  expect(files.map((file) => paths.of(file))).toEqual([
    "a.lp",
    "_lib/stdlib/x/Nat.lp",
    "_lib/b.bel",
    "_lib/2/b.bel",
  ]);
});
