import { PrintingState } from "../../html/printing-state.js";
import type { FrontEnd, Run } from "../../model/language.js";
import type { SourceFile } from "../../syntax/source.js";
import { BELUGA } from "./entry.js";
import { parseFile } from "./parser/file.js";
import { resolveEntries } from "./resolve/entries.js";
import { Resolver, Unit } from "./resolve/resolver.js";

export function belugaFrontEnd(run: Run): FrontEnd {
  return {
    readUnit(sources) {
      const unit = new Unit();
      for (const source of sources) {
        readFile(run, unit, source);
      }
    },
  };
}

function readFile(run: Run, unit: Unit, source: SourceFile): void {
  const { tokens, entries, diagnostics } = run.parsed(source, parseFile);
  for (const diagnostic of diagnostics) {
    run.report(diagnostic);
  }

  const state = new PrintingState(run, run.startReading(tokens, BELUGA), unit.scope);
  resolveEntries(new Resolver(state, tokens, unit), entries);
}
