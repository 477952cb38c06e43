import { basename, dirname, join } from "node:path";
import { DISK, type FileStatus, type FileSystem } from "../project/file-system.js";
import type { Git } from "./git.js";
import { RevisionFiles } from "./revision-files.js";

/** The work tree, with what a sparse checkout leaves out of it as the last commit has it. */
class SparseFiles implements FileSystem {
  /** For each folder that holds something which is left out, the names that lead there. */
  private readonly names = new Map<string, Set<string>>();

  constructor(
    top: string,
    private readonly skipped: ReadonlySet<string>,
    private readonly head: FileSystem,
  ) {
    for (const file of skipped) {
      for (let path = file; path !== top; path = dirname(path)) {
        const names = this.names.get(dirname(path)) ?? new Set();
        this.names.set(dirname(path), names.add(basename(path)));
      }
    }
  }

  status(path: string): FileStatus | undefined {
    return this.holderOf(path).status(path);
  }

  read(path: string): Uint8Array {
    return this.holderOf(path).read(path);
  }

  list(folder: string): string[] {
    return [...new Set([...this.holderOf(folder).list(folder), ...(this.names.get(folder) ?? [])])];
  }

  realPath(path: string): string {
    return this.holderOf(path).realPath(path);
  }

  private holderOf(path: string): FileSystem {
    let known = path;
    while (!this.skipped.has(known) && dirname(known) !== known) {
      known = dirname(known);
    }

    const isSkipped = this.names.has(path) || this.skipped.has(known);
    return isSkipped && DISK.status(path) === undefined ? this.head : DISK;
  }
}

/** What a diff takes for the present. A file that is not checked out has not been removed. */
export function workTreeOf(git: Git): FileSystem {
  const skipped = new Set(git.skippedFiles().map((path) => join(git.top, path)));
  const head = skipped.size === 0 ? undefined : git.findCommit("HEAD");
  return head === undefined
    ? DISK
    : new SparseFiles(git.top, skipped, new RevisionFiles(git, head));
}
