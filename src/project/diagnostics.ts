import type { Diagnostic } from "../syntax/diagnostic.js";

/** Collects diagnostics. A file may be read many times, but each problem is kept once. */
export class DiagnosticLog {
  private readonly seen = new Set<string>();
  private readonly byFile = new Map<string, Diagnostic[]>();

  readonly report = (diagnostic: Diagnostic): void => {
    const { place, message } = diagnostic;
    const path = place?.source.path ?? "";
    const key = `${path}\0${place?.start}\0${message}`;
    if (this.seen.has(key)) {
      return;
    }

    const ofFile = this.byFile.get(path) ?? [];
    ofFile.push(diagnostic);
    this.seen.add(key);
    this.byFile.set(path, ofFile);
  };

  /** File by file, and in each from the top. */
  sorted(): Diagnostic[] {
    return [...this.byFile.values()].flatMap((ofFile) =>
      ofFile.toSorted((first, second) => (first.place?.start ?? 0) - (second.place?.start ?? 0)),
    );
  }
}
