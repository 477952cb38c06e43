import { describe, expect, it } from "vitest";
import { codeInSource, codeOnPage, essence } from "../support/page-checks.js";
import { buildFiles, readFiles } from "../support/render.js";

/** For each language: declare `o` and `f`, state a type, define a term, and open a comment. */
const SAMPLES = [
  {
    extension: ".bel",
    prelude: "o : type. f : o -> o.\n",
    type: (type) => `c : ${type}.\n`,
    term: (term) => `let d = [ |- ${term}];\n`,
    arrow: "->",
    binder: "\\x. ",
    comment: "%{",
    infix: "+ : o -> o -> o. --infix + 5 left.\n",
  },
  {
    extension: ".elf",
    infix: "+ : o -> o -> o. %infix left 5 +.\n",
    prelude: "o : type. f : o -> o.\n",
    type: (type) => `c : ${type}.\n`,
    term: (term) => `d = ${term}.\n`,
    arrow: "->",
    binder: "[x] ",
    comment: "%{",
  },
  {
    extension: ".lp",
    prelude: "symbol o : TYPE; symbol f : o → o;\n",
    type: (type) => `symbol c : ${type};\n`,
    term: (term) => `symbol d ≔ ${term};\n`,
    arrow: "→",
    binder: "λ x, ",
    comment: "/*",
    infix: "symbol + : o → o → o; notation + infix left 5;\n",
  },
  {
    extension: ".dk",
    prelude: "o : Type. f : o -> o.\n",
    type: (type) => `c : ${type}.\n`,
    term: (term) => `def d := ${term}.\n`,
    arrow: "->",
    binder: "x => ",
    comment: "(;",
  },
  {
    extension: ".acg",
    prelude: "signature s = o : type; f : o -> o;\n",
    type: (type) => `c : ${type};\n`,
    term: (term) => `d = ${term} : o;\n`,
    arrow: "->",
    binder: "lambda x. ",
    comment: "(*",
    infix: "infix + : o -> o -> o;\n",
    ending: "end\n",
  },
  {
    extension: ".tptp",
    prelude: "thf(o, type, o: $tType). thf(f, type, f: o > o).\n",
    type: (type) => `thf(c, type, c: ${type}).\n`,
    term: (term) => `thf(d, axiom, ${term}).\n`,
    arrow: ">",
    binder: "^ [X: o] : ",
    comment: "/*",
    apply: " @ ",
  },
];

describe.each(SAMPLES)("extreme $extension input", (sample) => {
  const {
    extension,
    prelude,
    type,
    term,
    arrow,
    binder,
    comment,
    ending = "",
    apply = " ",
  } = sample;

  /** Builds the whole site, checks that no text is lost, and returns the messages. */
  async function build(source: string): Promise<string[]> {
    const { project, paths, text, messages } = await buildFiles({
      [`a${extension}`]: prelude + source + ending,
    });
    const made = new Map(paths.map((path) => [path, text(path)]));
    const [reading] = project.readings;

    if (!made.get(reading.page).includes('class="elided"')) {
      expect(essence(codeOnPage(made.get(reading.page))) === essence(codeInSource(reading))).toBe(
        true,
      );
    }
    return messages;
  }

  it("refuses 100,000 open parentheses by name of the limit", async () => {
    expect(await build(type("(".repeat(100_000)))).toEqual([expect.stringContaining("limit")]);
  });

  it.each([
    ["arrows", type(`${`o ${arrow} `.repeat(100_000)}o`)],
    ["applications", term(`${`f${apply}`.repeat(100_000)}f`)],
    ["binders", term(`${binder.repeat(100_000)}f`)],
  ])("reads a chain of 100,000 %s, or refuses it once", async (_, source) => {
    expect((await build(source)).length).toBeLessThanOrEqual(1);
  });

  it.each([240, 490])("has room on the stack for nesting %i deep", async (depth) => {
    const left = `${"(".repeat(depth)}o${` ${arrow} o)`.repeat(depth)}`;
    const applied = `${`f${apply}(`.repeat(depth)}f${")".repeat(depth)}`;
    const messages = await build(type(left) + term(applied));
    expect(messages.join()).not.toMatch(/stack|expected .*, but found/);
  });

  it("counts chains inside parentheses towards the limit together", async () => {
    const link = sample.infix === undefined ? `${apply}f` : " + f";
    const source = term(`${"(".repeat(200)}f${`${link.repeat(400)})`.repeat(200)}`);
    expect((await build((sample.infix ?? "") + source)).length).toBeLessThanOrEqual(1);
  });

  it("reports a comment that is never closed, and keeps its text", async () => {
    expect(await build(`${comment} words`.repeat(10_000))).toContainEqual(
      expect.stringMatching(/comment/),
    );
  });

  it("reads 50,000 declarations of one name, and gives no two the same anchor", async () => {
    const source = prelude + type("o").repeat(50_000) + ending;
    const { readings, declarations } = await readFiles({ [`a${extension}`]: source });

    expect(readings[0].blocks.length).toBeGreaterThan(50_000);
    expect(new Set(declarations.map(({ anchor }) => anchor)).size).toBe(declarations.length);
  });

  it("takes thousands of declarations of one name, and of errors", async () => {
    expect((await build(type("o").repeat(3_000))).length).toBeLessThan(3_000);
    expect((await build(type(")").repeat(3_000))).length).toBeGreaterThanOrEqual(3_000);
  });
});
