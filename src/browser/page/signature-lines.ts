/** About what a line of a card holds. */
const COLUMNS = 64;

/** A name's element, which is passed over whole, or else a bracket or an arrow. */
const PIECE = /<(?:a|span)\b.*?<\/(?:a|span)>|[([{]|[)\]}]| (?:→|←|-&gt;|&lt;-|=&gt;|⊸) /gs;

/**
 * Sets the HTML of a signature that is too long for one line as a column, with a line for each
 * premise. A bracketed part becomes a group, which wraps inside only if it must.
 */
export function signatureInLines(html: string): string {
  if (html.replace(/<[^>]*>/g, "").length <= COLUMNS) {
    return html;
  }

  let depth = 0;
  return html.replace(PIECE, (piece) => {
    if ("([{".includes(piece)) {
      return depth++ === 0 ? `<span class="group">${piece}` : piece;
    }

    if (")]}".includes(piece) && depth > 0) {
      return --depth === 0 ? `${piece}</span>` : piece;
    }

    return piece.startsWith(" ") && depth === 0 ? `${piece.trimEnd()}\n` : piece;
  });
}
