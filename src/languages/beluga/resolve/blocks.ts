import type { BlockOptions } from "../../../model/reading.js";
import { STYLES } from "../../../syntax/style.js";
import type { Span } from "../../../syntax/tokens.js";
import { Layout } from "../layout/layout.js";
import type { Resolver } from "./resolver.js";

/** Adds the page's next block, which `rule` lays out unless it is broken. */
export function addBlock(
  { state, tokens, reading, groups }: Resolver,
  { first, last }: Span,
  isBroken: boolean,
  rule: (layout: Layout) => void,
  { body, cases }: Pick<BlockOptions, "body" | "cases"> = {},
): void {
  if (!isBroken) {
    state.addBlock({
      first,
      last,
      body,
      cases,
      layOut: (boxes) => rule(new Layout(boxes, tokens, groups.trees)),
    });
    return;
  }

  // With the author's spacing, `a<-b` would show as `a←b`, which Beluga reads as one name.
  for (let token = first; token <= last; token++) {
    if (reading.styles[token] === STYLES.ligature) {
      reading.mark(token, STYLES.plain);
    }
  }

  state.addBlock({ first, last, isBroken });
}
