import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LANGUAGES } from "../../src/languages/registry.js";
import { fixtureFiles } from "../support/fixtures.js";
import { codeInSource, codeOnPage, essence, linkFaults } from "../support/page-checks.js";
import { buildFiles, laidOut, messagesOf, readFiles } from "../support/render.js";

const widths = fc.integer({ min: 40, max: 140 });
const RUNS = { numRuns: 12, examples: [[40], [80]] };

const tokensOf = ({ tokens }) =>
  Array.from({ length: tokens.count }, (_, token) => essence(tokens.text(token)));

describe.each(LANGUAGES.map(({ name }) => name))("the %s fixtures", (language) => {
  it("keep their tokens at every width, and laying them out again changes nothing", async () => {
    const files = fixtureFiles(language);
    const project = await readFiles(files);

    await fc.assert(
      fc.asyncProperty(widths, async (width) => {
        const options = { width, layout: "pretty" };
        const once = project.readings.map((reading) => [reading.path, laidOut(reading, options)]);
        const again = await readFiles({ ...files, ...Object.fromEntries(once) });

        expect(messagesOf(again)).toHaveLength(project.diagnostics.length);
        expect(again.readings.map(tokensOf)).toEqual(project.readings.map(tokensOf));
        expect(again.readings.map((reading) => [reading.path, laidOut(reading, options)])).toEqual(
          once,
        );
      }),
      RUNS,
    );
  });

  it.each(["pretty", "source"])(
    "have all their text on their pages in the %s layout",
    async (layout) => {
      const { project, text } = await buildFiles(fixtureFiles(language), { layout });
      expect(project.readings.length).toBeGreaterThan(0);
      for (const reading of project.readings) {
        const wanted = codeInSource(reading, layout === "source");
        expect(essence(codeOnPage(text(reading.page)))).toBe(essence(wanted));
      }
    },
  );
});

it("builds all six languages as one site, with unique anchors and no dead link", async () => {
  const files = LANGUAGES.flatMap(({ name }) =>
    Object.entries(fixtureFiles(name)).map(([path, text]) => [`${name}/${path}`, text]),
  );
  const { project, paths, text, messages } = await buildFiles(Object.fromEntries(files));

  expect(new Set(project.readings.map(({ language }) => language))).toEqual(new Set(LANGUAGES));
  expect(messages.filter((message) => message.includes(": error: "))).toEqual([]);
  expect(linkFaults(paths, text)).toEqual([]);
});

it("gives unique anchors to any run of declarations and postponed pragmas", async () => {
  const name = fc.stringMatching(/^(lf-term-|section-)?(a|main)(1|2|10)?$/);
  const declaration = fc
    .tuple(name, fc.constantFrom("", "pragma", "heading"))
    .map(([each, before]) => {
      const lead = { "": "", pragma: `--prefix ${each} 1.`, heading: `%{{\n# ${each}\n}}%` }[
        before
      ];
      return `${lead}\n${each} : o -> o.`;
    });

  await fc.assert(
    fc.asyncProperty(
      fc.array(declaration, { minLength: 2, maxLength: 25 }),
      async (declarations) => {
        const { paths, text } = await buildFiles({
          "a.bel": `o : type.\n${declarations.join("\n")}`,
        });
        expect(linkFaults(paths, text)).toEqual([]);
      },
    ),
    { numRuns: 30 },
  );
});
