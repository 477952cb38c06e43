import { type Configuration, openProject } from "../config/configuration.js";
import type { Project } from "../model/project.js";
import type { Site } from "../model/site.js";
import { writeSite } from "../output/write-site.js";
import { buildSite } from "../site/site.js";
import { traced, tracedStage } from "../trace/trace.js";

export interface BuildProgress {
  readonly onRead?: (done: number, total: number) => void;
  readonly onWrite?: (done: number, total: number) => void;
}

/** Reads the inputs and writes their site, for the command and the API alike. */
export async function buildProject(
  configuration: Configuration,
  { onRead, onWrite }: BuildProgress = {},
): Promise<{ project: Project; site: Site }> {
  const project = await openProject(configuration, { onProgress: onRead });
  const site = await tracedStage("plan site", () => buildSite(project));
  traced("stage", "write site", {}, () => writeSite(site, configuration.settings, onWrite));
  return { project, site };
}
