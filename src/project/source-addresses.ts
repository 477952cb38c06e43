import { dirname } from "node:path";
import type { Settings, SourceAddress } from "../model/project.js";
import type { FileSystem } from "./file-system.js";
import { GitFolder } from "./git/folder.js";
import { type Remote, remoteOf } from "./git/remote.js";
import { isWithin, pathFrom, repositoryOf } from "./paths.js";

/** Both have hosts for SSH alone, and people with two accounts use names like `github.com-work`. */
const PUBLIC_HOST = /^(?:www\.|ssh\.|altssh\.)?(git(?:hub|lab)\.com)(?:-\w+)?$/;

/** An institution's own GitLab, such as `gitlab.example.org`. */
const OWN_GITLAB = /^gitlab\.(?!com\.)[a-z\d-]+(\.[a-z\d-]+)+(:\d+)?$/;

/** The `--source-url` for paths from a repository's top, if its host is known. */
function templateOf({ host, path }: Remote, revision: string): string | undefined {
  const site = PUBLIC_HOST.exec(host)?.[1] ?? OWN_GITLAB.exec(host)?.[0];
  const route = site === "github.com" ? "blob" : "-/blob";
  return site && `https://${site}/${path.join("/")}/${route}/${revision}/{path}#L{line}`;
}

/**
 * Says where each file's source is shown. Git stores a symbolic link as a link and a submodule as a
 * commit, so no path on a host leads through either: a file is named where it really lies.
 */
export class SourceAddresses {
  private readonly byFile = new Map<string, SourceAddress | undefined>();
  private readonly templates = new Map<string, string | undefined>();
  private readonly realRoot: string;
  private readonly top: string | undefined;

  constructor(
    private readonly files: FileSystem,
    private readonly root: string,
    private readonly given: Settings["sourceUrl"],
  ) {
    this.realRoot = this.realPathOf(root);
    this.top = repositoryOf(files, this.realRoot);

    // A preview watches what a build has read, so it learns of a new remote before any page is made.
    if (this.top !== undefined && given === undefined) {
      this.templateFor(this.top);
    }
  }

  of(file: string): SourceAddress | undefined {
    if (!this.byFile.has(file)) {
      this.byFile.set(file, this.find(file));
    }

    return this.byFile.get(file);
  }

  private find(file: string): SourceAddress | undefined {
    const { given, root, realRoot } = this;
    if (given === false || !isWithin(root, file)) {
      return undefined;
    }

    const real = this.realPathOf(file);
    const top = repositoryOf(this.files, dirname(real));
    const isDerived = given === undefined || (this.top !== undefined && top !== this.top);
    const template = top !== undefined && isDerived ? this.templateFor(top) : undefined;
    if (top !== undefined && template !== undefined) {
      return { template, path: pathFrom(top, real) };
    }

    const path = isWithin(realRoot, real) ? pathFrom(realRoot, real) : pathFrom(root, file);
    return given === undefined ? undefined : { template: given, path };
  }

  /**
   * `HEAD` is the default branch to both hosts. The project's commit or branch would change every
   * page when no source has changed. But a submodule's default branch has moved on from what is read.
   */
  private templateFor(top: string): string | undefined {
    if (!this.templates.has(top)) {
      const remote = remoteOf(this.files, top);
      const pinned = top === this.top ? undefined : new GitFolder(this.files, top).pinnedCommit();
      this.templates.set(top, remote && templateOf(remote, pinned ?? "HEAD"));
    }

    return this.templates.get(top);
  }

  private realPathOf(path: string): string {
    try {
      return this.files.realPath(path);
    } catch {
      return path;
    }
  }
}
