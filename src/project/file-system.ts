import { readFileSync, readdirSync, realpathSync, statSync } from "node:fs";

export interface FileStatus {
  /** A device, pipe or socket is `other`, and is never read. */
  readonly kind: "file" | "folder" | "other";
  readonly size: number;
}

/** Where inputs come from: the disk, or a git revision. Paths are absolute, and links are followed. */
export interface FileSystem {
  /** It holds only what git tracks, so no ignore rule has a say. */
  readonly isAllTracked?: boolean;
  /** Undefined where nothing is, or a link leads nowhere. */
  status(path: string): FileStatus | undefined;
  /** These three throw if the system refuses. */
  read(path: string): Uint8Array;
  list(folder: string): string[];
  realPath(path: string): string;
}

export const DISK: FileSystem = {
  status(path) {
    try {
      const status = statSync(path, { throwIfNoEntry: false });
      if (status === undefined) {
        return undefined;
      }

      const kind = status.isFile() ? "file" : status.isDirectory() ? "folder" : "other";
      return { kind, size: status.size };
    } catch {
      // A loop of links, a name too long, or a file where a folder should be.
      return undefined;
    }
  },
  read: (path) => readFileSync(path),
  list: (folder) => readdirSync(folder),
  realPath: (path) => realpathSync.native(path),
};

const CAUSES: ReadonlyMap<unknown, string> = new Map([
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["ENOENT", "no such file or folder"],
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk quota is used up"],
  ["EFBIG", "the file is larger than the system allows"],
  ["EROFS", "the file system is read-only"],
  ["ENOTDIR", "a part of the path is not a folder"],
  ["EEXIST", "a file is in the way"],
  ["EISDIR", "it is a folder"],
  ["ELOOP", "symbolic links form a loop"],
  ["ENAMETOOLONG", "the name is too long"],
]);

/** Why the system refused, in words. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) {
    return String(error);
  }

  return CAUSES.get("code" in error ? error.code : undefined) ?? error.message;
}
