import { expect, it } from "vitest";
import { scratch } from "../support/cli.js";

const NAT = `nat : type. z : nat. s : nat -> nat.
plus : nat -> nat -> nat -> type.
% The base case.
plus_z : plus z N N.
plus_s : plus (s N) M (s K) <- plus N M K.
`;

it("prints each result with its place and statement", async () => {
  const project = scratch({ "lib/nat.elf": NAT });

  expect(await project.run("search", "concl: plus _ _ _", "--limit", "1")).toEqual({
    status: 0,
    stdout: "lib/nat.elf:4: plus_z : plus z N N\n",
    stderr: "",
  });
  expect((await project.in("lib").run("search", "base", "nat.elf")).stdout).toBe(
    "nat.elf:4: plus_z : plus z N N\n  The base case.\n",
  );
  expect(project.list()).toEqual(["lib/nat.elf"]);
});

it("prints the records of index.json with --json", async () => {
  const project = scratch({ "nat.elf": NAT });
  const { stdout } = await project.run("search", "hyp: plus _ _ _", "--json");
  await project.run("build");

  expect(JSON.parse(stdout)).toEqual([
    JSON.parse(project.read("_site/_sigdoc/index.json")).declarations.at(-1),
  ]);
});

it("exits with 1 where nothing is found", async () => {
  const project = scratch({ "nat.elf": NAT });

  expect(await project.run("search", "s (s _)", "--json")).toEqual({
    status: 1,
    stdout: "[]\n",
    stderr: "",
  });
  expect(await project.run("search", "nat -> nat -> nat -> nat")).toMatchObject({
    status: 1,
    stderr: "sigdoc: nothing found\n",
  });
});

it("exits with 2 for a bad query, and shows the place", async () => {
  expect(await scratch({ "nat.elf": NAT }).run("search", "concl: plsu _ _ _")).toEqual({
    status: 2,
    stdout: "",
    stderr: [
      "query:1:8: error: unknown name `plsu`; did you mean `plus`?",
      "  1 | concl: plsu _ _ _",
      "    |        ^^^^\n",
    ].join("\n"),
  });
});

it("searches what it can of inputs with errors, and says so", async () => {
  const outcome = await scratch({ "nat.elf": `${NAT}bad : (.` }).run("search", "plus_z");

  expect(outcome).toMatchObject({ status: 0, stderr: expect.stringContaining("1 error") });
});

it("leaves private declarations out with --public-only", async () => {
  const project = scratch({ "a.dk": "T : Type.\nprivate hidden : T.\nshown : T.\n" });
  const found = async (...flags: string[]) =>
    (await project.run("search", "type: T", ...flags)).stdout.match(/hidden|shown/g);

  expect(await found()).toEqual(["hidden", "shown"]);
  expect(await found("--public-only")).toEqual(["shown"]);
});

it("prints no escape from a comment to the terminal", async () => {
  const project = scratch({ "a.elf": "% ::error:: red \u001b[31m alert\nt : type." });

  expect((await project.run("search", "alert")).stdout).toContain("\\::error:: red \\u001b[31m");
});

it("names a library's file by its real path, not by its page's", async () => {
  const folder = scratch({
    "problems/a.p": "include('order.ax').",
    "library/order.ax": "fof(reflexive, axiom, ! [X] : below(X, X)).",
  });
  const { stdout } = await folder.run("search", "reflexive", "problems", "--lib", "library");
  expect(stdout).toMatch(/^library\/order\.ax:1: reflexive/);
});

it("says on standard error how it read a statement from memory", async () => {
  expect(await scratch({ "nat.elf": NAT }).run("search", "plus 0 X X")).toEqual({
    status: 0,
    stdout: "nat.elf:4: plus_z : plus z N N\n",
    stderr: "sigdoc: read as a statement that may have more premises, with `X` as a variable\n",
  });
});
