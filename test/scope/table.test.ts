import { expect, it } from "vitest";
import { ShadowTable } from "../../src/scope/table.js";

it("brings back what a removed entry shadowed", () => {
  const table = new ShadowTable<string, number>();
  table.add("x", 1, true);
  const mark = table.mark();
  table.add("x", 2, false);
  table.add("y", 3, false);
  expect(table.get("x")).toBe(2);

  table.undoTo(mark);
  expect([table.get("x"), table.get("y")]).toEqual([1, undefined]);
});

it("answers for past times, from lasting entries alone", () => {
  const table = new ShadowTable<string, number>();
  const times = [table.time];
  table.add("x", 1, true);
  table.add("x", 9, false);
  times.push(table.time);

  const mark = table.mark();
  table.add("x", 2, true);
  times.push(table.time);
  table.undoTo(mark);
  times.push(table.time);

  expect(times.map((time) => table.getAt("x", time))).toEqual([undefined, 1, 2, 1]);
});
