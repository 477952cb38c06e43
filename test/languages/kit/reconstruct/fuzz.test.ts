import fc from "fast-check";
import { expect, it } from "vitest";
import { typeReport } from "../../../../src/check/types.js";
import { fixtureFiles } from "../../../support/fixtures.js";
import { mutate, mutation } from "../../../support/mutations.js";
import { readFiles } from "../../../support/render.js";

/** A long run: `FUZZ_RUNS=5000 FUZZ_SEED=2 npm test -- reconstruct/fuzz`. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const WORD = /[#$]?\p{L}[\p{L}\p{N}'/-]*|_/gu;

/** Puts words in the place of others near them, which mostly parses but is ill typed. */
function withWordsReplaced(text: string, places: readonly (readonly [number, number])[]): string {
  const words = text.match(WORD) ?? [];
  const replacements = new Map(
    places.map(([at, offset]) => {
      const index = at % words.length;
      return [index, offset === 0 ? "_" : words.at(index - offset)];
    }),
  );

  let index = 0;
  return text.replace(WORD, (word) => replacements.get(index++) ?? word);
}

it.each(["twelf", "beluga/stlc", "beluga/tour"])(
  "shows only whole types for mutations of %s, and never crashes",
  async (folder) => {
    const files = fixtureFiles(folder);
    const sources = Object.keys(files).filter((path) => /\.(elf|thm|quy|bel)$/.test(path));
    const places = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(8)), { minLength: 1 });
    let setbacks = 0;

    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...sources),
        places,
        fc.array(mutation, { maxLength: 2 }),
        async (path, replaced, mutations) => {
          const text = mutate(withWordsReplaced(files[path], replaced), mutations);
          const { records, unfinished } = typeReport(await readFiles({ ...files, [path]: text }));
          const partial = records.filter(({ type }) =>
            /(^|[\s([:])(_|\?\S+)($|[\s)\]])/.test(type),
          );

          expect(partial).toEqual([]);
          setbacks += unfinished.length;
        },
      ),
      { numRuns: RUNS, seed: SEED, endOnFailure: true },
    );
    expect(setbacks).toBeGreaterThan(RUNS / 4);
  },
  120_000 + 1000 * RUNS,
);
