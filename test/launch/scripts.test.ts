import { cpSync, symlinkSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CHECKOUT, outcomeOf, scratch } from "../support/cli.js";

const PROJECT = {
  "code/a.bel": `o : type.\n${"% A comment that makes the file large.\n".repeat(8_000)}`,
  "code/README.md": `# Title\n\n${"Of [[o]], $x^2$ and <kbd>→</kbd>.\n\n".repeat(150)}[[missing]]\n`,
};

/** Builds with a copy of the package, after `change` has had its way with it. */
async function buildWithCopy(change) {
  const folder = scratch(PROJECT);
  for (const part of ["dist", "templates", "package.json"]) {
    cpSync(join(CHECKOUT, part), folder.path(`copy/${part}`), { recursive: true });
  }
  symlinkSync(join(CHECKOUT, "node_modules"), folder.path("copy/node_modules"));
  change(folder.in("copy/dist"));

  const command = ["copy/dist/sigdoc.cjs", "build", "code", "--trace", "trace.json"];
  const outcome = await outcomeOf(folder.spawn(process.execPath, ...command));
  const usedThread = folder.read("trace.json").includes("compiled in a thread");
  return { usedThread, result: { ...outcome, page: folder.read("_site/index.html") } };
}

describe("the bundled command", () => {
  it("gives the same site with or without its code caches and its Markdown thread", async () => {
    const whole = await buildWithCopy(() => undefined);
    const damaged = await buildWithCopy((dist) =>
      dist
        .remove("markdown.cache")
        .write({ "program.cache": "of another Node", "markdown-thread.cjs": "throw 0;" }),
    );

    expect(whole.usedThread).toBe(availableParallelism() > 1);
    expect(whole.result.page).toContain("<kbd>→</kbd>");
    expect(whole.result.stderr).toMatch(/^code\/README\.md:303:1: warning/);
    expect(damaged).toEqual({ usedThread: false, result: whole.result });
  });
});
