import { getHeapSpaceStatistics } from "node:v8";
import { expect, it, onTestFinished, vi } from "vitest";
import { IdleWork, garbageCollector } from "../../src/serve/idle.js";

it("does idle work once, after the last request", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const work = vi.fn();
  const idle = new IdleWork(work);

  idle.request();
  vi.advanceTimersByTime(100);
  idle.request();
  vi.advanceTimersByTime(100);
  expect(work).not.toHaveBeenCalled();

  vi.runAllTimers();
  expect(work).toHaveBeenCalledOnce();
});

it("moves what a build has made out of the young generation", () => {
  const young = () =>
    getHeapSpaceStatistics().find((space) => space.space_name === "new_space").space_used_size;
  const collect = garbageCollector();
  collect();

  const made = Array.from({ length: 10_000 }, (_, at) => ({ at }));
  const before = young();
  collect();

  expect(young()).toBeLessThan(before - 8 * made.length);
});
