import { lstatSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { DISK } from "../project/file-system.js";
import { isHidden, isWithin, pathFrom, repositoryOf } from "../project/paths.js";

export function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Where a path leads, though its last parts may not exist yet. Undefined for a broken link. */
function destinationOf(path: string): string | undefined {
  const missing: string[] = [];
  let at = path;
  while (DISK.status(at) === undefined && dirname(at) !== at) {
    if (isLink(at)) {
      return undefined;
    }

    missing.push(basename(at));
    at = dirname(at);
  }

  return join(DISK.realPath(at), missing.reverse().join("/"));
}

/**
 * The project around a folder: its git repository, or else the folder. What a repository holds may
 * come from a stranger's pull request, so it gets no say over anything outside.
 * Each method returns why a path will not do, or undefined if it will.
 */
export class Boundary {
  private readonly top: string;

  constructor(folder: string) {
    const top = repositoryOf(DISK, folder) ?? folder;
    this.top = destinationOf(top) ?? top;
  }

  /** Whether a path reads as that of an ordinary file of the project, wherever it may lead. */
  seemsToHold(path: string): boolean {
    return isWithin(this.top, path) && !isHidden(`${pathFrom(this.top, path)}/`);
  }

  faultOfPlace(path: string): string | undefined {
    return this.faultOf(
      path,
      (way) => /(^|\/)\.git(\/|$)/i.test(way),
      "leads into git's own files",
    );
  }

  /** Hidden files hold secrets, and the settings of other programs. */
  faultOfFile(path: string): string | undefined {
    return this.faultOf(path, isHidden, "leads to a hidden file");
  }

  /** The same for a folder whose files are published: any of them could be a link. */
  faultOfFolder(top: string): string | undefined {
    const visited = new Set<string>();
    const paths = [top];

    for (const path of paths) {
      const isFolder = DISK.status(path)?.kind === "folder";
      const fault = this.faultOfFile(isFolder ? join(path, "file") : path);
      if (fault !== undefined) {
        return path === top ? fault : `holds \`${pathFrom(top, path)}\`, which ${fault}`;
      }

      if (isFolder && !visited.has(DISK.realPath(path))) {
        visited.add(DISK.realPath(path));
        for (const name of DISK.list(path)) {
          // The likes of `.DS_Store` are no reason to refuse a folder.
          if (!name.startsWith(".") || isLink(join(path, name))) {
            paths.push(join(path, name));
          }
        }
      }
    }

    return undefined;
  }

  private faultOf(
    path: string,
    isBarred: (way: string) => boolean,
    fault: string,
  ): string | undefined {
    const real = destinationOf(path);
    if (real === undefined) {
      return "leads through a broken symbolic link";
    }

    if (!isWithin(this.top, real)) {
      return "leads outside the project";
    }

    return isBarred(pathFrom(this.top, real)) ? fault : undefined;
  }
}
