/** A place in a file. This file is published as types, so it imports nothing. */
export interface Location {
  /** From the current folder, with forward slashes. */
  readonly file: string;
  /** Both count from 1, and columns count code points. */
  readonly line: number;
  readonly column: number;
}

/** A diagnostic as `check --format json` and the API give it. */
export interface Problem {
  /** A note fails nothing. */
  readonly severity: "error" | "warning" | "note";
  /** A stable name for the kind of problem, such as `unbound-name`. */
  readonly code: string;
  readonly message: string;
  /** These three are null for a problem of the whole project. */
  readonly file: Location["file"] | null;
  readonly line: Location["line"] | null;
  readonly column: Location["column"] | null;
  /** Other places that it involves, if there are any. */
  readonly related?: readonly (Location & { readonly message: string })[];
}
