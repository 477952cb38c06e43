import { expect, it } from "vitest";
import { scratch } from "../support/cli.js";

const SOURCE = `nat : type.  z : nat.  s : nat -> nat.
even : nat -> type.
twice : {d : even (s (s N))} nat.
`;

it("prints a record for each occurrence of a variable, with its path from the root", async () => {
  const { status, stdout } = await scratch({ "lf/a.elf": SOURCE, "b.elf": "" }).run(
    "types",
    ".",
    "--json",
  );
  const [even, s, nat] = ["even", "s", "nat"].map((name) => ({ name, kind: expect.any(String) }));
  const place = { source: "lf/a.elf", line: 3 };

  expect(JSON.parse(stdout)).toEqual([
    { ...place, column: 10, name: "d", type: "even (s (s N))", uses: [even, s, s] },
    { ...place, column: 25, name: "N", type: "nat", uses: [nat] },
  ]);
  expect(status).toBe(0);
});

it("lists what it could not do, with the place and the reason, and does not fail", async () => {
  const folder = scratch({ "a.elf": `${SOURCE}bad : even s.\n` });
  expect(await folder.run("types", "a.elf")).toEqual({
    status: 0,
    stdout:
      "a.elf:4:12: in `bad`: `nat → nat` does not fit `nat`\n" +
      "Found the type of 2 occurrences of a variable in 6 declarations. Gave up at 1 place.\n",
    stderr: "",
  });
});

it("keeps what it could not do out of the JSON", async () => {
  const folder = scratch({ "a.elf": "nat : type.  even : nat -> type.  bad : even (F F)." });
  const { status, stdout } = await folder.run("types", "a.elf", "--json");
  expect([status, JSON.parse(stdout)]).toEqual([0, []]);
});
