import type { Notation } from "../syntax/notation.js";

/** The format of `_sigdoc/index.json`. Fields may be added; none may change or go. */
export interface SiteIndex {
  readonly version: 1;
  readonly files: readonly FileRecord[];
  readonly declarations: readonly DeclarationRecord[];
}

export interface FileRecord {
  readonly source: string;
  readonly page: string;
  readonly language: string;
  /** What another site needs to require this file as a module. */
  readonly module?: ModuleRecord;
}

export interface ModuleRecord {
  /** The path by which it is required, part by part. */
  readonly path: readonly string[];
  /** The modules that it requires, and whether those who open it see their names too. */
  readonly requires?: readonly { readonly path: readonly string[]; readonly opens: boolean }[];
  /** The built-in meanings that it gives. A `symbol` is a qualified name, of any module. */
  readonly builtins?: readonly { readonly name: string; readonly symbol: string }[];
  /** The notations that it gives, which hold wherever it is required. */
  readonly notations?: readonly { readonly symbol: string; readonly notation: Notation }[];
}

export interface DeclarationRecord {
  readonly name: string;
  readonly qualifiedName: string;
  readonly kind: string;
  readonly source: string;
  readonly line: number;
  readonly url: string;
  readonly signature: string;
  readonly exposition?: "private" | "protected";
  readonly notation?: Notation;
  readonly implicitArguments?: readonly boolean[];
}

/** A library that is published elsewhere, as `--link` names it. */
export interface LinkedSite {
  /** Where it is published. It ends in a slash. */
  readonly url: string;
  readonly index: SiteIndex;
}
