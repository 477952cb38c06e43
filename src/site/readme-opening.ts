const OPEN = '<div class="documentation">';
const CLOSE = "</div>";

/** In characters: how much of a README may stand above the main results. */
const LONGEST_OPENING = 700;

const TITLE = /^\s*<h1[ >].*?<\/h1>\n?/s;
const PARAGRAPH = /^\s*<p[ >].*?<\/p>\n?/s;

function textLength(html: string): number {
  return html.replace(/<[^>]*>/g, "").length;
}

/**
 * Cuts a README's page in two, so that the results can stand near the top: after all of a short
 * one, and else after the title and the paragraphs that follow it.
 */
export function splitReadme(html: string): { opening: string; rest: string } {
  const start = html.indexOf(OPEN) + OPEN.length;
  if (textLength(html) <= LONGEST_OPENING && !html.includes("<img")) {
    return { opening: html, rest: "" };
  }

  let cut = start + (TITLE.exec(html.slice(start))?.[0].length ?? 0);
  for (let next; (next = PARAGRAPH.exec(html.slice(cut))?.[0]); cut += next.length) {
    if (next.includes("<img") || textLength(html.slice(start, cut) + next) > LONGEST_OPENING) {
      break;
    }
  }

  const rest = html.slice(cut);
  return { opening: html.slice(0, cut) + CLOSE, rest: rest.trim() === CLOSE ? "" : OPEN + rest };
}
