import { expect } from "vitest";
import { type GapsOptions, type TheoremStatus, gaps } from "../../dist/api/index.js";
import { type Contents, scratch } from "./cli.js";

/** A theorem's kinds of gap, or else its status: such as "hole trust", "unknown" or "none-found". */
export function verdictOf({ status, gaps }: TheoremStatus): string {
  return status === "gaps" ? gaps.join(" ") : status;
}

/** What the API says of these files. `verdicts`, `assumes` and `reasons` are by theorem. */
export async function gapsIn(files: Contents, options: GapsOptions = {}) {
  const result = await gaps({ cwd: scratch(files).folder, ...options });
  const byName = <Value>(valueOf: (theorem: TheoremStatus) => Value) =>
    Object.fromEntries(result.theorems.map((theorem) => [theorem.name, valueOf(theorem)]));

  return {
    ...result,
    errors: result.diagnostics.flatMap((each) => (each.severity === "error" ? each.message : [])),
    verdicts: byName(verdictOf),
    assumes: byName(({ assumes }) => assumes),
    reasons: byName(({ reasons }) => reasons),
  };
}

/** Each theorem's verdict, in files that must have no error. */
export async function verdictsIn(files: Contents, options: GapsOptions = {}) {
  const { errors, verdicts } = await gapsIn(files, options);
  expect(errors).toEqual([]);
  return verdicts;
}
