import { buildProject } from "./api/build-project.js";
import { call } from "./api/call.js";
import type {
  BuildOptions,
  BuildResult,
  CheckOptions,
  CheckResult,
  GapsOptions,
  GapsResult,
} from "./api/types.js";
import { checkProject } from "./check/check.js";
import { problemOf } from "./check/describe.js";
import { statusRecord, theoremsOf } from "./check/statuses.js";
import { fails } from "./check/tally.js";
import { openProject } from "./config/configuration.js";

export { SigdocError } from "./api/error.js";
export type {
  BuildOptions,
  BuildResult,
  CheckOptions,
  CheckResult,
  GapsOptions,
  GapsResult,
} from "./api/types.js";
export type { Problem } from "./check/problem.js";
export type { TheoremStatus } from "./check/theorem-status.js";

/** Writes the site, as `sigdoc build` does. Errors in the input are in the result, not thrown. */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return call(options, ["input", "site", "write"], async (configuration) => {
    const { cwd, out } = configuration.settings;
    const { site } = await buildProject(configuration);

    return {
      ok: !site.diagnostics.some((each) => fails(each)),
      diagnostics: site.diagnostics.map((each) => problemOf(each, cwd)),
      out,
      files: [...site.files.keys()].sort(),
    };
  });
}

/** Finds problems and writes nothing, as `sigdoc check` does. */
export function check(options: CheckOptions = {}): Promise<CheckResult> {
  return call(options, ["input", "site", "check"], async (configuration) => {
    const { passes, diagnostics } = await checkProject(configuration);
    const { cwd } = configuration.settings;
    return { ok: passes, diagnostics: diagnostics.map((each) => problemOf(each, cwd)) };
  });
}

/** Tells each theorem's status and what it assumes, as `sigdoc gaps` does. Gaps leave `ok` true. */
export function gaps(options: GapsOptions = {}): Promise<GapsResult> {
  return call(
    options,
    ["input"],
    async (configuration) => {
      const project = await openProject(configuration);
      const { diagnostics, settings } = project;

      return {
        ok: !diagnostics.some((each) => fails(each)),
        diagnostics: diagnostics.map((each) => problemOf(each, settings.cwd)),
        theorems: theoremsOf(project, options.of).map((theorem) => statusRecord(theorem, project)),
      };
    },
    ["of"],
  );
}
