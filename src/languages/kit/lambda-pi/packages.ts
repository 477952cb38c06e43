import { dirname, extname, isAbsolute, join, relative, sep } from "node:path";
import type { Run } from "../../../model/language.js";
import { libraryRoot } from "./library-root.js";
import { type ModulePath, parsePath } from "./module.js";

const PACKAGE_FILE = "lambdapi.pkg";

/** A folder whose files are the modules under `rootPath`. */
interface Mount {
  readonly folder: string;
  readonly rootPath: ModulePath;
}

function pathWithin({ folder, rootPath }: Mount, file: string): ModulePath | undefined {
  const stem = file.slice(0, file.length - extname(file).length);
  const inside = relative(folder, stem);
  const parts = inside.split(sep);
  return parts[0] === ".." || isAbsolute(inside) ? undefined : [...rootPath, ...parts];
}

function startsWith(path: ModulePath, start: ModulePath): boolean {
  return start.every((part, at) => part === path[at]);
}

/** Whether a part of a module path names one entry of a folder, and so cannot lead out of it. */
export function isFileName(part: string): boolean {
  return part !== "" && part !== "." && part !== ".." && !/[/\\\0]/.test(part);
}

/** The names that a module's file may have. Some systems save extensions in upper case. */
export function spellingsOf(stem: string, extension: string): string[] {
  return [stem + extension, stem + extension.toUpperCase()];
}

/** The correspondence between files and module paths that `lambdapi.pkg` files set up. */
export class Packages {
  private readonly byFolder = new Map<string, Mount | undefined>();
  private readonly installed: Mount = { folder: libraryRoot(), rootPath: [] };
  private readonly underFolder = new Map<string, Mount[]>();

  constructor(private readonly run: Run) {}

  /** The path of a file in its package, if it is in one. */
  pathInPackage(file: string): ModulePath | undefined {
    // An opam switch may lie inside a package of the user's.
    const installed = pathWithin(this.installed, file);
    const own = installed === undefined ? this.packageOf(dirname(file)) : undefined;
    return installed ?? (own && pathWithin(own, file));
  }

  /** A file in no package is named from the library folder that holds it, or else from the root. */
  pathOf(file: string): ModulePath {
    let path = this.pathInPackage(file);
    for (const folder of [...this.run.libraries, this.run.root, dirname(file)]) {
      path ??= pathWithin({ folder, rootPath: [] }, file);
    }

    return path ?? [];
  }

  /** The files that `path` may mean in the file `from`, best first. */
  *candidates(path: ModulePath, from: string): Generator<string> {
    if (!path.every(isFileName)) {
      return;
    }

    for (const { folder, rootPath } of this.mounts(from)) {
      if (rootPath.length < path.length && startsWith(path, rootPath)) {
        const stem = join(folder, path.slice(rootPath.length).join(sep));
        yield* spellingsOf(stem, ".lp");
        yield* spellingsOf(stem, ".dk");
      }
    }
  }

  /** Where a module that is missing should have been, if its package is there. */
  expectedFiles(path: ModulePath, from: string): string[] {
    const files = new Set<string>();
    for (const { folder, rootPath } of path.every(isFileName) ? this.mounts(from) : []) {
      const inside = path.slice(rootPath.length);
      const isPackage =
        rootPath.length > 0
          ? startsWith(path, rootPath)
          : this.run.isFolder(join(folder, path[0] ?? ""));
      if (isPackage && inside.length > 0) {
        files.add(`${join(folder, inside.join(sep))}.lp`);
      }
    }

    return [...files];
  }

  /** Lazy, so that no folder is searched when the file's own package has the module. */
  private *mounts(from: string): Generator<Mount> {
    const { root, libraries } = this.run;
    yield this.packageOf(dirname(from)) ?? { folder: root, rootPath: [] };
    yield* this.packagesUnder(root);

    for (const folder of libraries) {
      yield* this.packagesUnder(folder);
      yield { folder, rootPath: [] };
    }

    yield this.installed;
  }

  private packagesUnder(folder: string): Mount[] {
    const packages =
      this.underFolder.get(folder) ??
      this.run
        .findFiles(folder, PACKAGE_FILE)
        .flatMap((file) => this.packageOf(dirname(file)) ?? []);

    this.underFolder.set(folder, packages);
    return packages;
  }

  private packageOf(folder: string): Mount | undefined {
    if (!this.byFolder.has(folder)) {
      const parent = dirname(folder);
      if (this.run.isFile(join(folder, PACKAGE_FILE))) {
        this.byFolder.set(folder, this.readPackage(folder));
      } else {
        this.byFolder.set(folder, parent === folder ? undefined : this.packageOf(parent));
      }
    }

    return this.byFolder.get(folder);
  }

  private readPackage(folder: string): Mount | undefined {
    const source = this.run.loadCompanion(join(folder, PACKAGE_FILE));
    if (source === undefined) {
      return undefined;
    }

    const rootPath = /^[ \t]*root_path[ \t]*=(.*)$/m.exec(source.text)?.[1]?.trim() ?? "";
    if (rootPath === "") {
      const message = "this package has no `root_path = …` line, so its modules have no path";
      this.run.report({ severity: "error", code: "bad-package", message, place: source.place(0) });
      return undefined;
    }

    return { folder, rootPath: parsePath(rootPath) };
  }
}
