import { basename, dirname, join, resolve } from "node:path";
import { DISK, type FileStatus, type FileSystem } from "../project/file-system.js";
import { extensionOf, isWithin } from "../project/paths.js";
import { Git, type TreeEntry } from "./git.js";

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** One git process reads this much. More files than are wanted cost less than more processes. */
const BATCH_BYTES = 64 * 1024 * 1024;

interface Entry extends TreeEntry {
  readonly git: Git;
  /** A folder's names. */
  readonly names: string[];
  content?: Buffer | undefined;
}

/**
 * A repository's files as they were at a commit. Only what git does not keep comes from the disk:
 * all outside the repository, and the folders in `untracked`.
 */
export class RevisionFiles implements FileSystem {
  /** Submodules that were looked into, whose commit is not at hand. They are taken from the disk. */
  readonly missingSubmodules: string[] = [];
  readonly isAllTracked = true;
  private readonly top: string;
  private readonly untracked: string[];
  private readonly entries = new Map<string, Entry>();
  private readonly realPaths = new Map<string, string | undefined>();

  constructor(git: Git, commit: string) {
    this.top = git.top;
    this.untracked = [join(git.top, ".git")];
    this.mount(git, commit);
  }

  /** Reads a folder from the disk from now on. */
  leaveToDisk(folder: string): void {
    this.untracked.push(folder);
    this.realPaths.clear();
  }

  status(path: string): FileStatus | undefined {
    const real = this.follow(path);
    const entry = real === undefined ? undefined : this.entries.get(real);
    if (entry === undefined) {
      return real === undefined ? undefined : DISK.status(real);
    }

    return { kind: entry.kind === "file" ? "file" : "folder", size: entry.size };
  }

  read(path: string): Uint8Array {
    const real = this.realPath(path);
    const entry = this.entries.get(real);
    return entry === undefined ? DISK.read(real) : this.contentOf(entry);
  }

  list(folder: string): string[] {
    const real = this.realPath(folder);
    this.enter(real);
    return this.entries.get(real)?.names.slice() ?? DISK.list(real);
  }

  realPath(path: string): string {
    const real = this.follow(path);
    if (real === undefined) {
      throw new Error("no such file or folder");
    }

    return real;
  }

  private mount(git: Git, commit: string | undefined): void {
    const top = { kind: "folder", object: "", size: 0, path: "" } as const;
    this.entries.set(git.top, { ...top, git, names: [] });

    for (const entry of commit === undefined ? [] : git.entriesOf(commit)) {
      const path = join(git.top, entry.path);
      this.entries.set(path, { ...entry, git, names: [] });
      this.entries.get(dirname(path))?.names.push(basename(path));
    }
  }

  /** A submodule is listed only when something in it is asked for. */
  private enter(folder: string): void {
    const entry = this.entries.get(folder);
    if (entry?.kind !== "submodule") {
      return;
    }

    const git = new Git(folder);
    const isCheckedOut = DISK.status(join(folder, ".git")) !== undefined;
    const commit = isCheckedOut ? git.findCommit(entry.object) : undefined;
    if (commit === undefined && DISK.status(folder)?.kind === "folder") {
      this.entries.delete(folder);
      this.untracked.push(folder);
    } else {
      this.mount(git, commit);
      this.untracked.push(join(folder, ".git"));
    }

    if (commit === undefined) {
      this.missingSubmodules.push(folder);
    }
  }

  private isKept(path: string): boolean {
    return isWithin(this.top, path) && !this.untracked.some((folder) => isWithin(folder, path));
  }

  /** A path without links, or undefined where nothing is. */
  private follow(path: string, links = 0): string | undefined {
    if (isWithin(path, this.top)) {
      return path;
    }

    if (!this.realPaths.has(path)) {
      const folder = dirname(path) === path ? path : this.follow(dirname(path), links);
      this.realPaths.set(path, folder && this.step(join(folder, basename(path)), links));
    }

    return this.realPaths.get(path);
  }

  /** Follows the last part of a path. */
  private step(path: string, links: number): string | undefined {
    this.enter(dirname(path));
    if (links > MOST_LINKS) {
      return undefined;
    }

    if (!this.isKept(path)) {
      const real = DISK.status(path) && DISK.realPath(path);
      return real !== undefined && this.isKept(real) ? this.follow(real, links + 1) : real;
    }

    const entry = this.entries.get(path);
    if (entry?.kind === "link") {
      return this.follow(resolve(dirname(path), this.contentOf(entry).toString()), links + 1);
    }

    const leadsToDisk = (): boolean => this.untracked.some((folder) => isWithin(path, folder));
    return entry !== undefined || leadsToDisk() ? path : undefined;
  }

  private contentOf(wanted: Entry): Buffer {
    if (wanted.content === undefined) {
      const batch = this.batchFor(wanted);
      const contents = wanted.git.contentsOf(batch.map(({ object }) => object));
      for (const entry of batch) {
        entry.content = contents.get(entry.object);
      }
    }

    if (wanted.content === undefined) {
      throw new Error("the repository lacks its content");
    }

    return wanted.content;
  }

  /** An entry and the unread ones like it: who reads one source will read the others. */
  private batchFor(wanted: Entry): Entry[] {
    const isAlike = ({ git, kind, path }: Entry): boolean =>
      git === wanted.git &&
      kind === wanted.kind &&
      (kind === "link" || extensionOf(path) === extensionOf(wanted.path));

    const alike = [...this.entries.values()].filter((each) => !each.content && isAlike(each));
    const start = alike.indexOf(wanted);
    let bytes = 0;

    return [...alike.slice(start), ...alike.slice(0, start)].filter(
      (entry) => (bytes += entry.size) <= BATCH_BYTES || entry === wanted,
    );
  }
}
