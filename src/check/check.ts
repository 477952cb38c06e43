import { type Configuration, openProject } from "../config/configuration.js";
import type { Project } from "../model/project.js";
import type { ReadOptions } from "../project/project.js";
import { buildSite } from "../site/site.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import { traced, tracedStage } from "../trace/trace.js";
import { brokenUrls, readBaseline } from "./baseline.js";
import { type Coverage, coverageOf, missingCoverage } from "./coverage.js";
import { forbiddenGaps } from "./forbidden-gaps.js";
import { fails } from "./tally.js";
import { unlistedFiles } from "./unlisted.js";
import { variantTheorems } from "./variants.js";

export interface Verdict {
  readonly project: Project;
  readonly diagnostics: readonly Diagnostic[];
  /** Measured only if a least coverage is asked for. */
  readonly coverage: Coverage | undefined;
  readonly passes: boolean;
}

/** Finds all that a build would report, and what the checks add. It makes no page. */
export async function checkProject(
  configuration: Configuration,
  how?: ReadOptions,
): Promise<Verdict> {
  const { options, settings } = configuration;
  const baseline = options.baseline && readBaseline(options.baseline, settings.cwd);
  const project = await openProject(configuration, how);
  const site = await tracedStage("plan site", () => buildSite(project));

  return traced("stage", "check", {}, () => {
    const coverage = options.minCoverage === undefined ? undefined : coverageOf(project);
    const diagnostics = [
      ...site.diagnostics,
      ...unlistedFiles(project),
      ...variantTheorems(project),
      ...forbiddenGaps(project, options.forbid ?? []),
      ...(baseline ? brokenUrls(project, site, baseline) : []),
      ...(coverage ? missingCoverage(coverage, options.minCoverage ?? 0) : []),
    ];

    const passes = !diagnostics.some((each) => fails(each, options.strict));
    return { project, diagnostics, coverage, passes };
  });
}
