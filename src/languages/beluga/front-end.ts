import type { FrontEnd, Run } from "../../model/language.js";
import { PrintingState } from "../../scope/printing-state.js";
import type { SourceFile } from "../../syntax/source.js";
import { BELUGA } from "./entry.js";
import { parseFile } from "./parse/file.js";
import { outdatedSyntax } from "./parse/outdated.js";
import { resolveEntries } from "./resolve/entries.js";
import { checkPlacement } from "./resolve/placement.js";
import { Remarks } from "./resolve/remarks.js";
import { Resolver, Unit } from "./resolve/resolver.js";

export function belugaFrontEnd(run: Run): FrontEnd {
  return {
    startUnit() {
      const unit = new Unit();
      return { read: (source) => readFile(run, unit, source), mark: () => unit.scope.mark() };
    },
  };
}

function readFile(run: Run, unit: Unit, source: SourceFile): void {
  const { tokens, entries, diagnostics, olderUses } = run.parsed(source, parseFile);
  for (const diagnostic of diagnostics) {
    run.report(diagnostic);
  }

  const state = new PrintingState(run, run.startReading(tokens, BELUGA), unit.scope);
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
