import { siteUrl } from "../html/url.js";
import { DISK } from "../project/file-system.js";
import { pathFrom, repositoryOf } from "../project/paths.js";
import { type Remote, remoteOf } from "./git-remote.js";

/** Both have hosts for SSH alone, and people with two accounts use names like `github.com-work`. */
const PUBLIC_HOST = /^(?:www\.|ssh\.|altssh\.)?(git(?:hub|lab)\.com)(?:-\w+)?$/;

/** An institution's own GitLab, such as `gitlab.example.org`. */
const OWN_GITLAB = /^gitlab\.(?!com\.)[a-z\d-]+(\.[a-z\d-]+)+(:\d+)?$/;

/**
 * Where a repository's files are shown. `HEAD` is the default branch to both hosts. A commit or
 * the current branch would change every page when no source has changed.
 */
function filesUrlOf({ host, path }: Remote): string | undefined {
  const site = PUBLIC_HOST.exec(host)?.[1] ?? OWN_GITLAB.exec(host)?.[0];
  const route = site === "github.com" ? "blob" : "-/blob";
  return site && `https://${site}/${path.join("/")}/${route}/HEAD/`;
}

/** The `--source-url` that the git remote gives for paths from `root`, if its host is known. */
export function derivedSourceUrl(root: string): string | undefined {
  const folder = DISK.realPath(root);
  const top = repositoryOf(DISK, folder);
  const remote = top === undefined ? undefined : remoteOf(top);
  const files = remote && filesUrlOf(remote);
  if (top === undefined || files === undefined) {
    return undefined;
  }

  const way = pathFrom(top, folder);
  return `${files}${way === "" ? "" : `${siteUrl(way)}/`}{path}#L{line}`;
}
