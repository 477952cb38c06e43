import { basename, dirname, join } from "node:path";
import { DISK, type FileStatus, type FileSystem, causeOf } from "../project/file-system.js";
import { LIMITS } from "../syntax/limits.js";

/** What editors leave beside a file while they save it. No such file is an input. */
const SCRATCH_NAME = /^\.|^#.*#$|~$|^4913$|___jb_(tmp|old)___$/;

/** A file's size matters only past the limit. Below it, the bytes tell if they were read. */
function statusKey(status: FileStatus | undefined): string {
  return `${status?.kind} ${(status?.size ?? 0) > LIMITS.fileBytes}`;
}

/**
 * The disk, with a record of all that one build asked of it. The build is out of date exactly when
 * one of the answers is, so this needs no time stamps, and no knowledge of what an input is.
 */
export class ObservedFiles implements FileSystem {
  /** Every path that was asked about, whether or not anything is there. */
  readonly paths = new Set<string>();
  private readonly listed = new Set<string>();
  /** For each question, in the order asked, whether its first answer still holds. */
  private readonly checks = new Map<string, () => boolean>();

  constructor(private readonly disk: FileSystem = DISK) {}

  status(path: string): FileStatus | undefined {
    return this.ask(
      "status",
      path,
      (then, now) => statusKey(then) === statusKey(now),
      () => this.disk.status(path),
    );
  }

  read(path: string): Uint8Array {
    return this.ask(
      "read",
      path,
      (then, now) => Buffer.compare(then, now) === 0,
      () => this.disk.read(path),
    );
  }

  list(folder: string): string[] {
    this.listed.add(folder);

    // Callers sort the list in place, so the key is made at once.
    const listing = (): { names: string[]; key: string } => {
      const names = this.disk.list(folder);
      const inputs = names.filter((name) => !this.isScratch(folder, name));
      return { names, key: inputs.sort().join("/") };
    };

    return this.ask("list", folder, (then, now) => then.key === now.key, listing).names;
  }

  /** A folder may hold inputs whatever its name, unless it is hidden. */
  private isScratch(folder: string, name: string): boolean {
    return (
      SCRATCH_NAME.test(name) &&
      (name.startsWith(".") || this.disk.status(join(folder, name))?.kind !== "folder")
    );
  }

  realPath(path: string): string {
    const real = this.ask(
      "realPath",
      path,
      (then, now) => then === now,
      () => this.disk.realPath(path),
    );
    this.paths.add(real);
    return real;
  }

  /** Makes the build depend on a file that it reads by other means, or on the files of a folder. */
  include(path: string, levels = 0): void {
    try {
      const kind = this.status(path)?.kind;
      if (kind === "file") {
        this.realPath(path);
        this.read(path);
      } else if (kind === "folder" && levels > 0) {
        for (const name of this.list(path).filter((each) => !this.isScratch(path, each))) {
          this.include(join(path, name), levels - 1);
        }
      }
    } catch {
      // The refusal is on record, and whoever needs the file reports it.
    }
  }

  /** A question whose answer has changed, if any has. `likely` is asked first. */
  firstChange(likely?: string): string | undefined {
    const questions = [...(likely === undefined ? [] : [likely]), ...this.checks.keys()];
    return questions.find((question) => !this.holds(question));
  }

  holds(question: string): boolean {
    return this.checks.get(question)?.() ?? true;
  }

  /** The folders in which a change could show: for a missing path, the nearest that exists. */
  folders(): Set<string> {
    // The search for a repository asks about `.git` in every folder up to the disk's root.
    const paths = [...this.paths].filter((path) => basename(path) !== ".git");
    const folders = new Set<string>();

    for (let folder of new Set([...this.listed, ...paths.map((path) => dirname(path))])) {
      while (this.disk.status(folder)?.kind !== "folder" && dirname(folder) !== folder) {
        folder = dirname(folder);
      }

      folders.add(folder);
    }

    return folders;
  }

  private ask<Answer>(
    question: string,
    path: string,
    isSame: (then: Answer, now: Answer) => boolean,
    ask: () => Answer,
  ): Answer {
    const key = `${question} ${path}`;
    const then = outcomeOf(ask);
    this.paths.add(path);

    if (!this.checks.has(key)) {
      this.checks.set(key, () => {
        const now = outcomeOf(ask);
        return "answer" in then
          ? "answer" in now && isSame(then.answer, now.answer)
          : "error" in now && causeOf(then.error) === causeOf(now.error);
      });
    }

    if ("error" in then) {
      throw then.error;
    }

    return then.answer;
  }
}

function outcomeOf<Answer>(ask: () => Answer): { answer: Answer } | { error: unknown } {
  try {
    return { answer: ask() };
  } catch (error) {
    return { error };
  }
}
