import { describe, expect, it, vi } from "vitest";
import type { Settings } from "../../../src/model/project.js";
import type { Typing } from "../../../src/model/typing.js";
import type { PageTypes } from "../../../src/site/data.js";
import { buildSite } from "../../../src/site/site.js";
import { buildFiles, readFiles } from "../../support/render.js";
import { times } from "../support.js";

const NAT = "nat : type. z : nat. le : nat -> nat -> type. refl : le N N.";

function typesIn(script: string): PageTypes {
  return JSON.parse(script.slice(script.indexOf(",") + 1, -");\n".length)).types;
}

/** A site of two pages, each with one part that counts how often it is reconstructed. */
async function countingSite(settings: Partial<Settings> = {}) {
  const project = await readFiles({ "a.elf": NAT, "b.elf": NAT }, settings);
  const counters = project.readings.map(({ typedParts }) => {
    const reconstruct = vi.fn((): Typing => ({
      variables: new Map(),
      situations: [],
      implicit: [],
      setbacks: [],
    }));
    typedParts.splice(0, Infinity, { declaration: undefined, reconstruct });
    return reconstruct;
  });

  const { files } = await buildSite(project);
  return { files, calls: () => counters.map(({ mock }) => mock.calls.length) };
}

describe("reconstruction", () => {
  it("runs only for the page whose types are asked for", async () => {
    const { files, calls } = await countingSite();
    files.get("b.html")?.();
    files.get("_sigdoc/cards/b.js")?.();
    expect(calls()).toEqual([0, 0]);

    files.get("_sigdoc/types/b.js")?.();
    expect(calls()).toEqual([0, 1]);
  });

  it("runs once for each part in a whole build", async () => {
    const { files, calls } = await countingSite();
    files.forEach((content) => content());
    expect(calls()).toEqual([1, 1]);
  });

  it.each([{ types: false }, { fragments: true }])("does not run with %o", async (settings) => {
    const { files, calls } = await countingSite(settings);
    files.forEach((content) => content());

    expect(calls()).toEqual([0, 0]);
    expect([...files.keys()].filter((path) => path.includes("types"))).toEqual([]);
  });
});

describe("a page's script of types", () => {
  it("adds nothing to the page but one empty element", async () => {
    const [typed, plain] = await Promise.all(
      [true, false].map((types) => buildFiles({ "a.elf": NAT }, { types })),
    );
    const mark = '<template id="sigdoc:types"></template>';

    expect(typed.text("a.html")).toContain(mark);
    expect(typed.text("a.html").replace(mark, "")).toBe(plain.text("a.html"));
  });

  it("stores equal types once, also across declarations", async () => {
    const rules = times(30, (at) => `r${at} : le (s N) N -> le z z.`).join("\n");
    const script = async (more: string) => {
      const { text } = await buildFiles({ "a.elf": `${NAT} s : nat -> nat. ${more}` });
      return typesIn(text("_sigdoc/types/a.js"));
    };
    const [one, many] = [await script(""), await script(rules)];

    expect(many.variables).toHaveLength(one.variables.length + 30);
    expect(many.phrases).toEqual(one.phrases);
  });

  it("points at a written type, and does not copy it", async () => {
    const { text } = await buildFiles({ "a.dk": "nat : Type. def f (x : nat -> nat) := x." });
    const { written, phrases } = typesIn(text("_sigdoc/types/a.js"));

    expect(written.slice(1)).toEqual(["nat:Type.deff(x:".length, "nat->nat".length]);
    expect(phrases).toEqual([]);
  });

  it("is not written for a page that has no types", async () => {
    const { paths, text } = await buildFiles({ "a.dk": "nat : Type." });

    expect(paths).not.toContain("_sigdoc/types/a.js");
    expect(text("a.html")).not.toContain("sigdoc:types");
  });
});
