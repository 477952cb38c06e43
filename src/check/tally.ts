import type { Project } from "../model/project.js";
import type { Diagnostic, Severity } from "../syntax/diagnostic.js";
import { LIMITS } from "../syntax/limits.js";

const GRAVITY: Record<Severity, number> = { error: 2, warning: 1, note: 0 };

/** A number with its noun, such as "1 error" or "2 errors". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as `["2 files", "30 declarations"]`. */
export function sizeOf({ readings, markdown, declarations }: Project): string[] {
  return [
    counted(readings.length + markdown.length, "file"),
    counted(declarations.length, "declaration"),
  ];
}

/** Whether a diagnostic makes a run fail. */
export function fails({ severity }: Diagnostic, isStrict = false): boolean {
  return severity === "error" || (isStrict && severity === "warning");
}

/** Such as `["2 errors", "1 note"]`. A severity that does not occur is left out. */
export function countsOf(diagnostics: readonly Diagnostic[]): string[] {
  return Object.keys(GRAVITY).flatMap((name) => {
    const count = diagnostics.filter(({ severity }) => severity === name).length;
    return count === 0 ? [] : [counted(count, name)];
  });
}

function shortened(ofFile: readonly Diagnostic[]): readonly Diagnostic[] {
  const source = ofFile[0]?.place?.source;
  if (source === undefined || ofFile.length <= LIMITS.reportedPerFile) {
    return ofFile;
  }

  // No warning may crowd out an error.
  const rest = ofFile
    .toSorted((first, second) => GRAVITY[second.severity] - GRAVITY[first.severity])
    .slice(LIMITS.reportedPerFile);
  const left = new Set(rest);
  const remark: Diagnostic = {
    severity: "note",
    code: "not-shown",
    message: `${rest.length} more in this file are not shown: ${countsOf(rest).join(", ")}`,
    place: ofFile.find((each) => left.has(each))?.place,
  };

  return [...ofFile.filter((each) => !left.has(each)), remark];
}

/** Those to report: file by file and from the top, up to the limit, then those without a place. */
export function reportable(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const byFile = new Map<string, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    if (diagnostic.place !== undefined) {
      const ofFile = byFile.get(diagnostic.place.source.path) ?? [];
      ofFile.push(diagnostic);
      byFile.set(diagnostic.place.source.path, ofFile);
    }
  }

  const placed = [...byFile.values()].flatMap((ofFile) =>
    shortened(
      ofFile.sort((first, second) => (first.place?.start ?? 0) - (second.place?.start ?? 0)),
    ),
  );
  return [...placed, ...diagnostics.filter(({ place }) => place === undefined)];
}
