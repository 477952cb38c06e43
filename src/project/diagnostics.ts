import type { Diagnostic } from "../syntax/diagnostic.js";
import { mergeAlike } from "../syntax/merge.js";
import { OLDER_SYNTAX } from "../syntax/older-syntax.js";

/** What is wrong with a file whatever its syntax. */
const APART_FROM_SYNTAX = /^(missing-(module|include|file|list)|encoding)$/;

/** One cause is one message: see `OLDER_SYNTAX`. */
function withOneOnOlderSyntax(ofFile: readonly Diagnostic[]): Diagnostic[] {
  const older = ofFile.filter(({ code }) => code === OLDER_SYNTAX);
  const error = older.find(({ severity }) => severity === "error");
  return ofFile.filter((each) =>
    error === undefined
      ? each.code !== OLDER_SYNTAX || each === older[0]
      : each === error || APART_FROM_SYNTAX.test(each.code),
  );
}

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
    const all = [...this.byFile.values()].flatMap((ofFile) =>
      withOneOnOlderSyntax(
        ofFile.toSorted((first, second) => (first.place?.start ?? 0) - (second.place?.start ?? 0)),
      ),
    );
    return mergeAlike(all, ({ cause }) => cause);
  }
}
