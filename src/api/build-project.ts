import { type Configuration, openProject } from "../config/configuration.js";
import type { Project } from "../model/project.js";
import type { Site } from "../model/site.js";
import { writeSite } from "../output/write-site.js";
import type { ReadOptions } from "../project/project.js";
import { buildSite } from "../site/site.js";
import { traced, tracedStage } from "../trace/trace.js";

export interface BuildHooks {
  readonly onRead?: ReadOptions["onProgress"];
  /** May give the same site another way to make its files. */
  readonly beforeWriting?: (project: Project, site: Site) => Site;
  readonly onWrite?: (done: number, total: number) => void;
}

/** Reads the inputs and writes their site, for the command and the API alike. */
export async function buildProject(
  configuration: Configuration,
  { onRead, beforeWriting, onWrite }: BuildHooks = {},
): Promise<{ project: Project; site: Site }> {
  const project = await openProject(configuration, { onProgress: onRead });
  const planned = await tracedStage("plan site", () => buildSite(project));
  const site = beforeWriting?.(project, planned) ?? planned;
  traced("stage", "write site", {}, () => writeSite(site, configuration.settings, onWrite));
  return { project, site };
}
