import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { CHECKOUT, outcomeOf, scratch } from "../support/cli.js";

const PROJECT = {
  "code/a.bel": "o : type.",
  "code/b.bel": "c : o.",
  "code/all.cfg": "a.bel\nb.bel",
  "code/README.md": "# Title\n\nOf [[o]], $x^2$ and <kbd>→</kbd>.\n\n[[missing]]\n",
};

/** Builds with a copy of the package, after `change` has had its way with it. */
async function buildWithCopy(change) {
  const folder = scratch(PROJECT);
  for (const part of ["dist", "templates", "package.json"]) {
    cpSync(join(CHECKOUT, part), folder.path(`copy/${part}`), { recursive: true });
  }
  symlinkSync(join(CHECKOUT, "node_modules"), folder.path("copy/node_modules"));
  change(folder.in("copy/dist"));

  const command = folder.spawn(process.execPath, "copy/dist/sigdoc.cjs", "build", "code");
  return {
    ...(await outcomeOf(command)),
    front: folder.read("_site/index.html"),
    graph: folder.read("_site/_sigdoc/graph.html"),
  };
}

describe("the bundled command", () => {
  it("gives the same site with or without its code caches", async () => {
    const whole = await buildWithCopy(() => undefined);
    const damaged = await buildWithCopy((dist) =>
      dist.remove("markdown.cache").write({ "program.cache": "of another Node" }),
    );

    expect(whole.front).toContain("<kbd>→</kbd>");
    expect(whole.graph).toContain("b.bel</text>");
    expect(whole.stderr).toMatch(/^code\/README\.md:5:1: warning/);
    expect(damaged).toEqual(whole);
  });
});
