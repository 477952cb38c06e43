import type { FileSystem } from "../file-system.js";
import { entriesIn } from "./config.js";
import { GitFolder } from "./folder.js";

/** A remote's address without its user name and password, which never leave this file. */
export interface Remote {
  /** In lower case. It has a port only if that is a web server's. */
  readonly host: string;
  /** Such as `["owner", "repository"]`. */
  readonly path: readonly string[];
}

/** git-clone(1): `user@host:path`, where no slash comes before the colon. */
const SCP_FORM = /^(?:[^/]*@)?([^/:@]+):(?!\/\/)\/?(.*)$/;

export function parseRemote(address: string): Remote | undefined {
  const url = address.replace(SCP_FORM, "ssh://$1/$2");
  if (!URL.canParse(url)) {
    return undefined;
  }

  const { protocol, host, hostname, pathname } = new URL(url);
  const path = pathname
    .replace(/(\.git)?\/*$/, "")
    .split("/")
    .slice(1);

  // Anything odd in the path may be the rest of a password that held a slash.
  return path.length >= 2 && path.every((part) => /^[\w.-]+$/.test(part))
    ? { host: (protocol === "https:" ? host : hostname).toLowerCase(), path }
    : undefined;
}

/**
 * The remote `origin` of the work tree at `top`, or else its first. It reads the repository's own
 * config and starts no git: that is quicker, and no setting of the machine has a say.
 */
export function remoteOf(files: FileSystem, top: string): Remote | undefined {
  const urls = entriesIn(new GitFolder(files, top).sharedText("config") ?? "").filter(
    ({ section, key }) => section === "remote" && key === "url",
  );
  const address = (urls.find(({ subsection }) => subsection === "origin") ?? urls[0])?.value;
  return address === undefined ? undefined : parseRemote(address);
}
