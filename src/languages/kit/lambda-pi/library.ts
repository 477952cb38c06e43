import type { FrontEnd, LanguageEntry, Run } from "../../../model/language.js";
import { quote, type Severity } from "../../../syntax/diagnostic.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { Place, SourceFile } from "../../../syntax/source.js";
import { Classifier } from "./classifier.js";
import { LinkedModules, type PublishedModule } from "./linked-modules.js";
import type { Module, ModulePath } from "./module.js";
import { Packages } from "./packages.js";

/** Reads a file of one of the two languages. It calls `Library.require` before anything else. */
export interface ModuleReader {
  readonly language: LanguageEntry;
  readonly read: (library: Library, source: SourceFile, language: LanguageEntry) => Module;
}

/** One file's wish for a module. */
export interface Request {
  readonly path: ModulePath;
  readonly place: Place;
  /** The files that it may mean, best first. */
  readonly candidates: Iterable<string>;
  readonly published: PublishedModule | undefined;
  readonly readerOf: (file: string) => ModuleReader;
  /** What to say if there is no such module. All who say the same get one message between them. */
  readonly whyMissing: () => string;
  readonly severity: Severity;
}

interface Unfinished {
  readonly source: SourceFile;
  readonly request: Request | undefined;
}

function createLibrary(run: Run): Library {
  return new Library(run);
}

/** The front end of a language whose files are modules. A file may require one of another. */
export function moduleFrontEnd(run: Run, reader: ModuleReader): FrontEnd {
  const library = run.shared(createLibrary);
  return { startUnit: () => ({ read: (source) => void library.read(source, reader) }) };
}

/** The modules of one run, in both languages. Each is read once, after those that it requires. */
export class Library {
  readonly packages: Packages;
  readonly linked: LinkedModules;
  readonly classifier: Classifier;
  private readonly finished = new Map<SourceFile, Module>();
  private readonly unfinished: Unfinished[] = [];

  constructor(readonly run: Run) {
    this.classifier = new Classifier(run);
    this.packages = new Packages(run);
    this.linked = new LinkedModules(run, this.classifier);
  }

  read(source: SourceFile, reader: ModuleReader, request?: Request): Module {
    let module = this.finished.get(source);
    if (module === undefined) {
      this.unfinished.push({ source, request });
      module = reader.read(this, source, reader.language);
      this.unfinished.pop();
      this.finished.set(source, module);
    }

    return module;
  }

  /** The module that is asked for. Where there is none, one message has said why. */
  require(request: Request): Module | undefined {
    const { run } = this;
    const { place, published } = request;
    const file = this.firstFile(request.candidates);

    if (published !== undefined && (file === undefined || !run.isInput(file))) {
      return this.linked.load(published, place);
    }

    if (file === undefined) {
      const { severity } = request;
      const message = request.whyMissing();
      run.report({ severity, code: "missing-module", message, place, cause: message });
      return undefined;
    }

    const source = run.load(file, place);
    if (source === undefined || (!this.finished.has(source) && !this.mayEnter(source, request))) {
      return undefined;
    }

    return this.read(source, request.readerOf(file), request);
  }

  finish(): void {
    this.linked.finish();
    this.classifier.finish();
  }

  private firstFile(candidates: Iterable<string>): string | undefined {
    for (const file of candidates) {
      if (this.run.isFile(file)) {
        return file;
      }
    }

    return undefined;
  }

  private mayEnter(source: SourceFile, request: Request): boolean {
    const start = this.unfinished.findIndex((each) => each.source === source);
    if (start >= 0) {
      const earlier = this.unfinished.slice(start + 1).flatMap((each) => each.request ?? []);
      this.reportCycle(earlier, request);
      return false;
    }

    if (this.unfinished.length > LIMITS.includeDepth) {
      const message = `modules require one another more than ${LIMITS.includeDepth} levels deep, which is the limit`;
      this.run.report({ severity: "error", code: "limit", message, place: request.place });
      return false;
    }

    return true;
  }

  private reportCycle(earlier: readonly Request[], closing: Request): void {
    const chain = [closing, ...earlier, closing].map(({ path }) => quote(path.join(".")));

    this.run.report({
      severity: "error",
      code: "module-cycle",
      message: `modules require one another in a cycle: ${chain.join(" → ")}`,
      place: closing.place,
      related: earlier.map(({ place }, step) => ({
        message: `${chain[step]} requires ${chain[step + 1]} here`,
        place,
      })),
    });
  }
}
