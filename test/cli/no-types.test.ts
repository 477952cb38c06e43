import { expect, it } from "vitest";
import { build } from "../../src/index.js";
import { scratch } from "../support/cli.js";

const SOURCE = { "a.dk": "nat : Type. def f (x : nat) := x." };
const TURNED_OFF = { ...SOURCE, "sigdoc.config.json": '{ "types": false }' };
const SCRIPT = "_site/_sigdoc/types/a.js";

it("writes types by default, and with --no-types removes those of the build before", async () => {
  const folder = scratch(SOURCE);
  await folder.run("build");
  expect(folder.has(SCRIPT)).toBe(true);

  expect(await folder.run("build", "--no-types")).toMatchObject({ status: 0, stderr: "" });
  expect(folder.has("_site/_sigdoc/types")).toBe(false);
});

it("obeys the config, unless --types overrules it", async () => {
  const folder = scratch(TURNED_OFF);
  expect(await folder.run("build")).toMatchObject({ status: 0, stderr: "" });
  expect(folder.has(SCRIPT)).toBe(false);

  await folder.run("build", "--types");
  expect(folder.has(SCRIPT)).toBe(true);
});

it("takes the option in the API", async () => {
  const { folder: cwd } = scratch(SOURCE);
  expect((await build({ cwd })).files).toContain("_sigdoc/types/a.js");
  expect((await build({ cwd, types: false })).files).not.toContain("_sigdoc/types/a.js");
});

it.each([0, 1, 1200])(
  "`types --json` prints %i records, whatever the config says",
  async (count) => {
    const source = `nat : Type. def f ${"(x : nat) ".repeat(count)} := nat.`;
    const { stdout } = await scratch({ ...TURNED_OFF, "a.dk": source }).run("types", "--json");
    const records = JSON.parse(stdout);

    expect(records).toHaveLength(count);
    expect(stdout).toBe(`${JSON.stringify(records, undefined, 2)}\n`);
  },
);
