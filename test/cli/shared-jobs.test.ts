import { MessageChannel } from "node:worker_threads";
import { describe, expect, it, onTestFinished } from "vitest";
import { SharedJobs, helpWith, statesFor } from "../../src/cli/shared-jobs.js";
import { scratch } from "../support/cli.js";

function twoSides(count) {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  const states = statesFor(count);
  const owner = new SharedJobs({ states, port: port1 }, ["text"]);
  return {
    result: (job) => owner.resultOf(job, () => `owner ${job}`),
    help: (inputs, jobs, work = (job) => `helper ${job}`) =>
      helpWith({ states, port: port2 }, inputs, new Map(jobs.map((job) => [job, job])), work),
  };
}

describe("jobs that two threads share", () => {
  it("are each done by the one that comes first", () => {
    const { result, help } = twoSides(2);
    expect(result(0)).toBe("owner 0");

    help(["text"], [2, 1, 0]);
    expect([0, 1, 2].map(result)).toEqual(["owner 0", "helper 1", "owner 2"]);
  });

  it("are done again if the helper read another text", () => {
    const { result, help } = twoSides(1);
    help(["saved since"], [0]);
    expect(result(0)).toBe("owner 0");
  });

  it("are done again if the helper fails", () => {
    const { result, help } = twoSides(1);
    expect(() => help(["text"], [0], () => JSON.parse("{"))).toThrow();
    expect(result(0)).toBe("owner 0");
  });
});

it("a project large enough for a second thread has the site that one thread makes", async () => {
  const { build } = await import("../../src/index.js");
  const clauses = (file) =>
    Array.from({ length: 700 }, (_, at) => `c${file}/${at} : le (s M) (s N) <- le M N.`).join("\n");
  const names = Array.from({ length: 8 }, (_, file) => `part${file}.elf`);
  const project = scratch({
    "nat.elf": "nat : type. s : nat -> nat. le : nat -> nat -> type.",
    "sources.cfg": ["nat.elf", ...names].join("\n"),
    ...Object.fromEntries(names.map((name, file) => [name, clauses(file)])),
  });

  expect(await project.run("build")).toMatchObject({ status: 0, stderr: "" });
  await build({ cwd: project.folder, out: "_alone" });

  const paths = project.list("_alone");
  expect(paths.filter((path) => path.startsWith("_sigdoc/types/"))).toHaveLength(9);
  expect(project.list("_site")).toEqual(paths);
  expect(
    paths.filter((path) => project.read(`_site/${path}`) !== project.read(`_alone/${path}`)),
  ).toEqual([]);
});
