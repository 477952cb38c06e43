import { dirname, join } from "node:path";
import type { Ignore } from "ignore";
import type { Settings } from "../model/project.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import { decode } from "./decode.js";
import { type FileSystem, causeOf } from "./file-system.js";
import { compareNames, isWithin, pathFrom, repositoryOf } from "./paths.js";

/** The rules of one `.gitignore`, which speak of paths from its folder. */
interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

/** The last rule that speaks of a path decides, and a deeper file comes later. */
function isIgnored(ignoreFiles: readonly IgnoreFile[], path: string, isFolder: boolean): boolean {
  for (const { folder, rules } of ignoreFiles.toReversed()) {
    const { ignored, unignored } = rules.test(pathFrom(folder, path) + (isFolder ? "/" : ""));
    if (ignored || unignored) {
      return ignored;
    }
  }

  return false;
}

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
    private readonly createRules: () => Ignore,
    private readonly excludes: (path: string) => boolean,
  ) {}

  static async create(
    files: FileSystem,
    settings: Settings,
    report: (diagnostic: Diagnostic) => void,
  ): Promise<FolderWalker> {
    const { default: ignore } = await import("ignore");
    const globs = settings.exclude.map(plainGlob).filter((glob) => glob !== "");
    const matches =
      globs.length === 0 ? () => false : (await import("picomatch")).default(globs, { dot: true });

    const createRules = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });
    const excludes = (path: string): boolean =>
      matches(pathFrom(settings.excludeFrom ?? settings.cwd, path));
    return new FolderWalker(files, settings, report, createRules, excludes);
  }

  /** In each folder, its files by name, then its folders. Links to folders come last of all. */
  filesUnder(top: string): string[] {
    const found: string[] = [];
    const visited = new Set<string>();
    const linked = [{ folder: top, ignoreFiles: this.rulesAbove(top) }];

    const visit = (folder: string, outer: readonly IgnoreFile[]): void => {
      const real = this.files.realPath(folder);
      const names = visited.has(real) ? [] : this.namesIn(folder);
      visited.add(real);

      const ignoreFiles = [...outer, ...this.rulesIn(folder, ".gitignore")];
      const folders: string[] = [];
      for (const name of names) {
        const path = join(folder, name);
        const kind = this.files.status(path)?.kind;
        if (this.excludes(path) || isIgnored(ignoreFiles, path, kind === "folder")) {
          continue;
        }

        if (kind === "file") {
          found.push(path);
        } else if (kind === "folder" && name !== "node_modules" && path !== this.settings.out) {
          const isLink = this.files.realPath(path) !== join(real, name);
          if (isLink) {
            linked.push({ folder: path, ignoreFiles });
          } else {
            folders.push(path);
          }
        }
      }

      for (const inner of folders) {
        visit(inner, ignoreFiles);
      }
    };

    for (const { folder, ignoreFiles } of linked) {
      // A link to a folder above the input would bring in all that lies around the input.
      if (folder === top || !isWithin(this.files.realPath(folder), this.files.realPath(top))) {
        visit(folder, ignoreFiles);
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

  /** The rules from the repository's top down to a folder. An input that they ignore is exempt. */
  private rulesAbove(folder: string): IgnoreFile[] {
    const repository = repositoryOf(this.files, folder);
    if (repository === undefined) {
      return [];
    }

    const above: IgnoreFile[] = [];
    for (let at = folder; at !== repository;) {
      at = dirname(at);
      above.unshift(...this.rulesIn(at, ".gitignore"));
    }

    const all = [...this.rulesIn(repository, ".git/info/exclude"), ...above];
    return folder !== repository && isIgnored(all, folder, true) ? [] : all;
  }

  private rulesIn(folder: string, name: string): IgnoreFile[] {
    const path = join(folder, name);
    if (this.files.status(path)?.kind !== "file") {
      return [];
    }

    try {
      const decoded = decode(this.files.read(path));
      return "text" in decoded ? [{ folder, rules: this.createRules().add(decoded.text) }] : [];
    } catch {
      // Git passes over an ignore file that it cannot read, too.
      return [];
    }
  }
}
