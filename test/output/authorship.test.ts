import { describe, expect, it } from "vitest";
import { isOwnWork } from "../../src/output/authorship.js";
import { scratch } from "../support/cli.js";
import { buildFiles } from "../support/render.js";

const PROJECT = {
  "README.md": "# Proofs\n\n$x^2$ and ![a dot](dot.png)\n",
  "dot.png": "png",
  "deep/notes.md": "No title.\n",
  "empty.elf": "",
  "all.cfg": "a.bel\ndeep/b.bel\n",
  "a.bel": "%{{ Prose. }}%\no : type. c : o. rec f : [|- o] = ?;",
  "deep/b.bel": "rec g : [|- o] = f;",
  "m.lp": "symbol A : TYPE;",
  "p.p": "fof(a, axiom, p).",
};

const manifest = (...files) => JSON.stringify({ files });
const withoutMark = (text) => text.replace(/<!-- Made by .*\n$/, "");

describe("what sigdoc can show that it wrote", () => {
  it.each([false, true])("is each file of a site (fragments: %s)", async (fragments) => {
    const { paths, text } = await buildFiles(PROJECT, { fragments });
    const strangers = (change) =>
      paths.filter((path) => !isOwnWork(path, () => Buffer.from(change(text(path)))));

    expect(paths.length).toBeGreaterThan(10);
    expect(strangers((each) => each)).toEqual([]);
    expect(strangers(withoutMark)).toEqual([]);
    expect(strangers((each) => withoutMark(each).replaceAll("\n", "\r\n"))).toEqual([]);
  });

  it("is no page of the user's that embeds a fragment, or is a copy of a page", async () => {
    const fragment = (await buildFiles(PROJECT, { fragments: true })).text("a.html");
    const page = (await buildFiles(PROJECT)).text("a.html");
    const mine = [`<main>${withoutMark(fragment)}</main>`, `<p>Mine</p>${fragment}`, page];

    expect(mine.filter((text) => isOwnWork("mine.html", () => Buffer.from(text)))).toEqual([]);
  });
});

describe("a planted manifest", () => {
  it("removes none of the user's files", async () => {
    const mine = {
      "notes/draft.html": "<p>my draft</p>",
      "_sigdoc/notes.txt": "mine",
      "_sigdoc/notes.html": "mine",
      "a.elf": "a : type.",
    };
    const project = scratch({
      ...mine,
      "sigdoc.config.json": '{ "out": "." }',
      "_sigdoc/manifest.json": manifest(...Object.keys(mine)),
    });

    expect((await project.run("build")).status).toBe(0);
    expect(Object.keys(mine).map((path) => project.read(path))).toEqual(Object.values(mine));
    expect(project.read("_sigdoc/manifest.json")).not.toContain("draft");
  });

  it("overwrites none, and neither does a true one after the user took a page's name", async () => {
    const project = scratch({ "a.elf": "a : type." });
    await project.run("build");
    project.write({ "_site/index.html": "<p>my front page</p>" });

    const outcome = await project.run("build");
    expect(outcome.status).toBe(2);
    expect(outcome.stderr).toContain("would overwrite `_site/index.html`");
    expect(project.read("_site/index.html")).toBe("<p>my front page</p>");
  });
});
