import type { Problem } from "../check/problem.js";
import type { TheoremStatus } from "../check/theorem-status.js";
import type { CheckRules, SiteOptions } from "../config/options.js";

interface Context {
  /** The folder from which paths start, in options and in results. By default, the current one. */
  readonly cwd?: string | undefined;
  /** The config file, or `false` for none. By default, `sigdoc.config.json` if `cwd` has one. */
  readonly config?: string | false | undefined;
}

export interface BuildOptions extends Context, SiteOptions {
  /** Overwrites files in the output folder that sigdoc did not write. */
  readonly force?: boolean | undefined;
}

export interface CheckOptions extends Context, SiteOptions, CheckRules {}

export interface CheckResult {
  /** Whether the command would exit with 0. */
  readonly ok: boolean;
  readonly diagnostics: readonly Problem[];
}

export interface BuildResult extends CheckResult {
  /** The output folder's absolute path. */
  readonly out: string;
  /** The site's files, by their paths from `out`, sorted. */
  readonly files: readonly string[];
}

type InputOptions = Pick<
  SiteOptions,
  | "inputs"
  | "exclude"
  | "root"
  | "language"
  | "lib"
  | "link"
  | "logic"
  | "proofFamily"
  | "publicOnly"
>;

export interface GapsOptions extends Context, InputOptions {
  /** Keeps only the theorems of this name, plain or qualified. */
  readonly of?: string | undefined;
}

export interface GapsResult extends CheckResult {
  readonly theorems: readonly TheoremStatus[];
}
