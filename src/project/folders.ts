import { basename } from "node:path";
import type { Settings } from "../model/project.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import { causeOf, type FileSystem } from "./file-system.js";
import { Ignoring } from "./git/ignoring.js";
import { isSignature } from "./loader.js";
import { extensionOf, pathFrom } from "./paths.js";
import { filesUnder, type FolderFilter } from "./walk.js";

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

  filesUnder(top: string): string[] {
    return filesUnder(this.files, top, {
      filter: this.filterOf(this.ignoringOf(top)),
      followsLinks: true,
      onUnreadable: (folder, error) => this.reportUnreadable(folder, error),
      onMissing: (path) => this.warnIfNotUtf8(path),
    });
  }

  private filterOf(ignoring: Ignoring): FolderFilter {
    return {
      leavesOut: (path, isFolder) =>
        this.isOutput(path, isFolder) || this.excludes(path) || ignoring.leavesOut(path, isFolder),
      inside: (folder) => this.filterOf(ignoring.inside(folder)),
    };
  }

  private isOutput(path: string, isFolder: boolean): boolean {
    return basename(path) === "_sigdoc" || (isFolder && path === this.settings.out);
  }

  private reportUnreadable(folder: string, error: unknown): void {
    const message = `cannot read the folder \`${pathFrom(this.settings.cwd, folder)}\`: ${causeOf(error)}`;
    this.report({ severity: "error", code: "unreadable-file", message });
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
