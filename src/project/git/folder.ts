import { join, resolve, sep } from "node:path";
import { decode } from "../decode.js";
import type { FileSystem } from "../file-system.js";

const COMMIT = /^[\da-f]{40}(?:[\da-f]{24})?$/;

/** The text of one of git's own files. Git passes over those that it cannot read, too. */
export function textIfAny(files: FileSystem, path: string): string | undefined {
  try {
    const decoded = files.status(path)?.kind === "file" ? decode(files.read(path)) : undefined;
    return decoded !== undefined && "text" in decoded ? decoded.text : undefined;
  } catch {
    return undefined;
  }
}

/** Where git keeps what it knows of the work tree at `top`: see gitrepository-layout(5). */
export class GitFolder {
  /** What belongs to this work tree alone, and what all of the repository's share. */
  readonly own: string;
  readonly shared: string;

  constructor(
    private readonly files: FileSystem,
    top: string,
  ) {
    // In a submodule or a linked work tree, `.git` is a file that says where the repository is.
    const pointer = /^gitdir: *(.+)/.exec(textIfAny(files, join(top, ".git")) ?? "")?.[1];
    this.own = resolve(top, pointer?.trim() ?? ".git");
    this.shared = resolve(this.own, textIfAny(files, join(this.own, "commondir"))?.trim() ?? ".");
  }

  sharedText(name: string): string | undefined {
    return textIfAny(this.files, join(this.shared, name));
  }

  /** For a submodule, the commit that is checked out. */
  pinnedCommit(): string | undefined {
    if (!this.own.includes(`${sep}modules${sep}`)) {
      return undefined;
    }

    const head = textIfAny(this.files, join(this.own, "HEAD"))?.trim() ?? "";
    const branch = /^ref: (refs\/\S+)$/.exec(head)?.[1];
    const commit = branch === undefined ? head : this.commitOf(branch);
    return COMMIT.test(commit) ? commit : undefined;
  }

  private commitOf(branch: string): string {
    const packed = this.sharedText("packed-refs")?.split("\n");
    const line = this.sharedText(branch) ?? packed?.find((each) => each.endsWith(` ${branch}`));
    return line?.split(/\s/)[0] ?? "";
  }
}
