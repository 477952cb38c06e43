import { expect, it } from "vitest";
import { closestName } from "../../src/syntax/suggest.js";

it.each([
  ["sucC", "succ"],
  ["nta", "nat"],
  ["preservaton", "preservation"],
  ["y", undefined],
  ["banana", undefined],
])("takes %s for a slip of %s", (name, expected) => {
  expect(closestName(name, ["z", "nat", "succ", "preservation"])).toBe(expected);
});
