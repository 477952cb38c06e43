/** About what a line of a card holds, in a window that is wide enough. */
const COLUMNS = 64;
/** In pixels: about a character's width, and what a card's line lacks of the window's. */
const WIDTH = { character: 7.6, margins: 44 } as const;

/** A name's element, which is passed over whole, or else brackets or an arrow. */
const PIECE = /<(?:a|span)\b.*?<\/(?:a|span)>|[([{]|[)\]}]+,?| (?:→|←|-&gt;|&lt;-|=&gt;|⊸) /gs;

/**
 * Sets the HTML of a signature that is too long for one line as a column, with a line for each
 * premise. A bracketed part becomes a group, which wraps inside only if it must. `taken` is how
 * many characters stand before it on its line.
 */
export function signatureInLines(html: string, taken = 0): string {
  const columns = Math.min(COLUMNS, (innerWidth - WIDTH.margins) / WIDTH.character);
  if (taken + html.replace(/<[^>]*>/g, "").replace(/&\w+;/g, "&").length <= columns) {
    return html;
  }

  let depth = 0;
  return html.replace(PIECE, (piece) => {
    if ("([{".includes(piece)) {
      depth++;
      return `<span class="group">${piece}`;
    }

    // All stay in the innermost group, so that none is left on a line of its own.
    if (/^[)\]}]/.test(piece)) {
      const closed = Math.min(depth, piece.replace(",", "").length);
      depth -= closed;
      return piece + "</span>".repeat(closed);
    }

    return piece.startsWith(" ") && depth === 0 ? `${piece.trimEnd()}\n` : piece;
  });
}
