import type { PrintingState } from "../../html/printing-state.js";
import type { Declaration, GapKind } from "../../model/declaration.js";
import type { Token } from "../../syntax/tokens.js";
import { FREE_VARIABLE } from "./kinds.js";
import type { TermResolver } from "./resolve-term.js";
import type { Entry, PropertyEntry } from "./syntax.js";
import type { Unit } from "./unit.js";

/** Each family of a mutual group quotes the directive. In a larger one it quotes the keyword alone. */
const LARGEST_QUOTED_GROUP = 30;

/** Links a directive's names, and tells its families what it says of them. Returns the families. */
export function readProperty(
  state: PrintingState,
  terms: TermResolver,
  unit: Unit,
  content: PropertyEntry,
  entry: Entry,
): readonly Declaration[] {
  const { fact, proves, gap } = content.property;

  content.blocks.forEach((block) => terms.reference(block, "block"));
  content.variables.forEach((variable) => state.useFree(variable, FREE_VARIABLE));

  const named = content.families.map((family) => terms.reference(family, "family"));
  const moded = content.fullModes.map(({ binders, body }) => {
    terms.under(binders, () => terms.type(body));
    return terms.familyOf(body);
  });
  const families = [...new Set([...named, ...moded])].filter((family) => family !== undefined);

  const isQuotedWhole = families.length <= LARGEST_QUOTED_GROUP;
  const span = isQuotedWhole ? entry : { first: entry.first, last: entry.start };
  const excerpt = { reading: state.reading, span };

  for (const family of families) {
    if (fact !== undefined) {
      state.addFact(family, { label: fact, excerpt });
    }

    if (proves) {
      unit.prove(family);
    }
  }

  if (gap !== undefined) {
    addGap(state, families, gap, entry.start);
  }

  return families;
}

/** A second reading of a file adds none. */
export function addGap(
  state: PrintingState,
  declarations: readonly Declaration[],
  kind: GapKind,
  token: Token,
): void {
  if (state.reading.primary === undefined) {
    for (const { canonical } of declarations) {
      canonical.gaps.push({ kind, place: state.tokens.place(token) });
    }
  }
}
