import { escapeHtml } from "../../html/escape.js";
import { signatureHtml } from "../../html/excerpt.js";
import type { PageLinks } from "../../html/markup.js";
import { termHtml } from "../../html/term.js";
import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import { isFileModule } from "../listed.js";

/** The declarations of a file that no token names, by where the page puts their anchors. */
export interface Unwritten {
  /** At the very top: the file's own module, and whatever is in no block. */
  readonly atTop: readonly Declaration[];
  /** In the signature that opens the page. */
  readonly inferred: readonly Declaration[];
  /** With the block where they arise. */
  readonly inBlocks: ReadonlySet<Declaration>;
}

export function unwrittenOf(reading: Reading): Unwritten {
  const inBlocks = new Set<Declaration>();
  for (const { declarations } of reading.blocks) {
    for (const declaration of declarations) {
      if (!declaration.isWritten && !declaration.isInferred && !isFileModule(declaration)) {
        inBlocks.add(declaration);
      }
    }
  }

  const others = reading.declarations.filter((each) => !each.isWritten && !inBlocks.has(each));
  return {
    atTop: others.filter(({ isInferred }) => !isInferred),
    inferred: others.filter(({ isInferred }) => isInferred),
    inBlocks,
  };
}

export function invisibleAnchor({ anchor }: Declaration): string {
  return `<span id="${escapeHtml(anchor)}"></span>`;
}

export function typeHtml(declaration: Declaration, links: PageLinks): string {
  const written = signatureHtml(declaration, links);
  const term = written === "" ? declaration.statement : undefined;
  const syntax = declaration.reading.language.termSyntax;
  return term === undefined ? written : termHtml(term, links, { syntax });
}

/** A line that stands for a declaration and carries its anchor. It is no `pre.source`. */
export function unwrittenLine(declaration: Declaration, links: PageLinks): string {
  const type = typeHtml(declaration, links);
  const note = declaration.isInferred
    ? ""
    : `<small>generated ${escapeHtml(declaration.kind.label)}</small> `;
  return `<p class="unwritten">${note}<span>${links.anchor(declaration)}</span> <span>${type && `: ${type}`}</span></p>`;
}
