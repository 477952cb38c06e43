import type { Diagnostic } from "./diagnostic.js";

/** Of those that have one key, keeps the first error, or else the first, and has it count the rest. */
export function mergeAlike(
  diagnostics: readonly Diagnostic[],
  keyOf: (diagnostic: Diagnostic) => string | undefined,
): Diagnostic[] {
  const groups = new Map<string, { kept: Diagnostic; size: number }>();
  const keys = diagnostics.map(keyOf);

  for (const [index, diagnostic] of diagnostics.entries()) {
    const key = keys[index];
    if (key !== undefined) {
      const { kept = diagnostic, size = 0 } = groups.get(key) ?? {};
      const isGraver = diagnostic.severity === "error" && kept.severity !== "error";
      groups.set(key, { kept: isGraver ? diagnostic : kept, size: size + 1 });
    }
  }

  return diagnostics.flatMap((diagnostic, index) => {
    const key = keys[index];
    const { kept = diagnostic, size = 1 } = (key === undefined ? undefined : groups.get(key)) ?? {};
    const others = size === 2 ? "1 more place" : `${size - 1} more places`;
    const message =
      size === 1 ? diagnostic.message : `${diagnostic.message} (and ${others} like it)`;
    return kept === diagnostic ? { ...diagnostic, message } : [];
  });
}
