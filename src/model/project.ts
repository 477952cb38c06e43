import type { Diagnostic } from "../syntax/diagnostic.js";
import type { Place, SourceFile } from "../syntax/source.js";
import type { TermStore } from "../terms/store.js";
import type { Declaration } from "./declaration.js";
import type { Reading } from "./reading.js";

/** An entry of `mainResults`. */
export interface NamedResult {
  readonly name: string;
  readonly label?: string | undefined;
  /** Where the config file has the name. */
  readonly place?: Place | undefined;
}

/** What flags and the config file come to. Paths are absolute. */
export interface Settings {
  /** The folder from which messages name files. */
  readonly cwd: string;
  readonly inputs: readonly string[];
  readonly out: string;
  readonly root?: string | undefined;
  readonly language?: string | undefined;
  readonly libraries: readonly string[];
  readonly exclude: readonly string[];
  /** The folder from which `exclude` globs start, if not `cwd`. */
  readonly excludeFrom?: string | undefined;
  /** Each is `URL=FILE`, as `--link` takes it. */
  readonly links: readonly string[];
  readonly logic: readonly string[];
  readonly proofFamilies: readonly string[];
  readonly width: number;
  readonly layout: "pretty" | "source";
  readonly fragments: boolean;
  /** Whether the site shows the types of variables. */
  readonly types: boolean;
  readonly publicOnly: boolean;
  readonly force: boolean;
  readonly title?: string | undefined;
  /** Without them, the front page chooses some. */
  readonly mainResults?: readonly NamedResult[] | undefined;
  /** A template, or `false` for no links to the source. By default, git's remotes give them. */
  readonly sourceUrl?: string | false | undefined;
  readonly css: readonly string[];
  readonly templates?: string | undefined;
}

/** Where a file can be seen on the web: a URL with `{path}` and `{line}`, and the path for it. */
export interface SourceAddress {
  readonly template: string;
  readonly path: string;
}

export interface MarkdownFile {
  readonly source: SourceFile;
  /** From the root, with forward slashes. */
  readonly path: string;
  /** `index.html` for the root's README. */
  readonly page: string;
}

/** All inputs, read and resolved. Sites, checks, diffs and searches are made from this alone. */
export interface Project {
  readonly settings: Settings;
  readonly root: string;
  /** The readings that have pages, in reading order. */
  readonly readings: readonly Reading[];
  /** Their declarations, in the same order. */
  readonly declarations: readonly Declaration[];
  readonly markdown: readonly MarkdownFile[];
  /** Files of a language with lists that no list names, though their input folder has lists. */
  readonly unlisted: readonly SourceFile[];
  readonly diagnostics: readonly Diagnostic[];
  readonly terms: TermStore;
  addressOf(path: string): SourceAddress | undefined;
  kindOf(path: string): "file" | "folder" | "other" | undefined;
  /** The bytes of an image or such that a page refers to, or why it may not be published. */
  readAsset(path: string, wantedAt?: Place): Uint8Array | Diagnostic;
}
