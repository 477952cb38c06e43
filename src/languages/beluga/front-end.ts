import type { FrontEnd, LanguageEntry, Run } from "../../model/language.js";
import { PrintingState } from "../../scope/printing-state.js";
import type { SourceFile } from "../../syntax/source.js";
import { parseFile } from "./parse/file.js";
import { outdatedSyntax } from "./parse/outdated.js";
import { Reconstruction } from "./reconstruct/declarations.js";
import { resolveEntries } from "./resolve/entries.js";
import { checkPlacement } from "./resolve/placement.js";
import { Remarks } from "./resolve/remarks.js";
import { Resolver, Unit } from "./resolve/resolver.js";

export function createFrontEnd(run: Run, language: LanguageEntry): FrontEnd {
  const reconstruction = new Reconstruction();
  return {
    startUnit() {
      const unit = new Unit(reconstruction);
      return {
        read: (source) => readFile(run, language, unit, source),
        mark: () => unit.scope.mark(),
      };
    },
  };
}

function readFile(run: Run, language: LanguageEntry, unit: Unit, source: SourceFile): void {
  const file = run.parsed(source, parseFile);
  const { tokens, entries, diagnostics, olderUses } = file;
  const state = new PrintingState(run, run.startReading(file, language), unit.scope);
  const resolver = new Resolver(state, tokens, unit, new Remarks(state, olderUses));
  checkPlacement(resolver, entries);
  resolveEntries(resolver, entries);
  resolver.remarks.report();

  const unparsed = diagnostics.map(({ place }) => tokens.at(place?.start ?? 0));
  const outdated = outdatedSyntax(tokens, unparsed.concat(state.faults));
  if (outdated !== undefined) {
    run.report(outdated);
  }
}
