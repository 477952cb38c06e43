import { gapNames, gapsOf, reasonsOf, statusOf } from "../analysis/gaps.js";
import type { Declaration } from "../model/declaration.js";
import type { Project } from "../model/project.js";
import { isPublished } from "../output/published.js";
import { FatalError, quote } from "../syntax/diagnostic.js";
import { suggestion } from "../syntax/suggest.js";
import type { TheoremStatus } from "./theorem-status.js";

/** The project's own theorems, or those with a name, plain or qualified. */
export function theoremsOf(project: Project, name: string | undefined): readonly Declaration[] {
  const theorems = gapsOf(project).theorems.filter((each) => isPublished(each, project));
  if (name === undefined) {
    return theorems;
  }

  const isNamed = (each: Declaration): boolean => each.name === name || each.qualifiedName === name;
  const named = theorems.filter(isNamed);
  if (named.length > 0) {
    return named;
  }

  const other = project.declarations.find(isNamed);
  const hint = suggestion(
    name,
    theorems.map((each) => each.name),
  );
  throw new FatalError(
    other === undefined
      ? `no theorem is named ${quote(name)}${hint}`
      : `${quote(name)} is declared, but is no theorem of this project`,
    other?.place,
  );
}

export function statusRecord(theorem: Declaration, project: Project): TheoremStatus {
  const { name, qualifiedName, reading, line } = theorem;
  const gaps = gapsOf(project);
  const kinds = gaps.under(theorem);
  const reasons = reasonsOf(kinds);

  return {
    name,
    qualifiedName,
    source: reading.path,
    line,
    status: statusOf(kinds),
    gaps: gapNames(kinds),
    assumes: gaps.assumedBy(theorem, Infinity).symbols.map((each) => each.qualifiedName),
    ...(reasons.length === 0 ? {} : { reasons }),
  };
}
