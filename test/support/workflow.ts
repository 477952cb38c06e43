import { parse } from "yaml";
import type { Scratch } from "./cli.js";

export const WORKFLOW = ".github/workflows/sigdoc.yml";

interface Step {
  readonly uses?: string;
  readonly with?: Record<string, unknown>;
  readonly run?: string;
  readonly env?: Record<string, string>;
}

interface Job {
  readonly permissions?: object;
  readonly defaults?: { readonly run: Record<string, string> };
  readonly steps: readonly Step[];
}

/** The workflow that `init` wrote. */
export function workflowOf(project: Scratch): {
  on: object;
  permissions: object;
  jobs: { build: Job; publish: Job };
} {
  return parse(project.read(WORKFLOW));
}
