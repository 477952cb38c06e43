import { lead } from "../../analysis/gap-wording.js";
import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import type { Declaration } from "../../model/declaration.js";

/** A step of a chain, or the holder of a gap. Without `links` it is no link. */
export function nameHtml(declaration: Declaration, links?: PageLinks): string {
  return `${lead(declaration)}<code>${links?.link(declaration) ?? escapeHtml(declaration.name)}</code>`;
}
