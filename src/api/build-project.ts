import { type Configuration, openProject } from "../config/configuration.js";
import type { Project } from "../model/project.js";
import type { Site } from "../model/site.js";
import { writeSite } from "../output/write-site.js";
import { compileAhead } from "../prose/templates.js";
import { buildSite } from "../site/site.js";
import type { SourceFile } from "../syntax/source.js";
import type { Thread } from "../thread/job.js";
import { traced, tracedStage } from "../trace/trace.js";

export interface BuildProgress {
  readonly onRead?: (done: number, total: number) => void;
  readonly onWrite?: (done: number, total: number) => void;
}

/** In characters. Less is read and written before a thread has started. */
const LENGTH_WORTH_A_THREAD = 300_000;

async function threadFor(signatures: readonly SourceFile[]): Promise<Thread | undefined> {
  const length = signatures.reduce((sum, { text }) => sum + text.length, 0);
  return length < LENGTH_WORTH_A_THREAD
    ? undefined
    : (await import("../thread/second-thread.js")).secondThread();
}

/** Reads the inputs and writes their site, for the command and the API alike. */
export async function buildProject(
  configuration: Configuration,
  { onRead, onWrite }: BuildProgress = {},
): Promise<{ project: Project; site: Site }> {
  let thread: Thread | undefined;
  const project = await openProject(configuration, {
    onProgress: onRead,
    onFound: async (markdown, signatures) => {
      thread = await threadFor(signatures);
      if (thread !== undefined) {
        compileAhead(markdown, thread);
      }
    },
  });

  const site = await tracedStage("plan site", () => buildSite(project, thread));
  traced("stage", "write site", {}, () => writeSite(site, configuration.settings, onWrite));
  return { project, site };
}
