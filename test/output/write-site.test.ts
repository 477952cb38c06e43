import { existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { withMarks } from "../../src/output/authorship.js";
import { writeSite } from "../../src/output/write-site.js";
import { folderWith } from "../support/disk.js";

function write(cwd: string, pages: Record<string, string | (() => string)>, force = false) {
  const files = new Map(
    Object.entries(pages).map(([path, text]) => [
      path,
      typeof text === "string" ? () => text : text,
    ]),
  );
  writeSite({ files: withMarks(files), diagnostics: [] }, { cwd, out: join(cwd, "out"), force });
}

const listing = (cwd: string) => readdirSync(join(cwd, "out"), { recursive: true }).sort();
const read = (cwd: string, path: string) =>
  readFileSync(join(cwd, path), "utf8").replace(/<!-- Made by .*\n$/, "");

describe("writing a site", () => {
  it("removes the pages of removed sources, and keeps the user's files", () => {
    const cwd = folderWith({ "out/CNAME": "mine", "out/b/notes.txt": "mine" });
    write(cwd, { "a/deep/x.html": "x", "b/y.html": "y", "z.html": "old" });
    write(cwd, { "z.html": "new" });

    expect(listing(cwd)).toEqual([
      "CNAME",
      "_sigdoc",
      "_sigdoc/manifest.json",
      "b",
      "b/notes.txt",
      "z.html",
    ]);
    expect(read(cwd, "out/z.html")).toBe("new");
  });

  it("names a file that it did not write, before writing anything, unless forced", () => {
    const cwd = folderWith({ "out/z.html": "mine" });
    expect(() => write(cwd, { "a.html": "a", "z.html": "z" })).toThrow(
      "would overwrite `out/z.html`",
    );
    expect(listing(cwd)).toEqual(["z.html"]);

    write(cwd, { "z.html": "z" }, true);
    expect(read(cwd, "out/z.html")).toBe("z");
  });

  it("does not mind a file that already has the right bytes", () => {
    const cwd = folderWith({ "out/.nojekyll": "" });
    write(cwd, { ".nojekyll": "", "a.html": "a" });
    expect(read(cwd, "out/a.html")).toBe("a");
  });

  it("owns what a build that was cut short wrote, so the next one succeeds", () => {
    const cwd = folderWith({ "out/_sigdoc/partial.tmp": "half a pa" });
    const cutShort = () => {
      throw new Error("killed");
    };
    expect(() => write(cwd, { "a.html": "1", "gone.html": "1", "b.html": cutShort })).toThrow(
      "killed",
    );

    write(cwd, { "a.html": "2", "b.html": "2" });
    expect(listing(cwd)).toEqual(["_sigdoc", "_sigdoc/manifest.json", "a.html", "b.html"]);
  });

  it.each(["a", "_sigdoc"])("does not write through a link at %s, even when forced", (name) => {
    const cwd = folderWith({ "elsewhere/keep": "", "out/keep": "" });
    symlinkSync(join(cwd, "elsewhere"), join(cwd, "out", name));

    expect(() => write(cwd, { "a/x.html": "x" }, true)).toThrow(
      `\`out/${name}\` is a symbolic link`,
    );
    expect(readdirSync(join(cwd, "elsewhere"))).toEqual(["keep"]);
  });

  it("replaces a link to a file, not the file that it leads to", () => {
    const cwd = folderWith({ "secret.txt": "kept" });
    mkdirSync(join(cwd, "out/_sigdoc"), { recursive: true });
    symlinkSync(join(cwd, "secret.txt"), join(cwd, "out/a.html"));
    symlinkSync(join(cwd, "secret.txt"), join(cwd, "out/_sigdoc/partial.tmp"));

    write(cwd, { "a.html": "page" }, true);
    expect([read(cwd, "secret.txt"), read(cwd, "out/a.html")]).toEqual(["kept", "page"]);
  });

  it("removes nothing outside the folder, whatever a manifest says", () => {
    const files = ["../victim.html", "link/victim.html", ".git/a.html", 7];
    const cwd = folderWith({
      "victim.html": "",
      "out/.git/a.html": "",
      "out/_sigdoc/manifest.json": JSON.stringify({ files }),
    });
    symlinkSync(cwd, join(cwd, "out/link"));

    write(cwd, { "a.html": "a" });
    expect([
      existsSync(join(cwd, "victim.html")),
      existsSync(join(cwd, "out/.git/a.html")),
    ]).toEqual([true, true]);
  });

  it("says so when the output folder is a file", () => {
    const cwd = folderWith({ out: "a file" });
    expect(() => write(cwd, { "a.html": "a" })).toThrow("a part of the path is not a folder");
  });
});
