import { createHash } from "node:crypto";
import { cpSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { type Configuration, openProject } from "../../src/config/configuration.js";
import type { Site } from "../../src/model/site.js";
import { defaultSettings } from "../../src/project/settings.js";
import { Scope } from "../../src/scope/scope.js";
import { Builder } from "../../src/serve/builder.js";
import { buildSite } from "../../src/site/site.js";
import { CHECKOUT, type Scratch, scratch } from "../support/cli.js";
import { messagesOf } from "../support/render.js";

function configurationOf({ folder }: Scratch): Configuration {
  return {
    settings: defaultSettings(folder),
    options: { sourceUrl: false },
    file: undefined,
    warnings: [],
  };
}

function builderOf(project: Scratch): Promise<Builder> {
  return Builder.start(() => Promise.resolve(configurationOf(project)));
}

function bytesOf(site: Site) {
  const digest = (content: string | Uint8Array) => createHash("sha1").update(content).digest("hex");
  const files = [...site.files].map(([path, content]) => `${path} ${digest(content())}`);
  return { files, messages: messagesOf(site) };
}

const BASE = "o : type. c : o. + : o -> o -> o. --infix + 5 left.";

const EDITS: Record<string, (project: Scratch, path: string, at: number, other: number) => void> = {
  "drop a line": (project, path, at) => {
    const lines = project.read(path).split("\n");
    project.write({ [path]: lines.toSpliced(at % lines.length, 1).join("\n") });
  },
  "copy a line": (project, path, at, other) => {
    const lines = project.read(path).split("\n");
    const copied = lines.toSpliced(other % lines.length, 0, lines[at % lines.length] ?? "");
    project.write({ [path]: copied.join("\n") });
  },
  "respell a word": (project, path, at) => {
    const words = project.read(path).match(/\w+/g) ?? ["x"];
    const word = words[at % words.length] ?? "";
    project.write({ [path]: project.read(path).replaceAll(word, `q${word.slice(1)}`) });
  },
  "cut short": (project, path, at) => {
    project.write({ [path]: project.read(path).slice(0, -(at % 300) - 1) });
  },
  copy: (project, path, at) => {
    project.write({ [path.replace(/[^/]*$/, `new${at % 2}/$&`)]: project.read(path) });
  },
  remove: (project, path) => {
    project.remove(path);
  },
};

const edit = fc.record({
  kind: fc.constantFrom(...Object.keys(EDITS)),
  numbers: fc.noBias(fc.tuple(fc.nat(9999), fc.nat(9999), fc.nat(9999))),
});

describe("a rebuild", () => {
  it.each(["beluga", "twelf", "lambdapi", "dedukti", "acg", "tptp"])(
    "gives the bytes of a cold build after random edits of the %s fixtures",
    async (language) => {
      const property = fc.asyncProperty(
        fc.array(edit, { minLength: 4, maxLength: 4 }),
        async (edits) => {
          const project = scratch({ "guide.md": "# Guide\n\n[Notes](notes.md#notes), [[nat]]\n" });
          cpSync(join(CHECKOUT, "fixtures", language), project.folder, { recursive: true });
          project.write({ "notes.md": "# Notes\n\n![[tp]]\n\nSee [[of]] and $x$.\n" });
          const builder = await builderOf(project);
          bytesOf((await builder.current()).site);

          for (const { kind, numbers } of edits) {
            const paths = project.list();
            const [file, at, other] = numbers;
            EDITS[kind]?.(project, paths[file % paths.length] ?? "", at, other);

            const cold = await buildSite(await openProject(configurationOf(project)));
            expect(bytesOf((await builder.current()).site)).toEqual(bytesOf(cold));
          }
        },
      );

      await fc.assert(property, {
        numRuns: 2,
        endOnFailure: true,
      });
    },
  );

  it.each([
    ["an id", "new : type. o : type. c : o. + : o -> o -> o. --infix + 5 left."],
    ["a name's declaration", `${BASE} c : o.`],
    ["a kind", "o : type. c : type. + : o -> o -> o. --infix + 5 left."],
    ["a constant to a variable", "o : type. + : o -> o -> o. --infix + 5 left."],
    ["a variable to a constant", `${BASE} X : o.`],
    ["a notation", BASE.replace("left", "right")],
    ["a notation that goes", BASE.replace("--infix + 5 left.", "")],
    ["a module's member", `${BASE} module M = struct d : o. d : o. end`],
    ["a member that goes", `${BASE} module M = struct e : o. end`],
    ["a name to a broken one", `${BASE} c : (.`],
  ])("follows a change of %s into proofs that did not change", async (_what, changed) => {
    const module = "o : type. module M = struct d : o. end\n";
    const sum = "c + M.d + X + ".repeat(12);
    const project = scratch({
      "all.cfg": "base.bel\nproof.bel",
      "base.bel": module + BASE,
      "proof.bel": `rec f : [ |- o] -> [ |- o] = fn x => case x of [ |- X + c] => ? [ |- ${sum} c];`,
    });
    const builder = await builderOf(project);
    const before = bytesOf((await builder.current()).site);
    expect(before.messages).toEqual([]);

    project.write({ "base.bel": module + changed });
    const cold = await buildSite(await openProject(configurationOf(project)));
    expect(bytesOf((await builder.current()).site)).toEqual(bytesOf(cold));

    project.write({ "base.bel": module + BASE });
    expect(bytesOf((await builder.current()).site)).toEqual(before);
  });

  it("does not walk a proof that the change cannot reach", async () => {
    const project = scratch({
      "all.cfg": "base.bel\nproof.bel",
      "base.bel": BASE,
      "proof.bel": "rec f : [ |- o] -> [ |- o] = fn walked => walked;",
    });
    const bound = vi.spyOn(Scope.prototype, "bind");
    onTestFinished(() => bound.mockRestore());
    const walks = () =>
      bound.mock.calls.filter(([name, { isVariable }]) => name === "walked" && isVariable).length;
    const builder = await builderOf(project);

    project.write({ "base.bel": `other : type. ${BASE}` });
    await builder.current();
    expect(walks()).toBe(1);

    project.write({ "base.bel": `walked : type. ${BASE}` });
    await builder.current();
    expect(walks()).toBe(2);
  });

  it("parses again only the file that changed", async () => {
    const project = scratch({ "a.bel": "a : type.", "b.bel": "b : type." });
    const builder = await builderOf(project);
    const before = (await builder.current()).project.readings;

    project.write({ "b.bel": "c : type." });
    const after = (await builder.current()).project.readings;

    expect(after.map(({ tokens }, at) => tokens === before[at]?.tokens)).toEqual([true, false]);
  });

  it("does not happen for a save without a change, an editor's scratch files, or a log", async () => {
    const project = scratch({ "a.bel": "a : type.", "run.log": "" });
    const builder = await builderOf(project);
    const first = await builder.current();

    project.write({ "a.bel": "a : type.", ".a.bel.swp": "", "a.bel~": "", "run.log": "done" });

    expect(await builder.current()).toBe(first);
  });
});
