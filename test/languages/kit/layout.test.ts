import { describe, expect, it } from "vitest";
import { render } from "../../support/render.js";

/** Declares `o`, a family `p`, and the constants `one`, `two`, `three`, `bind` and `it`. */
const PRELUDES = {
  ".bel": `o : type. p : o -> type. it : o. one : o -> o. two : o -> o -> o.
    three : o -> o -> o -> o. bind : o -> (o -> o) -> o.`,
  ".elf": `o : type. p : o -> type. it : o. one : o -> o. two : o -> o -> o.
    three : o -> o -> o -> o. bind : o -> (o -> o) -> o.`,
  ".lp": `symbol o : TYPE; symbol p : o → TYPE; symbol it : o; symbol one : o → o;
    symbol two : o → o → o; symbol three : o → o → o → o; symbol bind : o → (o → o) → o;
    symbol ⇒ : o → o → o; notation ⇒ infix right 1;`,
  ".dk": `o : Type. p : o -> Type. it : o. one : o -> o. two : o -> o -> o.
    three : o -> o -> o -> o. bind : o -> (o -> o) -> o.`,
  ".acg": `signature S = o : type; it : o; one : o -> o; two : o -> o -> o;
    three : o -> o -> o -> o; bind : o => (o => o) => o;`,
  ".p": "fof(a, axiom, p(it)).",
};

type Extension = keyof typeof PRELUDES;

/** Lays out `text` at a width of 40, and checks that doing so again changes nothing. */
async function linesOf(extension: Extension, text: string): Promise<string[]> {
  const end = extension === ".acg" ? "\n\nend" : "";
  const page = await render(`${PRELUDES[extension]}\n\n${text}${end}`, extension, { width: 40 });

  expect(page.messages).toEqual([]);
  expect((await render(page.code, extension, { width: 40 })).code).toBe(page.code);
  return page.code.split("\n\n")[1].split("\n");
}

/** The lines of a definition whose body is `term`, written with spaces between arguments. */
function definitionOf(extension: Extension, term: string): Promise<string[]> {
  const definitions = {
    ".bel": `let c = [|- ${term}];`,
    ".elf": `c = ${term}.`,
    ".lp": `symbol c ≔ ${term};`,
    ".dk": `def c := ${term}.`,
    ".acg": `c = ${term} : o;`,
  };
  return linesOf(extension, definitions[extension]);
}

/** The columns of the lines that start with `start`. */
function columnsOf(lines: readonly string[], start: string): number[] {
  return lines.filter((line) => line.trim().startsWith(start)).map((line) => line.indexOf(start));
}

const CURRIED = [".bel", ".elf", ".lp", ".dk", ".acg"] as const;

describe("premises that the author put on their own lines", () => {
  it.each([
    [".bel", "c : p X\n -> p Y\n -> p it.", ["c :", "  p X →", "  p Y →", "  p it."]],
    [".bel", "c : p it\n <- p X\n <- p Y.", ["c : p it", "  ← p X", "  ← p Y."]],
    [".elf", "c : p X ->\n p Y ->\n p it.", ["c : p X", "  -> p Y", "  -> p it."]],
    [".elf", "theorem :\n p X ->\n p it.", ["theorem :", "     p X", "  -> p it."]],
    [
      ".lp",
      "symbol c : Π x,\n p x →\n p x →\n p it;",
      ["symbol c :", "  Π x,", "  p x →", "  p x →", "  p it;"],
    ],
    [".lp", "symbol c ≔ it ⇒\n it ⇒\n it;", ["symbol c ≔", "  it", "  ⇒ it", "  ⇒ it;"]],
    [".dk", "c : p it\n -> p it\n -> p it.", ["c :", "  p it ->", "  p it ->", "  p it."]],
    [".acg", "c : o ->\n o ->\n o;", ["  c", "    : o", "    -> o", "    -> o;"]],
    [
      ".p",
      "fof(c,axiom,((q\n& r)\n=> s)).",
      ["fof(c, axiom,", "    ((q", "      & r)", "     => s))."],
    ],
  ] as const)("stay so in %s: %j", async (extension, text, lines) => {
    expect(await linesOf(extension, text)).toEqual(lines);
  });

  it.each([
    [".bel", "c : p X -> p Y ->\n p it.", "c : p X → p Y → p it."],
    [".elf", "c : p X -> p Y\n -> p it.", "c : p X -> p Y -> p it."],
    [".lp", "symbol c :\n p it → p it;", "symbol c : p it → p it;"],
  ] as const)("are not those of a line that only ran over in %s", async (extension, text, line) => {
    expect(await linesOf(extension, text)).toEqual([line]);
  });
});

describe("a chain of last arguments", () => {
  it.each(CURRIED)("is a column in %s", async (extension) => {
    const lines = await definitionOf(extension, `${"two (one it) (".repeat(8)}it${")".repeat(8)}`);
    const columns = columnsOf(lines, "(two (one it)");

    expect(columns).toHaveLength(7);
    expect(new Set(columns).size).toBe(1);
  });

  it("is a column in TPTP", async () => {
    const text = "fof(c,axiom,more(first,more(second,more(third,more(fourth,none)))) = l).";
    expect(await linesOf(".p", text)).toEqual([
      "fof(c, axiom,",
      "    more(first,",
      "      more(second,",
      "      more(third,",
      "      more(fourth, none))))",
      "  = l).",
    ]);
  });

  it("may change its head, and a call with one argument takes no line", async () => {
    const term = "two it (three it it (one (two it (three it it it))))";
    expect(await definitionOf(".dk", term)).toEqual([
      "def c :=",
      "  two it",
      "    (three it it",
      "    (one (two it",
      "    (three it it it)))).",
    ]);
  });

  it("fills its lines where it is a numeral", async () => {
    expect(await definitionOf(".dk", `${"one (".repeat(10)}one it${")".repeat(10)}`)).toEqual([
      "def c :=",
      "  one (one (one (one (one (one (one (one",
      "    (one (one (one it)))))))))).",
    ]);
  });

  it.each([
    [".bel", "(\\x. "],
    [".elf", "([x] "],
    [".lp", "(λ x, "],
    [".dk", "(x => "],
    [".acg", "(Lambda x. "],
  ] as const)("goes on under λs in %s", async (extension, binder) => {
    const lines = await definitionOf(
      extension,
      `${`bind it ${binder}`.repeat(7)}x${")".repeat(7)}`,
    );
    const columns = columnsOf(lines, "bind it").slice(-6);

    expect(columns).toHaveLength(6);
    expect(new Set(columns).size).toBe(1);
  });
});

describe("sibling arguments", () => {
  it.each(CURRIED)("line up in %s", async (extension) => {
    const lines = await definitionOf(extension, "three (two it it) (two it it) (two it (one it))");
    const columns = columnsOf(lines, "(two it");

    expect(columns).toHaveLength(3);
    expect(new Set(columns).size).toBe(1);
  });

  it("line up in TPTP, after the words that come first", async () => {
    const text = "fof(c,axiom,between(here,next(first,second),next(third,fourth))).";
    expect(await linesOf(".p", text)).toEqual([
      "fof(c, axiom,",
      "    between(here,",
      "      next(first, second),",
      "      next(third, fourth))).",
    ]);
  });
});
