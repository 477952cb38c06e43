import { buildProject } from "./api/build-project.js";
import { call } from "./api/call.js";
import type { BuildOptions, BuildResult, CheckOptions, CheckResult } from "./api/types.js";
import { checkProject } from "./check/check.js";
import { problemOf } from "./check/describe.js";
import { fails } from "./check/tally.js";

export { SigdocError } from "./api/error.js";
export type { BuildOptions, BuildResult, CheckOptions, CheckResult } from "./api/types.js";
export type { Problem } from "./check/problem.js";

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
