import type { Declaration } from "../model/declaration.js";
import { type Gap, doubt } from "../model/gap.js";
import { quote } from "../syntax/diagnostic.js";
import { STYLES } from "../syntax/style.js";

function unboundIn({ reading, span, isInferred }: Declaration): Gap | undefined {
  const { styles, tokens } = reading;
  for (let token = span.first; !isInferred && token <= span.last; token++) {
    if (styles[token] === STYLES.unresolved) {
      return doubt(
        `nothing that was read declares ${quote(tokens.text(token))}`,
        tokens.place(token),
      );
    }
  }

  return undefined;
}

/** The declarations that were not read in full, in any language, each with the reason. */
export function doubtsIn(declarations: readonly Declaration[]): Map<Declaration, Gap> {
  const doubts = new Map<Declaration, Gap>();

  for (const reading of new Set(declarations.map((each) => each.reading))) {
    for (const { isBroken, declarations: held } of reading.blocks) {
      for (const each of held) {
        // After a syntax error no name is resolved, so only an unbound one that was reported counts.
        const unbound = unboundIn(each);
        const isCause = !isBroken || (unbound !== undefined && isReported(each, unbound));
        const found = isCause ? (unbound ?? reading.doubt) : doubt("it has an error", each.place);
        if (found !== undefined && each.kind.role !== "module" && !each.isRefuted) {
          doubts.set(each, found);
        }
      }
    }
  }

  return doubts;
}

function isReported({ reading }: Declaration, { place }: Gap): boolean {
  return reading.unbound.has(place.source.text.slice(place.start, place.end));
}
