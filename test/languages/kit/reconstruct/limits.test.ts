import { describe, expect, it } from "vitest";
import { LIMITS } from "../../../../src/syntax/limits.js";
import { typesAfter } from "../../../support/types.js";

const OUT_OF_BUDGET = expect.stringContaining("more work than sigdoc spends");
const DEEP = LIMITS.nesting - 10;

function times(count: number, text: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => text(index)).join(" ");
}

function nested(count: number, open: string, inside: string, close = ")"): string {
  return open.repeat(count) + inside + close.repeat(count);
}

/** Each of these ends in a plain declaration, which must be done whatever became of the others. */
function expectToGoOn({ of, setbacks }: Awaited<ReturnType<typeof typesAfter>>): void {
  expect(of("Last")).toEqual(["tm", "tm"]);
  expect(setbacks.filter((each) => !/more work|is not known/.test(each))).toEqual([]);
}

describe("Twelf", () => {
  const PRELUDE = `
    tm : type.  c : tm.  s : tm -> tm.  app : tm -> tm -> tm.  lam : (tm -> tm) -> tm.
    eq : tm -> tm -> type.  refl : eq E E.  holds : eq E F -> type.
    double : eq E E -> eq (app E E) (app E E).`;
  const typed = (text: string) => typesAfter(PRELUDE, `${text} last : eq Last Last.`, ".elf");

  it("compares definitions that double at each step", async () => {
    const chain = (name: string) =>
      `${name}0 = c. ${times(60, (at) => `${name}${at + 1} = app ${name}${at} ${name}${at}.`)}`;
    expectToGoOn(await typed(`${chain("a")} ${chain("b")} same : eq a60 b60 = refl.`));
  });

  it("gives up on definitions whose normal forms are a tower high", async () => {
    const tower = times(40, (at) => `f${at + 1} = [x] f${at} (f${at} x).`);
    const types = await typed(`f0 = [x] s x. ${tower} same : eq (f40 c) (f39 (f39 (s c))) = refl.`);
    expect(types.setbacks).toEqual([OUT_OF_BUDGET]);
    expectToGoOn(types);
  });

  it("gives up on a term that has no normal form", async () => {
    const types = await typed("loop : holds (refl : eq (([x] x x) ([x] x x)) c).");
    expect(types.setbacks).toHaveLength(1);
    expect(types.of("Last")).toHaveLength(2);
  });

  it.each([14, 60])("shows no type that doubles %i times", async (count) => {
    const vast = nested(count, "double (", "refl");
    const types = await typed(`both : eq E E -> eq E E -> type.  vast : both (${vast}) D.`);
    expect(types.of("D")).toEqual([]);
    expectToGoOn(types);
  });

  it.each([
    ["applications", `deep : holds (D : eq (${nested(DEEP, "s (", "E")}) E).`],
    ["λs", `deep : eq (${nested(DEEP / 2, "lam [x] ", "E x", "")}) c.`],
    ["Πs", `deep : ${times(DEEP, (at) => `{x${at}:tm}`)} eq x0 _.`],
    ["premises", `deep : ${nested(DEEP / 2, "(", "tm", " -> eq E _)")}.`],
    ["ascriptions", `deep : eq ${nested(DEEP / 2, "(", "E", " : _)")} c.`],
    [
      "abbreviations",
      `%abbrev a0 = c. ${times(30, (at) => `%abbrev a${at + 1} = ${nested(DEEP, "s (", `a${at}`)}.`)} deep : holds (D : eq a30 c).`,
    ],
  ])("stays within the stack on nested %s", async (_, text) => {
    expect((await typed(text)).of("Last")).toEqual(["tm", "tm"]);
  });

  it.each([
    ["arguments", `wide : eq (F ${times(5_000, () => "c")}) c.`],
    ["free variables", `wide : eq (F ${times(300, (at) => `(s X${at})`)}) c.`],
    [
      "stuck constraints",
      `sub : eq (F c) c -> tm.  wide : eq (G ${times(400, () => "(sub refl)")}) c.`,
    ],
  ])("ends on a declaration with very many %s", async (_, text) => {
    expect((await typed(text)).of("Last")).toEqual(["tm", "tm"]);
  });

  it("follows a chain of ten thousand definitions, from its far end", async () => {
    const chain = times(10_000, (at) => `d${at + 1} : eq c c = d${at}.`);
    const types = await typesAfter(
      `${PRELUDE} d0 : eq c c = refl. ${chain}`,
      "far : {H : holds d10000} tm.",
      ".elf",
    );
    expect(types.of("H")).toEqual(["holds d10000"]);
  });
});

describe("Beluga", () => {
  const PRELUDE = `
    LF tm : type = | c : tm | s : tm → tm | app : tm → tm → tm | lam : (tm → tm) → tm;
    LF eq : tm → tm → type = | refl : eq M M;
    schema ctx = tm;
    rec id : [⊢ tm] → [⊢ tm] = fn x ⇒ x;
    rec double : [⊢ eq M M] → [⊢ eq (app M M) (app M M)] = fn d ⇒ [⊢ refl];`;
  const typed = (text: string) => typesAfter(PRELUDE, `${text} last : eq Last Last.`, ".bel");
  const proof = (body: string) => `rec f : [⊢ tm] → [⊢ tm] = fn x ⇒ ${body};`;

  it.each([
    ["values", (at: number) => `let y${at} = id x in`],
    ["boxes", (at: number) => `let [⊢ M${at}] = id x in`],
  ])("follows three thousand lets of %s", async (_, binding) => {
    const types = await typed(proof(`${times(3_000, binding)} x`));
    expect(types.of("x")).toHaveLength(3_002);
    expect(types.setbacks).toEqual([]);
  });

  it.each([
    [
      "an index",
      "let d0 = ([⊢ refl] : [⊢ eq c c]) in",
      (at: number) => `let d${at + 1} = double d${at} in`,
    ],
    ["a tuple", "let d0 = x in", (at: number) => `let d${at + 1} = (d${at}, d${at}) in`],
  ])("shows no type in which %s has doubled too often", async (_, start, binding) => {
    const types = await typed(proof(`${start} ${times(60, binding)} x`));
    expect(types.of("d2")).not.toEqual([]);
    expect(types.records.filter(({ type }) => type.length > 100_000).length).toBe(0);
    expectToGoOn(types);
  });

  it("ends on typedefs that double", async () => {
    const chain = times(60, (at) => `typedef T${at + 1} : ctype = T${at} * T${at};`);
    expectToGoOn(
      await typed(`typedef T0 : ctype = [⊢ tm]; ${chain} rec f : T60 → T60 = fn x ⇒ x;`),
    );
  });

  it("ends on schemas that double", async () => {
    const chain = times(40, (at) => `schema s${at + 1} = s${at} + s${at};`);
    expectToGoOn(await typed(`schema s0 = tm; ${chain} rec f : (g:s40) [g ⊢ eq _ c] = ?;`));
  });

  it.each([
    ["calls", proof(nested(DEEP / 2, "id (", "x"))],
    ["cases", proof(nested(DEEP / 3, "(case x of [⊢ M] ⇒ ", "x"))],
    ["tuples", proof(`let y = ${nested(DEEP / 2, "(x, ", "x")} in x`)],
    ["terms in a box", proof(`[⊢ ${nested(DEEP / 2, "s (", "c")}]`)],
    ["λs in a box", proof(`let [⊢ ${nested(DEEP / 5, "lam (\\y. ", "M")}] = x in x`)],
    ["entries", `rec f : (g:ctx) [g, ${times(200, (at) => `x${at}:tm,`)} y:tm ⊢ eq M _] = ?;`],
  ])("stays within the stack on nested %s", async (_, text) => {
    expect((await typed(text)).of("Last")).toEqual(["tm", "tm"]);
  });

  it.each([
    ["branches", proof(`case x of ${times(1_000, () => "| [⊢ s M] ⇒ x")}`)],
    ["components", proof(`let y = (${times(20_000, () => "x,")} x) in x`)],
    ["components in a pattern", proof(`let (${times(20_000, () => "_,")} _) = x in x`)],
    ["terms in a substitution", proof(`let [⊢ M[${times(5_000, () => "c,")} c]] = x in x`)],
  ])("ends on a proof with very many %s", async (_, text) => {
    expect((await typed(text)).of("Last")).toEqual(["tm", "tm"]);
  });
});
