import type { Reading } from "../../model/reading.js";

/** In tokens. */
const LARGE_PAGE = 10_000;
/** About two windows. A browser watches each stretch, so many short ones would cost more. */
const STRETCH_LINES = 100;

/** Some HTML, and about how many lines of code would fill the room that it takes at first. */
export interface Sized {
  readonly html: string;
  readonly lines: number;
}

/** A large page says how long its parts are, so that the browser can put off those off screen. */
export function isLarge({ tokens }: Reading): boolean {
  return tokens.count > LARGE_PAGE;
}

function inStretches(entries: readonly Sized[]): string[] {
  const pieces: string[] = [];
  let start = 0;
  let lines = 0;

  for (const [index, entry] of entries.entries()) {
    lines += entry.lines;
    if (lines >= STRETCH_LINES || index === entries.length - 1) {
      pieces.push(`<div class="stretch" style="--lines:${Math.round(lines)}">\n`);
      entries.slice(start, index + 1).forEach(({ html }) => pieces.push(html));
      pieces.push("</div>\n");
      start = index + 1;
      lines = 0;
    }
  }

  return pieces;
}

/** A run of entries in one frame, or nothing if there are none. */
export function listingHtml(entries: readonly Sized[], reading: Reading): string[] {
  const inner = isLarge(reading) ? inStretches(entries) : entries.map(({ html }) => html);
  return entries.length === 0 ? [] : ['<div class="listing">\n'].concat(inner, "</div>\n");
}
