import type { Declaration } from "../../../model/declaration.js";
import { doubt } from "../../../model/gap.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import { quote } from "../../../syntax/diagnostic.js";
import { FREE_VARIABLE, TWELF_GAPS } from "../kinds.js";
import type { Entry, PropertyEntry } from "../syntax/tree.js";
import { fullModeClaim, shortModeClaim } from "./modes.js";
import type { TermResolver } from "./terms.js";
import { noteOutputs } from "./outputs.js";
import type { Unit } from "./unit.js";

/** Each family of a mutual group quotes the directive. In a larger one it quotes the keyword alone. */
const LARGEST_QUOTED_GROUP = 30;

/**
 * Links a directive's names, and tells its families what it says of them. Returns
 * what a gap in it is a gap of: the families, or their proofs.
 */
export function readProperty(
  state: PrintingState,
  terms: TermResolver,
  unit: Unit,
  content: PropertyEntry,
  entry: Entry,
): readonly Declaration[] {
  const { form, fact, proves, gap, isOfRelation } = content.property;
  const directive = state.tokens.text(entry.start);
  const isMode = directive === "%mode";

  const blocks = content.blocks.flatMap((block) => terms.reference(block, "block") ?? []);
  content.variables.forEach((variable) => state.useFree(variable, FREE_VARIABLE));

  const named = content.families.map((family) => terms.reference(family, "family"));
  const moded = content.fullModes.map((mode) => {
    const body = terms.withBinders(mode.binders, () => terms.type(mode.body));
    const family = terms.familyOf(body);
    if (isMode && family !== undefined && !terms.hasFailed) {
      family.claim ??= fullModeClaim(state.reading, family, mode, body);
    }

    return family;
  });
  const families = [...new Set([...named, ...moded])].filter((family) => family !== undefined);

  const variables = new Set(content.variables);
  for (const [at, name] of content.families.entries()) {
    const family = named[at];
    if (isMode && family !== undefined) {
      family.claim ??= shortModeClaim(state.reading, family, name, variables);
    }

    blocks.forEach((block) => family?.claim?.contexts.add(block));
  }

  const isQuotedWhole = families.length <= LARGEST_QUOTED_GROUP;
  const span = isQuotedWhole ? entry : { first: entry.first, last: entry.start };
  const excerpt = { reading: state.reading, span };

  for (const family of families) {
    if (fact !== undefined) {
      state.addFact(family, { label: fact, excerpt, isShownOnce: isMode });
    }

    unit.proofs.addDirective(unit.versionOf(family), directive);
    if (proves) {
      unit.prove(family);
    }
  }

  if (state.tokens.text(entry.start) === "%mode") {
    noteOutputs(state.reading, content, [...named, ...moded]);
  }

  const versions = families.map((family) => unit.versionOf(family));
  const isTrusted = entry.start > entry.first;
  const needsHolder = proves === true || isTrusted || gap !== undefined || terms.hasFailed;
  const holders = versions.map((each) =>
    isOfRelation || !needsHolder ? each : state.proofOf(each),
  );
  const place = state.tokens.place(entry.start);

  for (const { gaps } of holders) {
    if (gap !== undefined) {
      gaps.push({ kind: gap, place });
    }

    if (terms.hasFailed) {
      gaps.push(doubt("a directive about it has an error", place));
    }

    if (form === "proof" && unit.assumed !== undefined) {
      const reason = `Twelf's prover may use ${quote(unit.assumed.name)}, which is taken on trust`;
      gaps.push(doubt(reason, place));
    }
  }

  if (gap === TWELF_GAPS.assert || (form === "proof" && isTrusted)) {
    unit.assumed = families[0] ?? unit.assumed;
  }

  return holders;
}
