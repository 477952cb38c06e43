import { describe, expect, it } from "vitest";
import { COMMAND, type Scratch, outcomeOf, scratch } from "../support/cli.js";
import { NAT } from "../support/signatures.js";

function sources(extra: string) {
  return {
    "a.elf": `${NAT}${extra} : nat.\n`,
    "b.elf": `${NAT}${`${extra} : nat.\n`.repeat(100)}mishap : nat.\n`,
    "c.elf": `${NAT}${extra} : nat.\n`,
  };
}

/** A script to load first, under which `mishap` strikes halfway through writing b's page. */
function halfway(mishap: string): string {
  return `const fs = require("node:fs");
    const write = fs.writeFileSync;
    fs.writeFileSync = (path, content, options) => {
      if (!Buffer.from(content).includes("mishap")) return write(path, content, options);
      write(path, content.slice(0, content.length >> 1), options);
      ${mishap};
    };`;
}

function runUnder(project: Scratch, mishap: string) {
  return project
    .write({ "mishap.cjs": halfway(mishap) })
    .withEnvironment({ NODE_OPTIONS: "--require ./mishap.cjs" })
    .run("build");
}

function siteOf(project: Scratch): Record<string, string> {
  return Object.fromEntries(project.list("_site").map((n) => [n, project.read(`_site/${n}`)]));
}

describe("a build that is cut short", () => {
  it.each([
    {
      cause: "a kill",
      run: (project: Scratch) => runUnder(project, 'process.kill(process.pid, "SIGKILL")'),
      outcome: { status: null },
    },
    {
      cause: "a full disk",
      run: (project: Scratch) =>
        runUnder(project, 'throw Object.assign(new Error("write"), { code: "ENOSPC" })'),
      outcome: {
        status: 2,
        stderr: "sigdoc: error: cannot write `_site/b.html`: the disk is full\n",
      },
    },
    {
      cause: "a limit on the size of files",
      run: (project: Scratch) =>
        outcomeOf(
          project.spawn("bash", "-c", 'ulimit -f 16; "$0" "$1" build', process.execPath, COMMAND),
        ),
      outcome: { status: 2, stderr: expect.stringContaining("`_site/b.html`: the file is larger") },
    },
  ])("by $cause leaves whole pages, and the next one succeeds", async ({ run, outcome }) => {
    const mine = {
      "README.md": "# Proofs",
      "_site/CNAME": "example.org",
      "_site/old/paper.pdf": "mine",
    };
    const project = scratch({ ...sources("former"), ...mine, "old/gone.elf": NAT });
    await project.run("build");
    const before = siteOf(project);

    project.write(sources("latter")).remove("old");
    expect(await run(project)).toMatchObject(outcome);
    const between = siteOf(project);

    expect((await project.run("build")).status).toBe(0);
    const after = siteOf(project);

    expect([between["a.html"], between["b.html"]]).toEqual([after["a.html"], before["b.html"]]);
    for (const page of Object.keys(between).filter((path) => path.endsWith(".html"))) {
      expect([before[page], after[page]]).toContain(between[page]);
    }

    const fresh = scratch({ ...sources("latter"), ...mine });
    await fresh.run("build");
    expect(after).toEqual(siteOf(fresh));
  });
});
