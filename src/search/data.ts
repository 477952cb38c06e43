import type { EncodedTerms } from "../terms/codec.js";
import type { TermSyntax } from "../terms/print/syntax.js";
import type { TermSymbol } from "../terms/term.js";
import type { QuerySyntax } from "./query/syntax.js";

/**
 * All that search knows of a site, as JSON. The browser and the command line both search this, so
 * they agree. It is written and read by the same release, so its format is not public.
 */
export interface SearchData {
  readonly files: readonly SearchFile[];
  readonly kinds: readonly SearchKind[];
  readonly syntaxes: readonly TermSyntax[];
  /** Those of all languages, so that a query means the same on every site. */
  readonly querySyntaxes: readonly QuerySyntax[];
  readonly entries: readonly EntryRow[];
  /** The entries that have no name of their own. */
  readonly anonymous: readonly number[];
  /** For each entry, a digit: its `STANDING`. */
  readonly standings: string;
  /** What a paper calls an entry, such as "Theorem 3.2", beyond what its comments say. */
  readonly labels: readonly (readonly [entry: number, label: string])[];
  /** Symbols are numbered as the entries are, then come those that have no entry. */
  readonly symbols: readonly SymbolRecord[];
  readonly terms: EncodedTerms;
  readonly passages: readonly Passage[];
}

/** Of two entries that answer a query equally well, the one with the lower standing ranks first. */
export const STANDING = { mainResult: 0, theorem: 1, other: 2, helper: 3 } as const;

export interface SearchFile {
  readonly source: string;
  /** From the site's root. */
  readonly url: string;
  readonly syntax: number;
}

export interface SearchKind {
  readonly label: string;
  readonly className: string;
  readonly anchorPrefix: string;
  readonly role: "type" | "constructor" | "definition" | "theorem" | "module";
}

/** A declaration. Empty strings stand for what is usual, to keep the data small. */
export type EntryRow = readonly [
  name: string,
  /** What its qualified name has before its name. */
  qualifier: string,
  kind: number,
  file: number,
  /** Empty where it is the kind's prefix and the name. */
  anchor: string,
  /** Empty where it is too long for a result, which then shows the statement in brief. */
  signature: string,
  summary: string,
  /** The other comments above it. */
  comments: string,
  /** Its place among the terms, or -1. */
  statement: number,
  /** The comments in it. */
  innerComments?: string,
];

/** A symbol that has no entry, or has more to it than a name. */
export interface SymbolRecord extends Omit<TermSymbol, "definition" | "standsFor"> {
  readonly number: number;
  readonly qualifiedName?: string | undefined;
  readonly definition?: number | undefined;
  /** For each of the last arguments of a family with a mode, whether it is an output. */
  readonly outputs?: readonly boolean[] | undefined;
  readonly isProofFamily?: boolean | undefined;
}

/** A stretch of prose that belongs to no declaration. */
export interface Passage {
  readonly title: string;
  readonly source: string;
  /** From the site's root. */
  readonly url: string;
  readonly text: string;
}
