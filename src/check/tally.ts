import type { Project } from "../model/project.js";
import type { Diagnostic, Severity } from "../syntax/diagnostic.js";

export const GRAVITY: Record<Severity, number> = { error: 2, warning: 1, note: 0 };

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
