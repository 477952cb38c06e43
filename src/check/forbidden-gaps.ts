import { gapsOf } from "../analysis/gaps.js";
import type { Project } from "../model/project.js";
import { type Diagnostic, quote } from "../syntax/diagnostic.js";

/** Whatever a theorem rests on is some declaration's own gap, so each is reported where it stands. */
export function forbiddenGaps(project: Project, kindNames: readonly string[]): Diagnostic[] {
  return [...new Set(kindNames)]
    .flatMap((name) => gapsOf(project).sources.get(name) ?? [])
    .flatMap(({ holder, kind, gaps }) =>
      gaps.map(({ place }) => ({
        severity: "error",
        code: `forbidden-${kind.name}`,
        message: `${quote(holder.name)} rests on ${kind.label}, and ${quote(kind.name)} is forbidden`,
        place,
      })),
    );
}
