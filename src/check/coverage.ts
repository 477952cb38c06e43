import type { Declaration } from "../model/declaration.js";
import type { Project } from "../model/project.js";
import type { Block } from "../model/reading.js";
import { summaryOf } from "../model/summary.js";
import { isPublished } from "../output/published.js";
import { isWithin } from "../project/paths.js";
import { type Diagnostic, quote } from "../syntax/diagnostic.js";

export interface Coverage {
  readonly total: number;
  readonly undocumented: readonly Declaration[];
}

/** A constructor that is written inside its type's declaration is a part of that. */
function topLevelIn({ declarations }: Block): Declaration[] {
  const together = new Set(declarations);
  return declarations.filter(
    ({ isWritten, isAnonymous, family }) =>
      isWritten && !isAnonymous && (family === undefined || !together.has(family)),
  );
}

/** The members of modules count. Libraries outside the root do not: they are others' to document. */
export function coverageOf(project: Project): Coverage {
  const counted = project.readings
    .filter(({ source }) => isWithin(project.root, source.path))
    .flatMap(({ blocks }) => blocks.flatMap(topLevelIn))
    .filter((declaration) => isPublished(declaration, project));

  return {
    total: counted.length,
    undocumented: counted.filter((declaration) => summaryOf(declaration) === undefined),
  };
}

/** Rounds down, so that a project that falls short never seems to reach the mark. */
export function describeCoverage({ total, undocumented }: Coverage): string {
  const documented = total - undocumented.length;
  const percent = total === 0 ? 100 : Math.floor((1000 * documented) / total) / 10;
  return `${percent}% documented (${documented} of ${total} top-level declarations)`;
}

export function missingCoverage(coverage: Coverage, leastPercent: number): Diagnostic[] {
  const { total, undocumented } = coverage;
  if (total === 0 || (100 * (total - undocumented.length)) / total >= leastPercent) {
    return [];
  }

  const listed = undocumented.map(({ name, place }): Diagnostic => ({
    severity: "warning",
    code: "undocumented",
    message: `${quote(name)} has no comment above or beside it`,
    place,
  }));
  const message = `only ${describeCoverage(coverage)}, and the least allowed is ${leastPercent}%`;
  return [...listed, { severity: "error", code: "coverage", message }];
}
