import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import type { ObservedFiles } from "./observed-files.js";

/** One save is several events, and the file is often empty or gone between them. */
const SETTLING_MILLISECONDS = 10;

/** A folder that was removed and made again needs a new watch, though its name is the same. */
function identityOf(folder: string): string {
  try {
    const { ino, birthtimeMs } = statSync(folder);
    return `${folder} ${ino} ${birthtimeMs}`;
  } catch {
    return folder;
  }
}

export interface WatcherEvents {
  /** Something may have changed. Whether it matters is for the record of the build to say. */
  readonly onHint: () => void;
  readonly onError: (error: unknown) => void;
}

/** Watches the paths that builds looked at, and nothing else: no folder is watched in depth. */
export class Watcher {
  private watcher: FSWatcher | undefined;
  private watched = "";
  private timer: NodeJS.Timeout | undefined;
  private queue = Promise.resolve();
  private isClosed = false;

  constructor(private readonly events: WatcherEvents) {}

  /** Moves on to the paths of these records, and resolves once those are watched. */
  follow(records: readonly ObservedFiles[]): Promise<void> {
    this.queue = this.queue.then(() => this.replace(records)).catch(this.events.onError);
    return this.queue;
  }

  /** Puts off a hint that is due, so that it does not hold up an answer that is on its way. */
  postpone(): void {
    this.timer?.refresh();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.watcher?.close();
  }

  private async replace(records: readonly ObservedFiles[]): Promise<void> {
    const folders = new Set(records.flatMap((record) => [...record.folders()]));
    const paths = new Set(records.flatMap((record) => [...record.paths]));
    const watched = [...[...folders].map(identityOf), ...paths].join("\0");
    if (watched === this.watched || this.isClosed) {
      return;
    }

    // chokidar shares one watch of a path among its watchers, so the old one has to go first.
    await this.watcher?.close();
    this.watched = watched;

    const names = new Set([...paths].map((path) => basename(path)));
    const watcher = watch([...folders], {
      depth: 0,
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (path) => !folders.has(resolve(path)) && !paths.has(resolve(path)),
    });

    // chokidar's own events leave out new files that it ignores, and a save soon after another.
    watcher.on("raw", (event, path) => {
      if (event !== "change" || !path || names.has(basename(path)) || folders.has(path)) {
        this.hint();
      }
    });
    watcher.on("all", () => this.hint());
    watcher.on("error", this.events.onError);

    this.watcher = watcher;
    await new Promise<void>((ready) => watcher.once("ready", ready));

    // Nothing was watching for a moment.
    this.hint();
  }

  private hint(): void {
    if (this.timer === undefined && !this.isClosed) {
      this.timer = setTimeout(() => {
        this.timer = undefined;
        this.events.onHint();
      }, SETTLING_MILLISECONDS);
    }
  }
}
