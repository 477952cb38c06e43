/**
 * What can be said in `sigdoc.config.json`, by a flag, or through the API. This file is published
 * as types, so it imports nothing.
 */
export interface SiteOptions {
  /** Source files, `.cfg` lists and folders. By default, the current folder. */
  readonly inputs?: readonly string[] | undefined;
  /** Globs for what to pass over in input folders. */
  readonly exclude?: readonly string[] | undefined;
  /** The output folder. By default, `_site`. */
  readonly out?: string | undefined;
  /** The folder from which pages get their paths. */
  readonly root?: string | undefined;
  /** The language of the inputs. By default, each file's extension tells. */
  readonly language?: string | undefined;
  /** Folders in which to look for required modules. */
  readonly lib?: readonly string[] | undefined;
  /** Libraries that are published elsewhere, each as `URL=index.json`. */
  readonly link?: readonly string[] | undefined;
  /** Modules whose axioms are the logic. They are assumed, and are no gap. */
  readonly logic?: readonly string[] | undefined;
  /** The type families of proofs, where no `builtin` or `thm` shows them. */
  readonly proofFamily?: readonly string[] | undefined;
  /** Leaves private symbols out of indexes and search. */
  readonly publicOnly?: boolean | undefined;
  /** The width of code in columns: at least 40, and 80 by default. */
  readonly width?: number | undefined;
  /** `pretty` lays code out afresh, and `source` keeps the author's white space. */
  readonly layout?: "pretty" | "source" | undefined;
  /** Writes source pages without the shell, to embed in another site. */
  readonly fragments?: boolean | undefined;
  /** With `false`, no types are reconstructed and the pages show none. */
  readonly types?: boolean | undefined;
  /** The site's name. */
  readonly title?: string | undefined;
  /** The results for the front page: names as in `[[name]]`, each perhaps with the paper's label. */
  readonly mainResults?:
    | readonly (string | { readonly name: string; readonly label?: string | undefined })[]
    | undefined;
  /** A URL with `{path}` and `{line}`, or `false` for none. By default, the git remote gives it. */
  readonly sourceUrl?: string | false | undefined;
  /** Style sheets to add. */
  readonly css?: readonly string[] | undefined;
  /** A folder of templates that replace the page shell. */
  readonly templates?: string | undefined;
}

export interface CheckRules {
  /** Makes warnings fail. */
  readonly strict?: boolean | undefined;
  /** Fails if fewer than this percentage of top-level declarations are documented. */
  readonly minCoverage?: number | undefined;
  /** The `index.json` of an earlier build, whose URLs must keep their meaning. */
  readonly baseline?: string | undefined;
  /** Kinds of gap that fail, such as `trust`, `hole` and `no-totality`, or `unknown`. */
  readonly forbid?: readonly string[] | undefined;
}

export interface Options extends SiteOptions, CheckRules {
  readonly force?: boolean | undefined;
  readonly quiet?: boolean | undefined;
  readonly trace?: string | undefined;
  readonly traceLevel?: "stage" | "file" | "detail" | undefined;
}
