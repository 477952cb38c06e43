/** A theorem as `sigdoc gaps --json` has it. This file is published as types, so it imports nothing. */
export interface TheoremStatus {
  readonly name: string;
  readonly qualifiedName: string;
  /** Its file's path from the root, with forward slashes. */
  readonly source: string;
  readonly line: number;
  /** `none-found` is no proof check: all that it reaches was read, and has no gap. */
  readonly status: "gaps" | "unknown" | "none-found";
  /** The kinds of gap that it rests on. */
  readonly gaps: readonly string[];
  /** The qualified names of the symbols with no definition that it reaches. */
  readonly assumes: readonly string[];
  /** Where not all that it reaches could be followed, why not. */
  readonly reasons?: readonly string[];
}
