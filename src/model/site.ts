import type { Diagnostic } from "../syntax/diagnostic.js";

/** Makes one file. It may be called any number of times, in any order, and gives the same bytes. */
export type Content = () => string | Uint8Array;

/** A site whose files are made only when asked for, so that a preview pays for one page alone. */
export interface Site {
  /** By path from the output folder, with forward slashes. */
  readonly files: ReadonlyMap<string, Content>;
  /** The project's diagnostics, and those of its prose. Making a file adds none. */
  readonly diagnostics: readonly Diagnostic[];
}
