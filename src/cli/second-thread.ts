import { availableParallelism } from "node:os";
import { MessageChannel, Worker } from "node:worker_threads";
import type { Project, Settings } from "../model/project.js";
import type { Reading } from "../model/reading.js";
import type { Site } from "../model/site.js";
import { readProject } from "../project/project.js";
import { typesPath } from "../site/paths.js";
import { buildSite } from "../site/site.js";
import { helpWith, type JobBoard, SharedJobs, statesFor } from "./shared-jobs.js";

/** Work is counted in tokens to lay out. Less than `least` is done before a second thread could help. */
const WORK = { least: 400_000, perTypedToken: 8 } as const;

/** What the second thread is started with. */
export interface SiteTask extends JobBoard {
  readonly settings: Settings;
}

function inputsOf({ readings, markdown }: Project): string[] {
  return [...readings, ...markdown].flatMap(({ page, source }) => [page, source.text]);
}

/** The files that take long, by their numbers as jobs: types and then pages, each from the longest. */
function jobsOf({ readings }: Project, { files }: Site): string[] {
  const longest = readings.toSorted((one, other) => other.tokens.count - one.tokens.count);
  const pages = longest.map(({ page }) => page);
  return [...pages.map(typesPath), ...pages].filter((path) => files.has(path));
}

/** In the second thread. Readings cannot cross between threads, so it reads the project for itself. */
export async function helpWithSite(task: SiteTask): Promise<void> {
  const project = await readProject(task.settings);
  const site = await buildSite(project);
  const jobs = jobsOf(project, site);
  helpWith(
    task,
    inputsOf(project),
    [...jobs.keys()],
    (job) => site.files.get(jobs[job] ?? "")?.() ?? "",
  );
}

/**
 * Shares the pages and types of a large project with a second thread. On two cores that takes a
 * quarter off a build of reversible-ccs with types, and a seventh off one of matita. It gains nothing
 * on reversible-ccs without types.
 */
export class SecondThread {
  private work = 0;
  private latest: Reading | undefined;
  private started: { readonly board: JobBoard; readonly worker: Worker } | undefined;

  constructor(private readonly settings: Settings) {}

  /** Starts the thread as soon as the files begun so far are worth it. */
  noteReading(reading: Reading, total: number): void {
    const { settings, latest } = this;
    const hasTypes = settings.types && !settings.fragments && latest?.typedParts.length;
    this.work += reading.tokens.count + (hasTypes ? WORK.perTypedToken * latest.tokens.count : 0);
    this.latest = reading;

    if (
      this.work >= WORK.least &&
      total > 1 &&
      this.started === undefined &&
      availableParallelism() > 1
    ) {
      this.start(2 * total);
    }
  }

  /** The same site. The shared files come last and in reverse, so that the threads meet in between. */
  share(project: Project, site: Site): Site {
    if (this.started === undefined) {
      return site;
    }

    const shared = new SharedJobs(this.started.board, inputsOf(project));
    const files = new Map(site.files);
    for (const [job, path] of [...jobsOf(project, site).entries()].reverse()) {
      const content = site.files.get(path);
      if (content !== undefined) {
        files.delete(path);
        files.set(path, () => shared.resultOf(job, content));
      }
    }

    return { ...site, files };
  }

  stop(): void {
    this.started?.board.port.close();
    void this.started?.worker.terminate();
  }

  private start(jobCount: number): void {
    const { port1, port2 } = new MessageChannel();
    const states = statesFor(jobCount);
    const mainResults = this.settings.mainResults?.map(({ name, label }) => ({ name, label }));
    const siteTask: SiteTask = { states, port: port2, settings: { ...this.settings, mainResults } };

    const [, script = ""] = process.argv;
    const worker = new Worker(script, { workerData: { siteTask }, transferList: [port2] });
    // What fails there is done here, where a fault is reported.
    worker.on("error", () => undefined).unref();
    this.started = { board: { states, port: port1 }, worker };
  }
}
