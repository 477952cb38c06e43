import { escapeHtml } from "../../html/escape.js";
import { excerptHtml } from "../../html/excerpt.js";
import type { PageLinks } from "../../html/markup.js";
import type { Claim, ClaimPart } from "../../model/claim.js";
import type { Declaration } from "../../model/declaration.js";
import { DEFAULT_SYNTAX } from "../../terms/print/syntax.js";
import { capitalised, listed } from "../wording.js";

/** In tokens. A longer statement is no easier to read as a sentence. */
const LONGEST_STATEMENT = 600;

function partsHtml(parts: readonly ClaimPart[], { reading }: Claim, links: PageLinks): string {
  const { termSyntax = DEFAULT_SYNTAX } = reading.language;
  const codes = parts.map(({ name, type }) => {
    const sides = [name && escapeHtml(name), type && excerptHtml(reading, type, links)];
    return `<code>${sides.filter(Boolean).join(termSyntax.pi.colon)}</code>`;
  });

  return listed(codes);
}

/** "Given `A` and `B`, there is `N` such that `C`.", for a theorem that is a relation with a mode. */
export function claimHtml(declaration: Declaration, links: PageLinks): string {
  const { claim, isTheorem, span } = declaration;
  if (claim === undefined || !isTheorem || span.last - span.first > LONGEST_STATEMENT) {
    return "";
  }

  const objects = claim.outputs.filter(({ name }) => name !== undefined);
  const derivations = claim.outputs.filter(({ name }) => name === undefined);
  const outputs = [objects, derivations].map((parts) => partsHtml(parts, claim, links));
  const blocks = Array.from(claim.contexts, (block) => `<code>${links.link(block)}</code>`);

  const clauses = [
    blocks.length > 0 && `in a context of ${listed(blocks)} blocks`,
    claim.inputs.length > 0 && `given ${partsHtml(claim.inputs, claim, links)}`,
    `there is ${outputs.filter(Boolean).join(" such that ")}`,
  ];
  return `<p class="claim">${capitalised(clauses.filter(Boolean).join(", "))}.</p>`;
}
