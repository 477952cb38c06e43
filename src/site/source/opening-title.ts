import type { Reading } from "../../model/reading.js";
import type { Heading, Prose } from "../../prose/prose.js";

export interface OpeningTitle {
  readonly heading: Heading;
  /** Whether not even a comment is above it. It then serves as the page's own heading. */
  readonly isAtTop: boolean;
}

/** The top-level heading that opens a file's prose, if that comes before all of its code. */
export function openingTitleOf({ tokens, title }: Reading, prose: Prose): OpeningTitle | undefined {
  const first = tokens.comments.find(({ kind, before }) => kind === "documentation" || before > 0);
  if (title !== undefined || first?.kind !== "documentation" || first.before !== 0) {
    return undefined;
  }

  const [heading] = /^<div[^>]*>\s*<h1[ >]/.test(prose.htmlOf(first))
    ? prose.headingsIn(first)
    : [];
  return heading && { heading, isAtTop: first === tokens.comments[0] };
}
