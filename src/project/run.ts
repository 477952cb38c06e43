import { basename } from "node:path";
import { LANGUAGES } from "../languages/registry.js";
import type { Declaration } from "../model/declaration.js";
import type { Finishing, FrontEnd, LanguageEntry, Parsed, Run } from "../model/language.js";
import type { LinkedSite } from "../model/linked-site.js";
import { Reading } from "../model/reading.js";
import type { Diagnostic } from "../syntax/diagnostic.js";
import type { Place, SourceFile } from "../syntax/source.js";
import type { Tokens } from "../syntax/tokens.js";
import { TermStore } from "../terms/store.js";
import { traced } from "../trace/trace.js";
import type { FileSystem } from "./file-system.js";
import type { Loader } from "./loader.js";
import type { SourcePaths } from "./pages.js";
import { parsedOnce } from "./parse-cache.js";
import { compareNames, pathFrom } from "./paths.js";
import { filesUnder } from "./walk.js";

export interface RunOptions {
  readonly cwd: string;
  readonly root: string;
  readonly libraries: readonly string[];
  readonly linkedSites: readonly LinkedSite[];
  readonly logic: readonly string[];
  readonly proofFamilies: readonly string[];
  readonly inputs: ReadonlySet<string>;
  readonly files: FileSystem;
  readonly loader: Loader;
  readonly paths: SourcePaths;
  /** Called as each file is begun. */
  readonly onProgress: ((filesRead: number, total: number, begun: Reading) => void) | undefined;
  readonly report: (diagnostic: Diagnostic) => void;
}

interface SharedTable {
  get<Made extends Finishing>(make: (run: Run) => Made): Made | undefined;
  set<Made extends Finishing>(make: (run: Run) => Made, made: Made): unknown;
  values(): Iterable<Finishing>;
}

/** The world as front ends see it, and the record of what they read. */
export class ProjectRun implements Run {
  readonly root: string;
  readonly libraries: readonly string[];
  readonly linkedSites: readonly LinkedSite[];
  readonly logic: readonly string[];
  readonly proofFamilies: readonly string[];
  readonly terms = new TermStore();
  readonly languages = LANGUAGES;
  /** The first reading of each file, in the order in which they began. */
  readonly readings: Reading[] = [];
  /** The later ones too. */
  readonly allReadings: Reading[] = [];
  private readonly primaries = new Map<SourceFile, Reading>();
  private readonly declarations: Declaration[] = [];
  private readonly frontEnds = new Map<LanguageEntry, FrontEnd>();
  private readonly sharedParts: SharedTable = new Map();

  constructor(private readonly options: RunOptions) {
    this.root = options.root;
    this.libraries = options.libraries;
    this.linkedSites = options.linkedSites;
    this.logic = options.logic;
    this.proofFamilies = options.proofFamilies;
  }

  isFile(path: string): boolean {
    return this.options.loader.isFile(path);
  }

  isFolder(path: string): boolean {
    return this.options.loader.kindOf(path) === "folder";
  }

  shown(path: string): string {
    return `\`${pathFrom(this.options.cwd, path) || "."}\``;
  }

  isInput(path: string): boolean {
    return this.options.inputs.has(path);
  }

  findFiles(top: string, name: string): string[] {
    // What a folder that cannot be read might hold is reported as missing where it is required.
    return filesUnder(this.options.files, top)
      .filter((path) => basename(path) === name)
      .sort(compareNames);
  }

  load(path: string, wantedAt?: Place): SourceFile | undefined {
    return this.options.loader.load(path, wantedAt);
  }

  loadCompanion(path: string): SourceFile | undefined {
    return this.options.loader.load(path, undefined, "follow");
  }

  parsed<Syntax>(source: SourceFile, parse: (source: SourceFile) => Syntax): Syntax {
    const file = this.options.paths.of(source.path);
    return traced("file", "parse", { file }, () => parsedOnce(source, parse));
  }

  startReading({ tokens, diagnostics }: Parsed, language: LanguageEntry): Reading {
    diagnostics.forEach((diagnostic) => this.report(diagnostic));

    const primary = this.primaries.get(tokens.source);
    const path = this.options.paths.of(tokens.source.path);
    const reading = new Reading(tokens, language, path, primary, this.declarations);
    const file = tokens.source.path;
    reading.isLibrary = !this.isInput(file) && this.options.paths.isElsewhere(file);
    this.allReadings.push(reading);
    if (primary === undefined) {
      this.primaries.set(tokens.source, reading);
      this.readings.push(reading);

      const { length } = this.readings;
      this.options.onProgress?.(length, Math.max(length, this.options.inputs.size), reading);
    }

    return reading;
  }

  startExternalReading(tokens: Tokens, language: LanguageEntry): Reading {
    const path = basename(tokens.source.path);
    const reading = new Reading(tokens, language, path, undefined, this.declarations);
    reading.isLibrary = true;
    return reading;
  }

  async frontEndOf(language: LanguageEntry): Promise<FrontEnd> {
    const made = this.frontEnds.get(language) ?? (await language.load())(this, language);
    this.frontEnds.set(language, made);
    return made;
  }

  shared<Made extends Finishing>(make: (run: Run) => Made): Made {
    const made = this.sharedParts.get(make) ?? make(this);
    this.sharedParts.set(make, made);
    return made;
  }

  report(diagnostic: Diagnostic): void {
    this.options.report(diagnostic);
  }

  finish(): void {
    for (const each of [...this.frontEnds.values(), ...this.sharedParts.values()]) {
      each.finish?.();
    }
  }
}
