import { signatureHtml } from "../../html/excerpt.js";
import { type PageLinks, shownText, tokenMarkup } from "../../html/markup.js";
import { TokenLayout } from "../../html/token-layout.js";
import { indentationOf } from "../../layout/lines.js";
import type { Declaration } from "../../model/declaration.js";
import type { Block, Reading } from "../../model/reading.js";
import type { Span } from "../../syntax/tokens.js";
import { blockIndexAt } from "./names.js";

/** Shows the statements that `![[name]]` asks for. */
export class StatementPrinter {
  private readonly layouts = new Map<Reading, TokenLayout>();

  constructor(private readonly width: number) {}

  /** The name and the statement on one line. */
  inline(declaration: Declaration, links: PageLinks): string {
    const statement = signatureHtml(declaration, links);
    return links.link(declaration) + (statement && ` : ${statement}`);
  }

  /** The declaration up to `end` or the end of its statement, in the lines that its own page gives it. */
  laidOut(declaration: Declaration, links: PageLinks, end?: number): string {
    const { reading, span, statementSpan, token } = declaration;
    const block = reading.blocks[blockIndexAt(reading.blocks, token)];
    const last = Math.max(token, end ?? statementSpan?.last ?? Infinity);
    if (!block?.layOut || block.isBroken || last > block.last || !declaration.isWritten) {
      return this.inline(declaration, links);
    }

    const first = Math.max(block.first, Math.min(span.first, statementSpan?.first ?? token));
    return this.lines(reading, block, { first, last }, links);
  }

  private lines(reading: Reading, block: Block, { first, last }: Span, links: PageLinks): string {
    const layout = this.layouts.get(reading) ?? new TokenLayout(reading, this.width);
    this.layouts.set(reading, layout);

    const spacing = layout.spacingOf(block, last, 0);
    const lineStart = spacing.subarray(1, first - block.first + 1).findLast((space) => space < 0);
    const margin = lineStart === undefined ? 0 : indentationOf(lineStart);
    let html = "";

    for (let token = first; token <= last; token++) {
      const space = token === first ? 0 : (spacing[token - block.first] ?? 0);
      html += space < 0 ? "\n" : "";
      html += " ".repeat(space < 0 ? Math.max(0, indentationOf(space) - margin) : space);
      html += tokenMarkup(reading, token, shownText(reading, token), links, true);
    }

    return html;
  }
}
