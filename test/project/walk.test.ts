import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { DISK, type FileSystem } from "../../src/project/file-system.js";
import { pathFrom } from "../../src/project/paths.js";
import { type WalkOptions, filesUnder } from "../../src/project/walk.js";

const around = mkdtempSync(join(tmpdir(), "sigdoc-"));
const top = join(around, "top");
afterAll(() => rmSync(around, { recursive: true }));

for (const name of ["z", "b/x", "ignored/y", ".hidden/h", "node_modules/n", "../beside/o"]) {
  mkdirSync(dirname(join(top, name)), { recursive: true });
  writeFileSync(join(top, name), "");
}

writeFileSync(join(top, ".gitignore"), "ignored\n");
symlinkSync(join(around, "beside"), join(top, "a-link"));
symlinkSync(join(top, "b"), join(top, "again"));
symlinkSync(around, join(top, "up"));
symlinkSync(join(top, "z"), join(top, "file-link"));

function walked(options: WalkOptions = {}, files = DISK) {
  return filesUnder(files, top, options).map((path) => pathFrom(top, path));
}

it("sees what git ignores and enters no link, unless it is told to", () => {
  expect(walked()).toEqual(["file-link", "z", "b/x", "ignored/y"]);
});

it("follows links last, and none to a folder that it has seen or that lies above", () => {
  expect(walked({ followsLinks: true })).toEqual([...walked(), "a-link/o"]);
});

it("goes on past a folder that cannot be read, and says which", () => {
  const refused: string[] = [];
  const files: FileSystem = {
    ...DISK,
    list: (folder) => DISK.list(folder === join(top, "b") ? join(top, "gone") : folder),
  };

  const found = walked({ onUnreadable: (folder) => refused.push(folder) }, files);
  expect(found).toEqual(["file-link", "z", "ignored/y"]);
  expect(refused).toEqual([join(top, "b")]);
});

it("finds nothing under a folder that is not there", () => {
  expect(filesUnder(DISK, join(top, "gone"))).toEqual([]);
});
