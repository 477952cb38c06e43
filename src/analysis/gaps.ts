import type { Declaration, Gap, GapKind } from "../model/declaration.js";
import type { Project } from "../model/project.js";
import { type Uses, usesOf } from "./uses.js";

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

/** The gaps of one kind that a declaration rests on. */
export interface GapsOfKind {
  readonly kind: GapKind;
  /** The nearest first. */
  readonly chains: readonly Chain[];
  /** Whether there are more than `NEAREST_GAPS`, and so more than these. */
  readonly hasMore: boolean;
}

/** The declarations that a chain passes, from its start, but no more than `most`. */
export function stepsOf(chain: Chain, most: number): Declaration[] {
  const steps: Declaration[] = [];
  for (let at: Chain | undefined = chain; at !== undefined && steps.length < most; at = at.next) {
    steps.push(at.from);
  }

  return steps;
}

function sourcesOf(holder: Declaration): GapSource[] {
  const byKind = new Map<string, { holder: Declaration; kind: GapKind; gaps: [Gap, ...Gap[]] }>();
  for (const gap of holder.gaps) {
    const source = byKind.get(gap.kind.name);
    if (source === undefined) {
      byKind.set(gap.kind.name, { holder, kind: gap.kind, gaps: [gap] });
    } else {
      source.gaps.push(gap);
    }
  }

  return [...byKind.values()];
}

/** A breadth-first search back along the uses, from all sources at once. */
function chainsTo(sources: readonly GapSource[], uses: Uses): Map<Declaration, Chain[]> {
  const queue = sources.map((source): Chain => ({
    from: source.holder,
    next: undefined,
    length: 0,
    source,
  }));
  const found = new Map(queue.map((chain) => [chain.from, [chain]]));

  for (const next of queue) {
    const { source } = next;
    for (const from of uses.usersOf(next.from)) {
      const chains = found.get(from) ?? [];

      // One more than is shown is kept, to tell whether there are more.
      if (chains.length <= NEAREST_GAPS && !chains.some((chain) => chain.source === source)) {
        const chain = { from, next, length: next.length + 1, source };
        chains.push(chain);
        found.set(from, chains);
        queue.push(chain);
      }
    }
  }

  return found;
}

/** What declarations rest on that the source leaves unproved. This is no check of any proof. */
export class Gaps {
  /** Every gap of the project, by the name of its kind, each kind's in reading order. */
  readonly sources = new Map<string, GapSource[]>();
  private chains: Map<Declaration, Chain[]>[] | undefined;

  constructor(private readonly project: Project) {
    const holders = project.declarations.filter(({ gaps }) => gaps.length > 0);
    for (const source of holders.flatMap(sourcesOf)) {
      const ofKind = this.sources.get(source.kind.name) ?? [];
      ofKind.push(source);
      this.sources.set(source.kind.name, ofKind);
    }
  }

  /** A declaration's own gaps, and those of all that it uses, however indirectly. */
  under(declaration: Declaration): GapsOfKind[] {
    this.chains ??= [...this.sources.values()].map((sources) =>
      chainsTo(sources, usesOf(this.project)),
    );

    return this.chains.flatMap((ofKind) => {
      const chains = ofKind.get(declaration.canonical) ?? [];
      const kind = chains[0]?.source.kind;
      const hasMore = chains.length > NEAREST_GAPS;
      return kind === undefined ? [] : { kind, chains: chains.slice(0, NEAREST_GAPS), hasMore };
    });
  }
}

const analyses = new WeakMap<Project, Gaps>();

/** A project's one `Gaps`, so that all who ask share the work. */
export function gapsOf(project: Project): Gaps {
  const gaps = analyses.get(project) ?? new Gaps(project);
  analyses.set(project, gaps);
  return gaps;
}
