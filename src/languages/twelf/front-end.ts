import { dirname, join } from "node:path";
import type { FrontEnd, LanguageEntry, Run } from "../../model/language.js";
import { PrintingState } from "../../scope/printing-state.js";
import type { SourceFile } from "../../syntax/source.js";
import type { Tokens } from "../../syntax/tokens.js";
import { Signature } from "../kit/reconstruct/signature.js";
import { EntryRules } from "./layout/entries.js";
import { parseFile } from "./parse/file.js";
import { casesOf } from "./resolve/cases.js";
import { EntryReader } from "./resolve/entries.js";
import { Proofs } from "./resolve/proofs.js";
import { Unit } from "./resolve/unit.js";
import { wikiToMarkdown } from "./resolve/wiki-prose.js";
import { readWikiMarks } from "./resolve/wiki.js";
import type { Entry } from "./syntax/tree.js";

export function createFrontEnd(run: Run, language: LanguageEntry): FrontEnd {
  const proofs = new Proofs();
  const signature = new Signature();
  return {
    startUnit() {
      const unit = new Unit(proofs, signature);
      return { read: (source) => readFile(run, language, unit, source), mark: () => unit.mark() };
    },
    finish: () => proofs.finish(),
  };
}

function readFile(run: Run, language: LanguageEntry, unit: Unit, source: SourceFile): void {
  const file = run.parsed(source, parseFile);
  const { tokens } = file;
  const reading = run.startReading(file, language);
  const state = new PrintingState(run, reading, unit.scope);
  const reader = new EntryReader(state, unit);

  if (reading.primary === undefined) {
    readWikiMarks(state);
    reading.toMarkdown = (text) =>
      wikiToMarkdown(text, (name) => run.isInput(join(dirname(source.path), name)));
  }

  for (const line of linesOf(tokens, file.entries)) {
    const [{ first, content }] = line;
    const last = (line.at(-1) ?? line[0]).last;
    state.addBlock({
      first,
      last,
      isBroken: line.map((entry) => reader.read(entry)).includes(false),
      body: content.kind === "constant" ? content.naming.body : undefined,
      cases: () => casesOf(line[0], reading),
      layOut: (boxes) =>
        new EntryRules(boxes, tokens, reader.terms.groups.trees).line(line, { first, last }),
    });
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
