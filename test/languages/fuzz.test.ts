import fc from "fast-check";
import { expect, it } from "vitest";
import { LANGUAGES } from "../../src/languages/registry.js";
import { fixtureFiles } from "../support/fixtures.js";
import { mutate, mutation } from "../support/mutations.js";
import { codeInSource, codeOnPage, essence, linkFaults } from "../support/page-checks.js";
import { buildFiles } from "../support/render.js";

/** A long run: `FUZZ_RUNS=5000 FUZZ_SEED=2 npm test -- fuzz`. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 40);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

it.each(LANGUAGES)(
  "keeps all the text of mutated $label, with no crash and no dead link",
  async ({ name, extensions }) => {
    const files = Object.fromEntries(
      Object.entries(fixtureFiles(name)).filter(([path]) => !path.endsWith(".md")),
    );
    const sources = Object.keys(files).filter((path) =>
      extensions.some((each) => path.endsWith(each)),
    );
    const mutated = fc
      .tuple(fc.constantFrom(...sources), fc.array(mutation, { minLength: 1, maxLength: 8 }))
      .map(([path, mutations]) => ({ [path]: mutate(files[path], mutations) }));

    await fc.assert(
      fc.asyncProperty(mutated, async (change) => {
        const { project, paths, text } = await buildFiles({ ...files, ...change });
        const made = new Map(
          paths.filter((path) => !path.includes("fonts/")).map((path) => [path, text(path)]),
        );

        for (const reading of project.readings) {
          expect(essence(codeOnPage(made.get(reading.page)))).toBe(essence(codeInSource(reading)));
        }
        expect(linkFaults(paths, (path) => made.get(path))).toEqual([]);
      }),
      { numRuns: RUNS, seed: SEED },
    );
  },
  120_000 + 1000 * RUNS,
);
