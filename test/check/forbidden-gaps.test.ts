import { expect, it } from "vitest";
import { type CheckOptions, check } from "../../dist/api/index.js";
import { type Contents, scratch } from "../support/cli.js";

const CORE = "o : Type. def pf : o -> Type. p : o. q : o.\nem : pf p.\nunused : pf q.\n";

async function errorsIn(files: Contents, options: CheckOptions): Promise<string[]> {
  const { ok, diagnostics } = await check({ cwd: scratch(files).folder, ...options });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  expect(ok).toBe(errors.length === 0);
  return errors.map(({ file, line, message }) => `${file}:${line}: ${message}`);
}

it("says of an axiom that it is one, once, however many theorems use it", async () => {
  const files = { "a.dk": `${CORE}thm one : pf p := em. thm two : pf p := one.` };

  expect(await errorsIn(files, { forbid: ["axiom"] })).toEqual([
    "a.dk:2: `em` is an axiom, and `axiom` is forbidden",
    "a.dk:3: `unused` is an axiom, and `axiom` is forbidden",
  ]);
  expect(await errorsIn(files, { forbid: ["axiom"], logic: ["a"] })).toEqual([]);
});

it("tells of a library's axiom only if the project reaches it, and there", async () => {
  const files = { "lib/core.dk": CORE, "own/a.dk": "thm one : core.pf core.p := core.em." };

  expect(await errorsIn(files, { inputs: ["own"], lib: ["lib"], forbid: ["axiom"] })).toEqual([
    "own/a.dk:1: `one` rests, through `em`, on an axiom, and `axiom` is forbidden",
  ]);
});

it("blames a rule that changes the logic, and not its head", async () => {
  const files = { "core.dk": CORE, "a.dk": "[] core.pf core.q --> core.pf core.p." };

  expect(await errorsIn(files, { forbid: ["axiom"], logic: ["core"] })).toEqual([
    expect.stringMatching(/^a\.dk:1: the rule for `pf` is an axiom, /),
  ]);
});

it("forbids an unchecked match, and says what would have it checked", async () => {
  const text = "LF o : type = | c : o;\nrec f : [|- o] -> [|- o] = fn x =>\nlet [|- c] = x in x;";
  const options = { forbid: ["unchecked-coverage"] };

  expect(await errorsIn({ "a.bel": text }, options)).toEqual([
    expect.stringMatching(/^a\.bel:3: `f` rests on a match whose cases .*`--coverage`/),
  ]);
  expect(await errorsIn({ "a.bel": `--coverage\n${text}` }, options)).toEqual([]);
});

it("forbids `unknown` under a theorem, where that alone is no error", async () => {
  const files = { "a.dk": "T : Type.\nthm main : T := elsewhere.lemma." };

  expect(await errorsIn(files, {})).toEqual([]);
  expect(await errorsIn(files, { forbid: ["unknown"] })).toEqual([
    expect.stringMatching(/^a\.dk:2: `main` is or uses something that sigdoc cannot follow/),
  ]);
});
