import { describe, expect, it } from "vitest";
import { afterPrelude } from "./prelude.js";

const STREAM = "coinductive S : ctype = | hd : S :: [|- nat];\n";

describe("Beluga 1.0 and the version before", () => {
  it.each([
    ["rec f : [|- nat] = g and g : [|- nat] = f;", "`and` is followed"],
    ["inductive A : ctype = | a : B -> A and B : ctype = ;", "`and` is followed"],
    ["rec f : {g:ctx} {h:ctx} {#S:[h |- g]} [|- tm] = ?;", "written `$S`"],
    ["rec f : {g:ctx} {#S:[g |- ]} [|- tm] = ?;", "written `$S`"],
    ["rec f : {g:ctx} {#p:[g |- tm]} [|- tm] = ?;", "type of a parameter"],
    ["rec f : {g:ctx} {$S:[g |- # g]} [|- tm] = ?;", "substitution and its type"],
    ["rec f : {g:ctx} {$S:[g |- x:tm]} [|- tm] = ?;", "substitution and its type"],
    ["rec f : [|- tm] = f [|- z, z] [x:tm |- ^] [|- ];", "substitution and its type"],
    ["rec f : [|- tm] = fn d => case d of [g |-#p] => d;", "is one sign"],
    ["inductive W : ctype = | W : W; let w : W = W;", "hides an earlier"],
    ["inductive P : [|- tm] -> ctype = | p : P [|- P];", "hides an earlier"],
    ["rec f : [|- tm] = mlam g => fn g => f [g] g;", "hides an earlier"],
    [`${STREAM}rec f : S -> [|- nat] = fn x => hd x;`, "destructor follows"],
    ["module M = struct o : type. end; c : M::o.", "`M.x`"],
    ["rec f : {A : |- tm} {B : g, x:tm |- eq x x} [|- tm] = ?;", "stands in brackets"],
    ["rec f : [ctx] -> [|- tm] = ?;", "stands in no box"],
    ["rec f : [|- tm] = f f mlam T => f;", "in parentheses"],
    ["p : (tm -> tm) -> type. c : p \\x. \\y. x -> nat.", "reaches over"],
    ["a : nat.b : nat.", "dot needs white space"],
  ])("%s is read in full, with one warning", async (text, form) => {
    const page = await afterPrelude(`${text}\n${text}`);
    expect(page.messages).toEqual([expect.stringMatching(/: warning: .*older syntax/)]);
    expect(page.messages[0]).toContain(form);
    expect(page.reading.blocks.filter(({ isBroken }) => isBroken)).toEqual([]);
    expect((await afterPrelude(page.code)).code).toBe(page.code);
  });

  it("tells a type from the constructor of its name", async () => {
    const page = await afterPrelude("inductive W : ctype = | W : W; let w : W = W;");
    const anchors = [0, 1, 2].map((nth) => page.link("W", nth).target.anchor);
    expect(anchors).toEqual(["ind-comp-type-W", "ind-comp-type-W", "comp-const-W"]);
  });

  it("takes `#S` for a substitution wherever it stands, and `#P` still for a parameter", async () => {
    const page = await afterPrelude(`
      rec f : {g:ctx} {#P:[g |- tm]} {#S:[g |- g]} [g |- tm] = mlam g, #P, #S => [g |- #P[#S]];`);
    expect(new Set(page.classes("#S"))).toEqual(new Set(["variable substitution-variable"]));
    expect(new Set(page.classes("#P"))).toEqual(new Set(["variable parameter-variable"]));
  });

  it("adds no warning for what else only 1.1 forbids", async () => {
    const page = await afterPrelude(
      "rec f : {#p:[|- tm]} [|- tm] = %{{ Why. }}% fn d => case d of [g, x |- M] => d;",
    );
    expect(page.messages).toEqual([expect.stringContaining("older syntax")]);
  });
});

describe("older syntax that is not read", () => {
  it.each([
    "rec f : [g. tm] -> [. tm] = fn x => x;",
    "rec f : [g |- eq (M ..) (M ..)] = ?;",
    "datatype T : ctype = ;",
    "rec f : Bool = ttrue;",
    "rec f : {M :: tm[g]} tm[g] = ?;",
    "rec f : [|- tm] = impossible f in [];",
  ])("%s gets one message, and its text stays", async (text) => {
    const page = await afterPrelude(`${text}\n`.repeat(5));
    expect(page.messages).toEqual([expect.stringMatching(/:1:\d+: error: .*older syntax/)]);
    expect(page.code.replace(/\s/g, "")).toBe(text.repeat(5).replace(/\s/g, ""));
  });
});

describe("what Beluga rejects", () => {
  it.each([
    ["o : type.\n--coverage", "2:1", "top of the file"],
    ["%{{ Title }}%\n--nostrengthen", "2:1", "top of the file"],
    ["rec f : [|- tm] = / trust / g\nand rec g : [|- tm] = f;", "2:9", "only some members"],
    ["LF o : type =\n%{{ Low. }}% | i : o;", "2:1", "inside a declaration"],
    ["let a = [|- s zreo];", "1:15", "free name `zreo`"],
    ["rec f : [|- eq M M] = [|- refl N];", "1:32", "free name `N`"],
    ["let a = fn d => let [g, x |- M] = d in d;", "1:25", "without a type"],
  ])("%s draws a warning", async (text, place, words) => {
    const { messages } = await afterPrelude(text);
    expect(messages).toEqual([
      expect.stringContaining(`test.bel:${place}: warning: Beluga rejects`),
    ]);
    expect(messages[0]).toContain(words);
  });

  it.each([
    "% Why.\n--coverage\n--nostrengthen\no : type.",
    "--infix + 5 left.\n%{{ Sum. }}%\n+ : nat -> nat -> nat.",
    "module M = struct %{{ Inside. }}% o : type. end;",
    "rec f : (g:ctx) [g |- tm] -> [g, x:tm |- tm] = fn d => [g, x |- x];",
    "rec f : [|- tm] = fn d => let ([g, x:tm |- n] : [g, x |- tm]) = d in [g, x |- n];",
    "rec f : {g:ctx} {$S:$[g |-#g]} {#P:#[g |- tm]} [g |- tm] = mlam g, $S, #P => [g |- #P[$S]];",
  ])("%s draws none", async (text) => {
    expect((await afterPrelude(text)).messages).toEqual([]);
  });
});
