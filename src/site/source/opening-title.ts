import type { Reading } from "../../model/reading.js";
import type { Heading, Prose } from "../../prose/prose.js";

/** The top-level heading with which a file opens, if it does. It then serves as the page's title. */
export function openingTitleOf({ tokens, title }: Reading, prose: Prose): Heading | undefined {
  const [first] = tokens.comments;
  if (title !== undefined || first?.kind !== "documentation" || first.before !== 0) {
    return undefined;
  }

  const opensWithHeading = /^<div[^>]*>\s*<h1[ >]/.test(prose.htmlOf(first));
  return opensWithHeading ? prose.headingsIn(first)[0] : undefined;
}
