import { dirname, extname, isAbsolute, join, relative, sep } from "node:path";
import type { FileSystem } from "./file-system.js";

export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

export function isList(path: string): boolean {
  return extensionOf(path) === ".cfg";
}

/** A path as those file systems see it that tell neither case nor composed accents apart. */
export function fold(path: string): string {
  return path.normalize().toLowerCase();
}

/** The way from a folder to a path, with forward slashes. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/");
}

/** Whether a path is a folder or lies under it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The deepest folder that holds all of these. */
export function commonFolder(folders: readonly string[]): string {
  let common = folders[0] ?? sep;
  for (const folder of folders) {
    while (!isWithin(common, folder) && dirname(common) !== common) {
      common = dirname(common);
    }
  }

  return common;
}

/** The top of the git work tree that a folder is in. */
export function repositoryOf(files: FileSystem, folder: string): string | undefined {
  for (let at = folder; ; at = dirname(at)) {
    if (files.status(join(at, ".git")) !== undefined) {
      return at;
    }

    if (dirname(at) === at) {
      return undefined;
    }
  }
}

/** An order that is the same on every machine, whatever its locale. */
export function compareNames(first: string, second: string): number {
  return first < second ? -1 : Number(first > second);
}

/**
 * Whether a way into the project leads to a hidden file, such as `.git/config` or `.env`, which
 * hold a CI job's secrets. The hosts' own folders often hold a README's images.
 */
export function isHidden(way: string): boolean {
  return /(^|\/)\.(?!github\/|gitlab\/)/.test(way);
}
