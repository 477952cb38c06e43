import type { FrontEnd, Run } from "../../model/language.js";
import type { SourceFile } from "../../syntax/source.js";
import { ACG } from "./entry.js";
import { parseFile } from "./parse/file.js";
import { readComposition } from "./resolve/compositions.js";
import { FileState, Unit } from "./resolve/file-state.js";
import { readLexicon } from "./resolve/lexicons.js";
import { readSignature } from "./resolve/signatures.js";
import { Types } from "./translate/types.js";

export function acgFrontEnd(run: Run): FrontEnd {
  const types = new Types(run.terms);

  return {
    startUnit() {
      const unit = new Unit(types);
      return { read: (source) => readFile(run, source, unit), mark: () => unit.mark() };
    },
  };
}

function readFile(run: Run, source: SourceFile, unit: Unit): void {
  const { tokens, sections, diagnostics } = run.parsed(source, parseFile);
  const state = new FileState(run, run.startReading(tokens, ACG), unit);

  diagnostics.forEach((diagnostic) => run.report(diagnostic));
  for (const section of sections) {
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
