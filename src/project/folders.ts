import { join } from "node:path";
import type { Ignoring } from "./git/ignoring.js";
import type { Settings } from "../model/project.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import { type FileSystem, causeOf } from "./file-system.js";
import { isSignature } from "./loader.js";
import { compareNames, extensionOf, isWithin, pathFrom } from "./paths.js";

/** People write globs as Windows writes paths, or with slashes around them as for git. */
function plainGlob(glob: string): string {
  return glob.replace(/\\(?=[\p{L}\p{N}_*]|$)/gu, "/").replace(/^\/+|\/+$/g, "");
}

/** Lists the files under input folders, without those that nobody means to publish. */
export class FolderWalker {
  private constructor(
    private readonly files: FileSystem,
    private readonly settings: Settings,
    private readonly report: (diagnostic: Diagnostic) => void,
    private readonly ignoringOf: (input: string) => Ignoring,
    private readonly excludes: (path: string) => boolean,
  ) {}

  static async create(
    files: FileSystem,
    settings: Settings,
    report: (diagnostic: Diagnostic) => void,
  ): Promise<FolderWalker> {
    const { Ignoring } = await import("./git/ignoring.js");
    const globs = settings.exclude.map(plainGlob).filter((glob) => glob !== "");
    const matches =
      globs.length === 0 ? () => false : (await import("picomatch")).default(globs, { dot: true });

    const excludes = (path: string): boolean =>
      matches(pathFrom(settings.excludeFrom ?? settings.cwd, path));
    return new FolderWalker(
      files,
      settings,
      report,
      (input) => Ignoring.of(files, input),
      excludes,
    );
  }

  /** In each folder, its files by name, then its folders. Links to folders come last of all. */
  filesUnder(top: string): string[] {
    const found: string[] = [];
    const visited = new Set<string>();
    const linked = [{ folder: top, ignoring: this.ignoringOf(top) }];

    const visit = (folder: string, ignoring: Ignoring): void => {
      const real = this.files.realPath(folder);
      const names = visited.has(real) ? [] : this.namesIn(folder);
      visited.add(real);

      const folders: string[] = [];
      for (const name of names) {
        const path = join(folder, name);
        const kind = this.files.status(path)?.kind;
        const isNoInput =
          kind === "folder" && (name === "node_modules" || path === this.settings.out);
        if (isNoInput || this.excludes(path) || ignoring.leavesOut(path, kind === "folder")) {
          continue;
        }

        if (kind === "file") {
          found.push(path);
        } else if (kind === undefined) {
          this.warnIfNotUtf8(path);
        } else if (kind === "folder") {
          const isLink = this.files.realPath(path) !== join(real, name);
          if (isLink) {
            linked.push({ folder: path, ignoring: ignoring.inside(path) });
          } else {
            folders.push(path);
          }
        }
      }

      for (const inner of folders) {
        visit(inner, ignoring.inside(inner));
      }
    };

    for (const { folder, ignoring } of linked) {
      // A link to a folder above the input would bring in all that lies around the input.
      if (folder === top || !isWithin(this.files.realPath(folder), this.files.realPath(top))) {
        visit(folder, ignoring);
      }
    }

    return found;
  }

  private namesIn(folder: string): string[] {
    try {
      const names = this.files.list(folder);
      return names.filter((name) => !name.startsWith(".") && name !== "_sigdoc").sort(compareNames);
    } catch (error) {
      const message = `cannot read the folder \`${pathFrom(this.settings.cwd, folder)}\`: ${causeOf(error)}`;
      this.report({ severity: "error", code: "unreadable-file", message });
      return [];
    }
  }

  /** Node gives such a name with a replacement character, and can then open nothing by it. */
  private warnIfNotUtf8(path: string): void {
    const mayBeInput = isSignature(path) || ["", ".cfg", ".md"].includes(extensionOf(path));
    if (path.includes("\uFFFD") && mayBeInput) {
      const message = `\`${pathFrom(this.settings.cwd, path)}\` is not read, because its name is not UTF-8; rename it`;
      this.report({ severity: "warning", code: "unreadable-file", message });
    }
  }
}
