import {
  type Stats,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  rmdirSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, posix } from "node:path";
import type { Settings } from "../model/project.js";
import type { Content, Site } from "../model/site.js";
import { causeOf } from "../project/file-system.js";
import { pathFrom } from "../project/paths.js";
import { FatalError } from "../syntax/diagnostic.js";
import { count, traced } from "../trace/trace.js";
import { isOwnWork } from "./authorship.js";
import { MANIFEST, manifestText, readManifest } from "./manifest.js";

/** Each file is written here and then renamed, so no page is ever seen half written. */
const PARTIAL = "_sigdoc/partial.tmp";

type Destination = Pick<Settings, "cwd" | "out" | "force">;

/**
 * Writes a site, and removes what an earlier one had besides. Throws a `FatalError` before
 * writing anything if a file that sigdoc did not write is in the way.
 */
export function writeSite(
  site: Site,
  destination: Destination,
  onProgress?: (written: number, total: number) => void,
): void {
  const folder = new OutputFolder(destination);
  const earlier = new Set([...readManifest(destination.out)].filter((path) => folder.owns(path)));
  const paths = [...site.files.keys()];
  for (const [path, content] of site.files) {
    folder.checkWay(path);
    if (!earlier.has(path) && !destination.force) {
      folder.checkFree(path, content);
    }
  }

  // The manifest goes first, so that a build that is cut short still owns all that it wrote.
  folder.checkWay(MANIFEST);
  folder.write(MANIFEST, manifestText([...earlier, ...paths]));

  let written = 0;
  for (const [path, content] of site.files) {
    traced("file", "write", { file: path }, () => {
      const made = traced("detail", "render", { file: path }, content);
      folder.write(path, made);
      count("bytes", () => Buffer.byteLength(made));
    });
    onProgress?.(++written, paths.length);
  }

  const stale = [...earlier].filter((path) => !site.files.has(path));
  if (stale.length > 0) {
    // Where case is not told apart, the old name of a renamed page is the new page.
    const current = new Map(paths.map((path) => [path.toLowerCase(), path]));
    for (const path of stale) {
      folder.remove(path, current.get(path.toLowerCase()));
    }

    folder.write(MANIFEST, manifestText(paths));
  }
}

class OutputFolder {
  /** Whether each folder that was looked at exists. */
  private readonly folders = new Map<string, boolean>();

  constructor(private readonly destination: Destination) {}

  /** Refuses a path that leads through a file or a symbolic link, which could point anywhere. */
  checkWay(path: string): void {
    const obstacle = this.obstacleTo(path);
    if (obstacle !== undefined) {
      const what = this.status(obstacle)?.isSymbolicLink() ? "a symbolic link" : "a file";
      throw new FatalError(
        `cannot write ${this.shown(path)}: ${this.shown(obstacle)} is ${what}, not a folder`,
      );
    }
  }

  owns(path: string): boolean {
    try {
      const isFile = this.obstacleTo(path) === undefined && this.status(path)?.isFile() === true;
      return isFile && isOwnWork(path, () => readFileSync(this.pathOf(path)));
    } catch {
      // What cannot be read cannot be shown to be sigdoc's.
      return false;
    }
  }

  checkFree(path: string, content: Content): void {
    const status = this.folders.get(posix.dirname(path)) === false ? undefined : this.status(path);
    if (status === undefined) {
      return;
    }

    const isSame =
      status.isFile() && readFileSync(this.pathOf(path)).equals(Buffer.from(content()));
    if (!isSame) {
      const advice = "move it, choose another --out, or give --force";
      throw new FatalError(
        `would overwrite ${this.shown(path)}, which sigdoc did not write: ${advice}`,
      );
    }
  }

  write(path: string, content: string | Uint8Array): void {
    const partial = this.pathOf(PARTIAL);

    try {
      if (this.folders.get(posix.dirname(path)) !== true) {
        mkdirSync(dirname(this.pathOf(path)), { recursive: true });
        this.folders.set(posix.dirname(path), true);
      }

      if (path === MANIFEST) {
        rmSync(partial, { force: true });
      }

      writeFileSync(partial, content, { flag: "wx" });
      renameSync(partial, this.pathOf(path));
    } catch (error) {
      this.remove(PARTIAL);
      throw new FatalError(`cannot write ${this.shown(path)}: ${causeOf(error)}`);
    }
  }

  /** Removes a file, and the folders that this leaves empty, unless it is the same file as `kept`. */
  remove(path: string, kept?: string): void {
    const status = this.obstacleTo(path) === undefined ? this.status(path) : undefined;
    if (status === undefined || (kept !== undefined && this.status(kept)?.ino === status.ino)) {
      return;
    }

    try {
      rmSync(this.pathOf(path));
      for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) {
        rmdirSync(this.pathOf(folder));
      }
    } catch {
      // A folder that still holds something stays.
    }
  }

  private obstacleTo(path: string): string | undefined {
    const folder = posix.dirname(path);
    if (folder === "." || this.folders.has(folder)) {
      return undefined;
    }

    const above = this.obstacleTo(folder);
    const status = above === undefined ? this.status(folder) : undefined;
    if (above !== undefined || status?.isDirectory() === false) {
      return above ?? folder;
    }

    this.folders.set(folder, status !== undefined);
    return undefined;
  }

  private status(path: string): Stats | undefined {
    try {
      return lstatSync(this.pathOf(path), { throwIfNoEntry: false });
    } catch (error) {
      throw new FatalError(`cannot write ${this.shown(path)}: ${causeOf(error)}`);
    }
  }

  private pathOf(path: string): string {
    return join(this.destination.out, path);
  }

  private shown(path: string): string {
    return `\`${pathFrom(this.destination.cwd, this.pathOf(path))}\``;
  }
}
