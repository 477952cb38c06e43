/** A name's element, which is passed over whole, or else a bracket or the end of a line. */
const PIECE = /<(?:a|span)\b.*?<\/(?:a|span)>|[([{]|[)\]}]|\n/g;

/**
 * Makes a group of each outermost pair of brackets within a line of code, so that a narrow screen
 * breaks the line between such parts before it breaks one of them.
 */
export function withBracketsGrouped(html: string): string {
  let grouped = "";
  let copied = 0;
  let openedAt = 0;
  let depth = 0;

  for (const { 0: piece, index } of html.matchAll(PIECE)) {
    if (piece === "\n") {
      depth = 0;
    } else if ("([{".includes(piece) && depth++ === 0) {
      openedAt = index;
    } else if (")]}".includes(piece) && depth > 0 && --depth === 0) {
      const group = `<span class="group">${html.slice(openedAt, index + 1)}</span>`;
      grouped += html.slice(copied, openedAt) + group;
      copied = index + 1;
    }
  }

  return grouped + html.slice(copied);
}
