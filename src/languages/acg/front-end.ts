import type { FrontEnd, LanguageEntry, Run } from "../../model/language.js";
import type { SourceFile } from "../../syntax/source.js";
import { parseFile } from "./parse/file.js";
import { readComposition } from "./resolve/compositions.js";
import { FileState, Unit } from "./resolve/file-state.js";
import { readLexicon } from "./resolve/lexicons.js";
import { readSignature } from "./resolve/signatures.js";
import { Types } from "./translate/types.js";

export function createFrontEnd(run: Run, language: LanguageEntry): FrontEnd {
  const types = new Types(run.terms, language.termSyntax);

  return {
    startUnit() {
      const unit = new Unit(types);
      return { read: (source) => readFile(run, language, unit, source), mark: () => unit.mark() };
    },
  };
}

function readFile(run: Run, language: LanguageEntry, unit: Unit, source: SourceFile): void {
  const file = run.parsed(source, parseFile);
  const state = new FileState(run, run.startReading(file, language), file, unit);

  for (const section of file.entries) {
    if (section.kind === "signature") {
      readSignature(state, section);
    } else if (section.header.composed.length > 0) {
      readComposition(state, section);
    } else if (section.kind === "stray") {
      state.addHeader(section.header);
    } else {
      readLexicon(state, section);
    }
  }
}
