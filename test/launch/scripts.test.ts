import { cpSync, symlinkSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CHECKOUT, outcomeOf, scratch } from "../support/cli.js";

const PROJECT = {
  "code/a.bel": `o : type.\n${"% A comment that makes the file large.\n".repeat(8_000)}`,
  "code/b.bel": "c : o.",
  "code/all.cfg": "a.bel\nb.bel",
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
  const usedThread = folder.read("trace.json").includes('"jobs for the second thread":2');
  const pages = {
    front: folder.read("_site/index.html"),
    graph: folder.read("_site/_sigdoc/graph.html"),
  };
  return { usedThread, ...outcome, ...pages };
}

describe("the bundled command", () => {
  it("gives the same site with or without its code caches and its second thread", async () => {
    const whole = await buildWithCopy(() => undefined);
    const damaged = await buildWithCopy((dist) =>
      dist
        .remove("markdown.cache")
        .write({ "program.cache": "of another Node", "thread.cjs": "throw 0;" }),
    );

    expect(whole.usedThread).toBe(availableParallelism() > 1);
    expect(whole.front).toContain("<kbd>→</kbd>");
    expect(whole.stderr).toMatch(/^code\/README\.md:303:1: warning/);
    expect(whole.graph).toContain("b.bel</text>");
    expect(damaged).toEqual(whole);
  });
});
