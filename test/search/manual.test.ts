import { expect, it } from "vitest";
import { MANUAL_QUERIES, exampleFiles, searchIn } from "../support/search.js";

const { find } = await searchIn(exampleFiles());

it("has a query of each form on the manual's page", () => {
  const words = MANUAL_QUERIES.flatMap(({ query }) => query.match(/\w+:/g) ?? []);

  expect(new Set(words)).toEqual(new Set("name: concl: hyp: type: fits: has: like:".split(" ")));
});

it.each(MANUAL_QUERIES)("finds first what the manual says for $query", ({ query, names }) => {
  expect(find(query).split(" ").slice(0, names.length)).toEqual(names);
});

it("is right about rigid variables", () => {
  expect(find("concl: true ↦* true")).toBe("");
  expect(find("fits: true ↦* true").split(" ")).toContain("stop");
});
