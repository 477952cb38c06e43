import type { FrontEnd, LanguageEntry, Run, UnitReader } from "../../model/language.js";
import { PrintingState } from "../../scope/printing-state.js";
import { quote } from "../../syntax/diagnostic.js";
import { LIMITS } from "../../syntax/limits.js";
import type { SourceFile } from "../../syntax/source.js";
import { parseFile } from "./parse/file.js";
import { FileReader } from "./resolve/file.js";
import { loadIncluded } from "./resolve/includes.js";
import type { Names } from "./resolve/names.js";
import type { Include } from "./syntax/tree.js";

/**
 * Reads each file once, however many problems include it. A file of axioms may use types that its
 * includer declares, so reading waits until all files are known and then starts from the problems.
 */
class TptpFrontEnd implements FrontEnd {
  private readonly inputs = new Set<SourceFile>();
  private readonly finished = new Map<SourceFile, Names>();
  private readonly open = new Set<SourceFile>();
  private readonly targets = new Map<Include, SourceFile | undefined>();

  constructor(
    private readonly run: Run,
    private readonly language: LanguageEntry,
  ) {}

  startUnit(): UnitReader {
    return { read: (source) => void this.inputs.add(source) };
  }

  finish(): void {
    const included = this.findIncluded();
    const problems = [...this.inputs].filter((source) => !included.has(source));

    for (const source of [...problems, ...included]) {
      if (!this.finished.has(source)) {
        this.read(source, included, undefined);
      }
    }
  }

  private findIncluded(): ReadonlySet<SourceFile> {
    const included = new Set<SourceFile>();
    const reached = new Set(this.inputs);

    for (const source of reached) {
      const { tokens, entries } = this.run.parsed(source, parseFile);

      for (const include of entries.filter((statement) => statement.kind === "include")) {
        const target = loadIncluded(this.run, tokens, include);
        this.targets.set(include, target);
        if (target !== undefined) {
          included.add(target);
          reached.add(target);
        }
      }
    }

    return included;
  }

  private read(
    source: SourceFile,
    included: ReadonlySet<SourceFile>,
    includer: Names | undefined,
  ): Names {
    const { run, language } = this;
    const file = run.parsed(source, parseFile);
    const reader = new FileReader(
      new PrintingState(run, run.startReading(file, language)),
      file,
      includer,
    );
    if (included.has(source)) {
      reader.declareFile();
    }

    this.open.add(source);
    reader.read((include) => {
      const target = this.targets.get(include);
      if (target === undefined || this.refuses(reader, include, target)) {
        return undefined;
      }

      return this.finished.get(target) ?? this.read(target, included, reader.names);
    });

    this.open.delete(source);
    this.finished.set(source, reader.names);
    return reader.names;
  }

  private refuses({ state }: FileReader, { file }: Include, target: SourceFile): boolean {
    if (this.open.has(target)) {
      const message = `${quote(state.tokens.text(file))} is included from within itself`;
      state.error("include-cycle", message, file);
      return true;
    }

    if (this.open.size > LIMITS.includeDepth && !this.finished.has(target)) {
      const message = `includes are nested more than ${LIMITS.includeDepth} deep, which is the limit`;
      state.error("limit", message, file);
      return true;
    }

    return false;
  }
}

export function createFrontEnd(run: Run, language: LanguageEntry): FrontEnd {
  return new TptpFrontEnd(run, language);
}
