import { join, relative, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import type { FileSystem } from "../file-system.js";
import { pathFrom, repositoryOf } from "../paths.js";
import { excludesFileOf } from "./config.js";
import { GitFolder, textIfAny } from "./folder.js";
import { trackedPaths } from "./tracked.js";

/** The rules of one file, which speak of paths from a folder. */
interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

function createRules(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

function rulesOf(files: FileSystem, folder: string, path: string): IgnoreFile[] {
  const text = files.isAllTracked ? undefined : textIfAny(files, path);
  return text === undefined ? [] : [{ folder, rules: createRules().add(text) }];
}

/** Which entries of one folder git would leave out: those that a rule ignores and it does not track. */
export class Ignoring {
  private constructor(
    private readonly files: FileSystem,
    private readonly ignoreFiles: readonly IgnoreFile[],
    private readonly isTracked: (path: string) => boolean,
    /** The folder is ignored, and is entered only for what is tracked in it. */
    private readonly ignoresAll = false,
  ) {}

  /** For an input folder. One that is itself ignored is exempt from the rules above it. */
  static of(files: FileSystem, input: string): Ignoring {
    const top = repositoryOf(files, input) ?? input;
    const outside = new Ignoring(files, [], () => false);
    let ignoring = outside.inside(top);
    let folder = top;

    for (const name of top === input ? [] : relative(top, input).split(sep)) {
      folder = join(folder, name);
      ignoring = ignoring.inside(folder);
    }

    return ignoring.ignoresAll
      ? new Ignoring(files, [], ignoring.isTracked).inside(input)
      : ignoring;
  }

  leavesOut(path: string, isFolder: boolean): boolean {
    return this.matches(path, isFolder) && !this.isTracked(path);
  }

  inside(folder: string): Ignoring {
    const { files, isTracked } = this;
    const own = (): IgnoreFile[] => rulesOf(files, folder, join(folder, ".gitignore"));

    // A repository inside another has rules of its own alone.
    if (files.status(join(folder, ".git")) !== undefined) {
      const git = new GitFolder(files, folder);
      const paths = [excludesFileOf(files, git, folder), join(git.shared, "info/exclude")];
      const outer = paths.flatMap((path) => rulesOf(files, folder, path));
      let tracked: Set<string> | undefined;
      return new Ignoring(files, [...outer, ...own()], (path) =>
        (tracked ??= trackedPaths(files, git, folder)).has(path),
      );
    }

    return this.matches(folder, true)
      ? new Ignoring(files, [], isTracked, true)
      : new Ignoring(
          files,
          [...this.ignoreFiles.map((each) => admitting(each, folder)), ...own()],
          isTracked,
        );
  }

  /** The last rule that speaks of a path decides, and a deeper file comes later. */
  private matches(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.ignoreFiles.toReversed()) {
      const { ignored, unignored } = rules.test(pathFrom(folder, path) + (isFolder ? "/" : ""));
      if (ignored || unignored) {
        return ignored;
      }
    }

    return this.ignoresAll;
  }
}

/** Rules that ignore a folder ignore all in it, unless they are told that a deeper file let it in. */
function admitting(file: IgnoreFile, inner: string): IgnoreFile {
  const { folder, rules } = file;
  const way = `${pathFrom(folder, inner)}/`;
  return rules.ignores(way)
    ? {
        folder,
        rules: createRules()
          .add(rules)
          .add(`!/${way.replace(/[\\*?[\]]/g, "\\$&")}`),
      }
    : file;
}
