import type { Declaration } from "../model/declaration.js";
import type { Gap, GapKind } from "../model/gap.js";
import type { Footing } from "./footing.js";

/**
 * How many declarations with one kind of gap are kept for each that rests on them. Were all kept,
 * a chain of lemmas that each have a gap would take quadratic time, and make quadratic pages.
 */
export const NEAREST_GAPS = 25;

/** A declaration's own gaps of one kind. */
export interface GapSource {
  readonly holder: Declaration;
  readonly kind: GapKind;
  readonly gaps: readonly [Gap, ...Gap[]];
  /** The holder's twins and proofs that have these gaps, itself too if it does. */
  readonly bearers: readonly Declaration[];
}

/** A shortest chain of uses from a declaration to a gap. Chains share their ends. */
export interface Chain {
  readonly from: Declaration;
  /** The rest of it. There is none where the gap is the declaration's own. */
  readonly next: Chain | undefined;
  /** How many uses lead to the holder. */
  readonly length: number;
  readonly source: GapSource;
}

/** The declarations that a chain passes, from its start, but no more than `most`. */
export function stepsOf(chain: Chain, most: number): Declaration[] {
  const steps: Declaration[] = [];
  for (let at: Chain | undefined = chain; at !== undefined && steps.length < most; at = at.next) {
    steps.push(at.from);
  }

  return steps;
}

/** A breadth-first search back along the uses, from all sources at once. */
export function chainsTo(
  sources: readonly GapSource[],
  footing: Footing,
): Map<Declaration, Chain[]> {
  const found = new Map<Declaration, Chain[]>();
  const reached: Declaration[] = [];
  const queue: Chain[] = [];

  const reach = (user: Declaration, source: GapSource, next: Chain | undefined): void => {
    const chains = found.get(user) ?? [];

    // One more than is shown is kept, to tell whether there are more.
    if (chains.length <= NEAREST_GAPS && !chains.some((chain) => chain.source === source)) {
      const from = user.canonical;
      const chain =
        next?.from === from ? next : { from, next, length: (next?.length ?? -1) + 1, source };
      chains.push(chain);
      found.set(user, chains);
      reached.push(user);
      queue.push(chain);
    }
  };

  for (const source of sources) {
    source.bearers.forEach((bearer) => reach(bearer, source, undefined));
  }

  for (const [at, used] of reached.entries()) {
    const next = queue[at];
    if (next !== undefined) {
      footing.usersOf(used).forEach((user) => reach(user, next.source, next));
    }
  }

  return found;
}
