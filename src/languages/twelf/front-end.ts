import { dirname, join } from "node:path";
import type { FrontEnd, Run, UnitReader } from "../../model/language.js";
import { PrintingState } from "../../scope/printing-state.js";
import type { SourceFile } from "../../syntax/source.js";
import type { Tokens } from "../../syntax/tokens.js";
import { TWELF } from "./entry.js";
import { EntryLayout } from "./layout/entries.js";
import { parseFile } from "./parse/file.js";
import { EntryReader } from "./resolve/entries.js";
import { Proofs } from "./resolve/proofs.js";
import { Unit } from "./resolve/unit.js";
import { wikiToMarkdown } from "./resolve/wiki-prose.js";
import { readWikiMarks } from "./resolve/wiki.js";
import type { Entry } from "./syntax/tree.js";

export function twelfFrontEnd(run: Run): FrontEnd {
  return new TwelfFrontEnd(run);
}

class TwelfFrontEnd implements FrontEnd {
  private readonly proofs = new Proofs();

  constructor(private readonly run: Run) {}

  startUnit(): UnitReader {
    const unit = new Unit(this.proofs);
    return { read: (source) => this.readFile(source, unit), mark: () => unit.mark() };
  }

  finish(): void {
    this.proofs.finish();
  }

  private readFile(source: SourceFile, unit: Unit): void {
    const { run } = this;
    const { tokens, entries, diagnostics } = run.parsed(source, parseFile);
    const reading = run.startReading(tokens, TWELF);
    const state = new PrintingState(run, reading, unit.scope);
    const reader = new EntryReader(state, unit);

    diagnostics.forEach((diagnostic) => run.report(diagnostic));
    if (reading.primary === undefined) {
      readWikiMarks(state);
      reading.toMarkdown = (text) =>
        wikiToMarkdown(text, (file) => run.isInput(join(dirname(source.path), file)));
    }

    for (const line of linesOf(tokens, entries)) {
      const [{ first, content }] = line;
      const isBroken = line.map((entry) => reader.read(entry)).includes(false);
      const last = (line.at(-1) ?? line[0]).last;

      state.addBlock({
        first,
        last,
        isBroken,
        body: content.kind === "constant" ? content.naming.body : undefined,
        layOut: (boxes) =>
          new EntryLayout(boxes, tokens, reader.terms.trees).line(line, { first, last }),
      });
    }
  }
}

function isRemark({ content }: Entry): boolean {
  return (
    content.kind === "fixity" ||
    (content.kind === "property" && content.property.form === "name preference")
  );
}

/** Each entry is a block, but a fixity or `%name` that was written beside a constant stays there. */
function linesOf(tokens: Tokens, entries: readonly Entry[]): [Entry, ...Entry[]][] {
  const lines: [Entry, ...Entry[]][] = [];

  for (const entry of entries) {
    const line = lines.at(-1);
    if (
      isRemark(entry) &&
      line?.[0].content.kind === "constant" &&
      !tokens.startsLine(entry.first)
    ) {
      line.push(entry);
    } else {
      lines.push([entry]);
    }
  }

  return lines;
}
