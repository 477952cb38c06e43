import { basename, join } from "node:path";
import type { FileSystem } from "./file-system.js";
import { compareNames, isWithin } from "./paths.js";

/** Which entries of one folder a walk passes over. */
export interface FolderFilter {
  leavesOut(path: string, isFolder: boolean): boolean;
  inside(folder: string): FolderFilter;
}

export interface WalkOptions {
  readonly filter?: FolderFilter;
  /** Whether to enter links to folders. A link to a file counts as a file either way. */
  readonly followsLinks?: boolean;
  readonly onUnreadable?: (folder: string, error: unknown) => void;
  /** A folder lists this, but nothing can be opened by its name. */
  readonly onMissing?: (path: string) => void;
}

interface Folder {
  readonly path: string;
  readonly real: string;
  readonly filter: FolderFilter | undefined;
}

/**
 * The files under a folder, without hidden ones and those in `node_modules`. In each folder come
 * its files by name, then its folders. Links to folders come last of all.
 */
export function filesUnder(files: FileSystem, top: string, options: WalkOptions = {}): string[] {
  return new Walk(files, options).from(top);
}

class Walk {
  private readonly found: string[] = [];
  private readonly visited = new Set<string>();
  private readonly links: Folder[] = [];

  constructor(
    private readonly files: FileSystem,
    private readonly options: WalkOptions,
  ) {}

  from(top: string): string[] {
    const real = this.realPathOf(top);
    if (real === undefined) {
      return [];
    }

    this.visit({ path: top, real, filter: this.options.filter });

    for (const link of this.options.followsLinks ? this.links : []) {
      // A link to a folder above the top would bring in all that lies around it.
      if (!isWithin(link.real, real)) {
        this.visit(link);
      }
    }

    return this.found;
  }

  private visit(folder: Folder): void {
    if (this.visited.has(folder.real)) {
      return;
    }

    this.visited.add(folder.real);

    const inner: Folder[] = [];
    for (const name of this.namesIn(folder.path)) {
      const path = join(folder.path, name);
      const kind = this.files.status(path)?.kind;
      const isFolder = kind === "folder";
      if ((isFolder && name === "node_modules") || folder.filter?.leavesOut(path, isFolder)) {
        continue;
      }

      if (kind === "file") {
        this.found.push(path);
      } else if (kind === undefined) {
        this.options.onMissing?.(path);
      } else if (isFolder) {
        this.postpone(path, folder, inner);
      }
    }

    for (const each of inner) {
      this.visit(each);
    }
  }

  /** Puts a folder among its parent's `inner` ones, or among the links if it is one. */
  private postpone(path: string, parent: Folder, inner: Folder[]): void {
    const real = this.realPathOf(path);
    if (real !== undefined) {
      const isLink = real !== join(parent.real, basename(path));
      const queue = isLink ? this.links : inner;
      queue.push({ path, real, filter: parent.filter?.inside(path) });
    }
  }

  private namesIn(folder: string): string[] {
    const names = this.attempt(folder, () => this.files.list(folder)) ?? [];
    return names.filter((name) => !name.startsWith(".")).sort(compareNames);
  }

  private realPathOf(folder: string): string | undefined {
    return this.attempt(folder, () => this.files.realPath(folder));
  }

  private attempt<Result>(folder: string, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      this.options.onUnreadable?.(folder, error);
      return undefined;
    }
  }
}
