import { spawnSync } from "node:child_process";
import { causeOf } from "../project/file-system.js";
import { FatalError, quote } from "../syntax/diagnostic.js";

/** A line of `git ls-tree`. A `submodule` entry's object is a commit of another repository. */
export interface TreeEntry {
  readonly kind: "file" | "link" | "folder" | "submodule";
  readonly object: string;
  readonly size: number;
  /** From the repository's top, with forward slashes. */
  readonly path: string;
}

const KINDS_BY_MODE = new Map<string, TreeEntry["kind"]>([
  ["040000", "folder"],
  ["120000", "link"],
  ["160000", "submodule"],
]);

interface Answer {
  readonly isSuccess: boolean;
  readonly output: Buffer;
  readonly complaint: string;
}

/** The questions that a diff asks of one repository. None of them changes anything. */
export class Git {
  constructor(readonly top: string) {}

  /** The commit that a revision names, if there is one. */
  findCommit(revision: string): string | undefined {
    const question = ["rev-parse", "--verify", "--quiet", "--end-of-options"];
    const { isSuccess, output, complaint } = this.ask([...question, `${revision}^{commit}`]);
    if (complaint.startsWith("fatal:")) {
      throw new FatalError(`git cannot look up ${quote(revision)}: ${complaint}`);
    }

    const commit = output.toString().trim();
    return isSuccess && /^[\da-f]+$/.test(commit) ? commit : undefined;
  }

  isShallow(): boolean {
    return this.ask(["rev-parse", "--is-shallow-repository"]).output.toString().trim() === "true";
  }

  ignores(path: string): boolean {
    return this.ask(["check-ignore", "--quiet", "--", path]).isSuccess;
  }

  /** The files that a sparse checkout leaves off the disk, from the repository's top. */
  skippedFiles(): string[] {
    const listing = this.demand(["-c", "core.fsmonitor=false", "ls-files", "-t", "-z"]).toString();
    return listing.split("\0").flatMap((line) => (line.startsWith("S ") ? line.slice(2) : []));
  }

  /** Every entry of a commit, each folder before what it holds. */
  entriesOf(commit: string): TreeEntry[] {
    const listing = this.demand(["ls-tree", "-r", "-t", "-l", "-z", "--full-tree", commit]);
    const lines = listing.toString().matchAll(/(\d+) \w+ (\w+) +(\S+)\t([^\0]+)\0/g);

    return Array.from(lines, ([, mode = "", object = "", size, path = ""]) => ({
      kind: KINDS_BY_MODE.get(mode) ?? "file",
      object,
      size: Number(size) || 0,
      path,
    }));
  }

  /** The bytes of many objects, from one process. One that the repository lacks is left out. */
  contentsOf(objects: readonly string[]): Map<string, Buffer> {
    const output = this.demand(["cat-file", "--batch"], `${objects.join("\n")}\n`);
    const contents = new Map<string, Buffer>();

    // git-cat-file(1): `OBJECT TYPE SIZE`, a newline, the bytes and a newline; or `OBJECT missing`.
    let at = 0;
    for (const object of objects) {
      const start = output.indexOf("\n", at) + 1;
      const size = output.toString("latin1", at, start).split(" ")[2];
      at = size === undefined ? start : start + Number(size) + 1;
      if (size !== undefined) {
        contents.set(object, output.subarray(start, at - 1));
      }
    }

    return contents;
  }

  private demand(question: readonly string[], input?: string): Buffer {
    const { isSuccess, output, complaint } = this.ask(question, input);
    if (!isSuccess) {
      throw new FatalError(`git cannot read the revision: ${complaint}`);
    }

    return output;
  }

  private ask(question: readonly string[], input = ""): Answer {
    // In a hook, git sets these for one repository, and they would mislead it in a submodule.
    const env = { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, LC_ALL: "C" };
    const result = spawnSync("git", question, { cwd: this.top, env, input, maxBuffer: Infinity });
    if (result.error !== undefined) {
      throw new FatalError(`a diff needs git, which cannot be run: ${causeOf(result.error)}`);
    }

    const [complaint = ""] = result.stderr.toString().split("\n");
    return { isSuccess: result.status === 0, output: result.stdout, complaint };
  }
}
