import type { Notation } from "../syntax/notation.js";
import type { Status } from "./gap.js";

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
  /** In Dedukti, the modules that it names. Their rules hold wherever it is used. */
  readonly uses?: readonly string[];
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
  /** The first release wrote none of the fields from here on. */
  readonly status?: Status;
  /** The kinds of gap that it rests on. It is left out where it would be empty, as are the next two. */
  readonly gaps?: readonly string[];
  /** What keeps sigdoc from following all that it rests on. */
  readonly reasons?: readonly string[];
  /** The qualified names of the symbols with no definition that it reaches. */
  readonly assumes?: readonly string[];
  /** There are more of those than `assumes` has. */
  readonly assumesMore?: boolean;
  /** It rests on an axiom that neither `assumes` nor `triggers` shows, even if `logic` excuses it. */
  readonly hasUnlistedAxiom?: boolean;
  readonly assumption?: "symbol" | "fact";
  readonly isProofFamily?: boolean;
  /** For a rule that may act wherever its module is required, the symbols on its left. */
  readonly triggers?: readonly string[];
  readonly shape?: ShapeRecord;
}

/** The qualified names of the symbols at the head of a conclusion, and of its last argument. */
export interface HeadRecord {
  readonly head: string;
  readonly argument?: string;
}

/** What another project needs to tell the axioms by its own `logic` and `proofFamily`. */
export interface ShapeRecord {
  /** The conclusion of a symbol that has neither a definition nor rules. */
  readonly type?: HeadRecord;
  /** What a definition or a rule unfolds to. A rule has its left side in `from`. */
  readonly to?: HeadRecord;
  readonly from?: HeadRecord;
  /** It is a definition of a type. */
  readonly isAlias?: boolean;
  /** The head of a rule whose left side has only other modules' symbols. */
  readonly rewrites?: string;
  /** That head was declared for later rules to define. */
  readonly isDeclaredAhead?: boolean;
}

/** A library that is published elsewhere, as `--link` names it. */
export interface LinkedSite {
  /** Where it is published. It ends in a slash. */
  readonly url: string;
  readonly index: SiteIndex;
}
