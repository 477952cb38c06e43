import type { QuerySyntax } from "../search/query/syntax.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import type { Place, SourceFile } from "../syntax/source.js";
import type { Tokens } from "../syntax/tokens.js";
import type { TermSyntax } from "../terms/print/syntax.js";
import type { TermStore } from "../terms/store.js";
import type { GapKind } from "./gap.js";
import type { LinkedSite } from "./linked-site.js";
import type { Reading } from "./reading.js";

/** What is known of a language before its front end is loaded. */
export interface LanguageEntry {
  /** Its name in `--language` and `index.json`. */
  readonly name: string;
  readonly label: string;
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Those among them of a prover's output. Its page leaves the plain path to its problem's. */
  readonly outputExtensions?: readonly string[];
  /** Other files that its front end reads, by name, so that a preview can watch them. */
  readonly companionFiles?: readonly string[];
  /**
   * For a language with `.cfg` lists. A list belongs to the language that claims it by `extension`
   * (one listed file with its extension is enough), to the one that has `all` of its files, or else
   * to the one that takes them by `default`.
   */
  readonly claimsLists?: "extension" | "all" | "default";
  /** For an extension that other programs use too: whether a file found in a folder is its own. */
  readonly recognises?: (text: string, extension: string) => boolean;
  /** The folder in which its prover installs libraries on this machine. */
  readonly installedLibraries?: () => string;
  /** Where a link in prose leads that starts with a slash and names nothing in the project. */
  readonly outsideLink?: (url: string) => string | undefined;
  /** How generated terms are written. */
  readonly termSyntax?: TermSyntax;
  /** Its ways to write a search pattern, which every site then takes. */
  readonly querySyntax?: QuerySyntax;
  readonly gapKinds: readonly GapKind[];
  readonly load: () => Promise<FrontEndFactory>;
}

export interface Parsed {
  readonly tokens: Tokens;
  readonly diagnostics: readonly Diagnostic[];
}

export interface UnitReader {
  /** Reads a file in the scope that those before it have left. */
  read(source: SourceFile): void;
  /**
   * For a language with lists. Returns a function that takes back all that is read from now on, so
   * that many files can each follow one reading of a list.
   */
  mark?(): () => void;
}

export interface Finishing {
  /** Called once, after the last unit. */
  finish?(): void;
}

export interface FrontEnd extends Finishing {
  startUnit(): UnitReader;
}

export type FrontEndFactory = (run: Run, language: LanguageEntry) => FrontEnd;

/** All that a front end may know of the world. It reads files only through this. */
export interface Run {
  /** Absolute paths. */
  readonly root: string;
  readonly libraries: readonly string[];
  readonly linkedSites: readonly LinkedSite[];
  /** The modules whose axioms are no gap, and the families of proofs, as the user names them. */
  readonly logic: readonly string[];
  readonly proofFamilies: readonly string[];
  readonly terms: TermStore;
  readonly languages: readonly LanguageEntry[];

  /** A path as a message shows it: from the current folder, in backticks. */
  shown(path: string): string;
  isFile(path: string): boolean;
  isFolder(path: string): boolean;
  /** Whether a file is in some unit, and not only required by one. */
  isInput(path: string): boolean;
  /** The files of this name anywhere under a folder, sorted. */
  findFiles(folder: string, name: string): string[];
  /**
   * A decoded file, the same object each time. If it is missing, unreadable or may not be
   * published, that is reported at `wantedAt` and the result is undefined.
   */
  load(path: string, wantedAt?: Place): SourceFile | undefined;
  /** The same for one of the language's `companionFiles`, which gets no page. */
  loadCompanion(path: string): SourceFile | undefined;
  /**
   * `parse(source)`, kept between rebuilds for as long as the text is the same. `parse` must be a
   * pure, top-level function, and nothing may change what it returns.
   */
  parsed<Syntax>(source: SourceFile, parse: (source: SourceFile) => Syntax): Syntax;
  /** Starts a pass over a file, and reports what its parser found. The first pass gets the page. */
  startReading(file: Parsed, language: LanguageEntry): Reading;
  /** Starts a reading that gets no page, to hold the declarations of a linked site. */
  startExternalReading(tokens: Tokens, language: LanguageEntry): Reading;
  /** This run's one instance of what several front ends share, such as their modules. */
  shared<Made extends Finishing>(make: (run: Run) => Made): Made;

  /** The same message at the same place is kept once, however often a file is read. */
  report(diagnostic: Diagnostic): void;
}
