import { dirname } from "node:path";
import type { Project, Settings } from "../model/project.js";
import { DISK, type FileSystem } from "../project/file-system.js";
import { isWithin, pathFrom, repositoryOf } from "../project/paths.js";
import { type ReadOptions, readProject } from "../project/project.js";
import { NothingToRead } from "../project/units.js";
import { type Diagnostic, FatalError, quote } from "../syntax/diagnostic.js";
import { Git } from "./git.js";
import { RevisionFiles } from "./revision-files.js";
import { workTreeOf } from "./sparse-files.js";

/** A project then and now. Either is undefined if it had no signature at that time. */
export interface Revisions {
  readonly commit: string;
  readonly before: Project | undefined;
  readonly after: Project | undefined;
  /** What may make the comparison incomplete. */
  readonly warnings: readonly Diagnostic[];
}

function repositoryOfInput(input: string, cwd: string): string {
  let existing = input;
  while (DISK.status(existing) === undefined && dirname(existing) !== existing) {
    existing = dirname(existing);
  }

  const top = repositoryOf(DISK, DISK.realPath(existing));
  if (top === undefined) {
    const shown = input === cwd ? "the current folder" : `\`${pathFrom(cwd, input)}\``;
    throw new FatalError(`${shown} is not in a git repository, so there is no revision to compare`);
  }

  return top;
}

function commitOf(git: Git, revision: string): string {
  const commit = git.findCommit(revision);
  if (commit !== undefined) {
    return commit;
  }

  let advice = "name a branch, a tag or a commit";
  if (revision.includes("..")) {
    advice = "name one revision, which is compared with the work tree";
  } else if (git.findCommit("HEAD") === undefined) {
    advice = "the repository has no commit yet";
  } else if (git.isShallow()) {
    advice = "this clone is shallow, so fetch more of the history";
  }

  throw new FatalError(`git knows no revision ${quote(revision)}: ${advice}`);
}

/** Reads those of the inputs that exist. If there is nothing to read, it returns why. */
async function readExisting(
  settings: Settings,
  how: ReadOptions & { readonly files: FileSystem },
): Promise<Project | NothingToRead> {
  const inputs = settings.inputs.filter((input) => how.files.status(input) !== undefined);

  try {
    return await readProject({ ...settings, inputs }, how);
  } catch (error) {
    if (error instanceof NothingToRead) {
      return error;
    }

    throw error;
  }
}

function warningsOf(before: Project | undefined, files: RevisionFiles, cwd: string): Diagnostic[] {
  const messages = files.missingSubmodules.map(
    (folder) =>
      `the submodule \`${pathFrom(cwd, folder)}\` lacks its commit of that revision, so its own changes are not shown; if it is shallow, fetch more of its history`,
  );

  const error = before?.diagnostics.find(({ severity }) => severity === "error");
  if (error !== undefined) {
    const file = error.place && ` in \`${pathFrom(cwd, error.place.source.path)}\``;
    messages.push(
      `that revision has errors, so its declarations may be read wrongly; the first is${file ?? ""}: ${error.message}`,
    );
  }

  return messages.map((message) => ({ severity: "warning", code: "revision", message }));
}

/** Reads the inputs from the disk and from a revision, both with today's settings. */
export async function readRevisions(
  settings: Settings,
  revision: string,
  how: ReadOptions = {},
): Promise<Revisions> {
  const { cwd, inputs, libraries, root } = settings;
  const [top = cwd, other] = new Set(inputs.map((input) => repositoryOfInput(input, cwd)));
  if (other !== undefined && !isWithin(top, other)) {
    throw new FatalError("the inputs are in several git repositories: compare one at a time");
  }

  const git = new Git(top);
  const commit = commitOf(git, revision);
  const files = new RevisionFiles(git, commit);
  const isThere = (path: string): boolean => files.status(path) !== undefined;

  // A library that a package manager installs is in no revision, and the same to both.
  for (const library of libraries.filter((each) => !isThere(each) && git.ignores(each))) {
    files.leaveToDisk(library);
  }

  const missing = inputs.find((input) => !isThere(input) && DISK.status(input) === undefined);
  if (missing !== undefined) {
    throw new FatalError(`cannot read \`${pathFrom(cwd, missing)}\`: no such file or folder`);
  }

  const now = await readExisting(settings, { ...how, files: workTreeOf(git) });
  const then = await readExisting(
    {
      ...settings,
      libraries: libraries.filter(isThere),
      root: root && isThere(root) ? root : undefined,
    },
    { ...how, files },
  );
  if (now instanceof NothingToRead && then instanceof NothingToRead) {
    throw now;
  }

  const before = then instanceof NothingToRead ? undefined : then;
  const after = now instanceof NothingToRead ? undefined : now;
  return { commit, before, after, warnings: warningsOf(before, files, cwd) };
}
