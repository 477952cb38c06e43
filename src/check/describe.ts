import { pathFrom } from "../project/paths.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import type { Place } from "../syntax/source.js";
import type { Location, Problem } from "./problem.js";

export function locationOf({ source, start }: Place, cwd: string): Location {
  return { file: pathFrom(cwd, source.path), ...source.positionOf(start) };
}

/** `path:line:column`, as editors follow it. */
export function whereIs(place: Place, cwd: string): string {
  const { file, line, column } = locationOf(place, cwd);
  return `${file}:${line}:${column}`;
}

export function problemOf(diagnostic: Diagnostic, cwd: string): Problem {
  const { severity, code, message, place } = diagnostic;
  const location = place ? locationOf(place, cwd) : { file: null, line: null, column: null };
  const related = (diagnostic.related ?? []).map((each) => ({
    message: each.message,
    ...locationOf(each.place, cwd),
  }));

  return { severity, code, message, ...location, ...(related.length > 0 && { related }) };
}
