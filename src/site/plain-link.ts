import { escapeHtml } from "../html/escape.js";
import type { PageLinks } from "../html/markup.js";
import { declarationUrl } from "../html/url.js";
import type { Declaration } from "../model/declaration.js";

/** A link to a declaration without its classes, and so without a colour or a card. */
export function plainLink(
  declaration: Declaration,
  { page }: PageLinks,
  text = declaration.name,
): string {
  const href = escapeHtml(declarationUrl(declaration, page));
  const rel = declaration.externalUrl === undefined ? "" : ' rel="external"';
  return `<a href="${href}"${rel}>${escapeHtml(text)}</a>`;
}
