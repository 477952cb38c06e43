import { availableParallelism } from "node:os";
import { MessageChannel, Worker } from "node:worker_threads";
import type { Project, Settings } from "../model/project.js";
import type { Reading } from "../model/reading.js";
import type { Site } from "../model/site.js";
import { readProject } from "../project/project.js";
import { typesPath } from "../site/paths.js";
import { typesScript } from "../site/types/files.js";
import { helpWith, type JobBoard, SharedJobs, statesFor } from "./shared-jobs.js";

/** Fewer tokens than this are reconstructed before a second thread has read them. */
const LEAST_TOKENS = 50_000;

/** What the second thread is started with. */
export interface TypesTask extends JobBoard {
  readonly settings: Settings;
}

function inputsOf({ readings }: Project): string[] {
  return readings.flatMap(({ page, source }) => [page, source.text]);
}

/** The readings that need reconstruction, each with its place among all, the longest first. */
function jobsOf({ readings }: Project): Map<number, Reading> {
  const typed = [...readings.entries()].filter(([, { typedParts }]) => typedParts.length > 0);
  return new Map(typed.sort(([, one], [, other]) => other.tokens.count - one.tokens.count));
}

/** In the second thread. Terms cannot cross between threads, so it reads the project for itself. */
export async function helpWithTypes(task: TypesTask): Promise<void> {
  const project = await readProject(task.settings);
  helpWith(task, inputsOf(project), jobsOf(project), typesScript);
}

/**
 * Shares the types of a large project with a second thread. On two cores, that takes a tenth off a
 * build of reversible-ccs, and a fifth off one of the Mechanization of Standard ML.
 */
export class TypesThread {
  private typedTokens = 0;
  private latest: Reading | undefined;
  private started: { readonly board: JobBoard; readonly worker: Worker } | undefined;

  constructor(private readonly settings: Settings) {}

  /** Starts the thread as soon as the files read so far are worth it. */
  noteReading(reading: Reading, total: number): void {
    const { settings, latest } = this;
    this.typedTokens += latest?.typedParts.length ? latest.tokens.count : 0;
    this.latest = reading;

    const isWanted = settings.types && !settings.fragments && this.typedTokens >= LEAST_TOKENS;
    if (isWanted && this.started === undefined && availableParallelism() > 1) {
      this.start(total);
    }
  }

  /** The same site. Its types come last and from the shortest file, so the threads meet in between. */
  share(project: Project, site: Site): Site {
    if (this.started === undefined) {
      return site;
    }

    const shared = new SharedJobs(this.started.board, inputsOf(project));
    const files = new Map(site.files);
    for (const [job, reading] of [...jobsOf(project)].reverse()) {
      const path = typesPath(reading.page);
      if (files.delete(path)) {
        files.set(path, () => shared.resultOf(job, () => typesScript(reading)));
      }
    }

    return { ...site, files };
  }

  stop(): void {
    this.started?.board.port.close();
    void this.started?.worker.terminate();
  }

  private start(total: number): void {
    const { port1, port2 } = new MessageChannel();
    const states = statesFor(total);
    const task: TypesTask = {
      states,
      port: port2,
      settings: { ...this.settings, mainResults: undefined },
    };

    const [, script = ""] = process.argv;
    const worker = new Worker(script, { workerData: { typesTask: task }, transferList: [port2] });
    // What fails there is done here, where a fault is reported.
    worker.on("error", () => undefined).unref();
    this.started = { board: { states, port: port1 }, worker };
  }
}
