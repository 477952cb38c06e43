import { readFileSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Settings } from "../../src/model/project.js";
import { loadProse } from "../../src/prose/prose.js";
import { SearchEngine } from "../../src/search/engine.js";
import { searchData } from "../../src/site/search/data.js";
import { type Files, messagesOf, readFiles } from "./render.js";

/** Search over files in memory, which must have no errors. The data goes through JSON. */
export async function searchIn(files: Files, settings: Partial<Settings> = {}) {
  const project = await readFiles(files, settings);
  const errors = messagesOf(project).filter((message) => message.includes("error:"));
  if (errors.length > 0) {
    throw new Error(errors.join("\n"));
  }

  const data = searchData(project, await loadProse(project));
  const engine = new SearchEngine(JSON.parse(JSON.stringify(data)));

  return {
    project,
    data,
    engine,
    /** The qualified names that a query finds, in order. A passage is its title. */
    find(query: string) {
      const { hits, problem } = engine.search(query);
      if (problem !== undefined) {
        throw problem;
      }

      return hits.map(({ entry, passage }) => entry?.qualifiedName ?? passage?.title).join(" ");
    },
    /** A bad query with «» around the place, the message, and the mended query. */
    problem(query: string) {
      const { problem } = engine.search(query);
      const { start = 0, end = 0 } = problem?.extent ?? {};
      const marked = `${query.slice(0, start)}«${query.slice(start, end)}»${query.slice(end)}`;
      return problem && { marked, message: problem.message, mended: problem.mend(query) };
    },
  };
}

const CHECKOUT = resolve(import.meta.dirname, "../..");

/** The signature that the manual shows as its example. */
export function exampleFiles(): Record<string, string> {
  const folder = join(CHECKOUT, "fixtures/beluga/stlc");
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path), readFileSync(path, "utf8")]),
  );
}

/** The rows of the manual's tables of queries, with the names that each is said to find. */
export const MANUAL_QUERIES = Array.from(
  readFileSync(join(CHECKOUT, "site/search.md"), "utf8").matchAll(
    /^\| `(.+?)` +\| (\[\[.+?) +\|/gm,
  ),
  ([, query, links]) => ({
    query,
    names: Array.from(links.matchAll(/\[\[(.+?)\]\]/g), ([, name]) => name),
  }),
);
