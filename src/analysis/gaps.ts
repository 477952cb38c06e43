import type { Declaration } from "../model/declaration.js";
import { type Gap, type GapKind, type Status, UNKNOWN } from "../model/gap.js";
import type { Project } from "../model/project.js";
import { quote } from "../syntax/diagnostic.js";
import { type Assumed, Assumptions } from "./assumptions.js";
import { type Chain, chainsTo, type GapSource, NEAREST_GAPS } from "./chains.js";
import { doubtsIn } from "./doubts.js";
import { Footing } from "./footing.js";

/** How many assumptions of a declaration a site holds. `sigdoc gaps` has them all. */
export const MOST_ASSUMPTIONS = 200;

/** The gaps of one kind that a declaration rests on. */
export interface GapsOfKind {
  readonly kind: GapKind;
  /** The nearest first. */
  readonly chains: readonly Chain[];
  /** Whether there are more than `NEAREST_GAPS`, and so more than these. */
  readonly hasMore: boolean;
}

interface GrowingSource extends GapSource {
  readonly gaps: [Gap, ...Gap[]];
  readonly bearers: Declaration[];
}

/** Gathers the gaps by the name of their kind, and by holder. A twin's count as its holder's. */
function sourcesIn(all: readonly Declaration[]): Map<string, GapSource[]> {
  const doubts = doubtsIn(all);
  const byKind = new Map<GapKind, Map<Declaration, GrowingSource>>();

  for (const bearer of all) {
    const holder = bearer.canonical;
    for (const gap of bearer.gaps.concat(doubts.get(bearer) ?? [])) {
      const { kind, place, note } = gap;
      const ofKind = byKind.get(kind) ?? new Map<Declaration, GrowingSource>();
      const source = ofKind.get(holder) ?? { holder, kind, gaps: [gap], bearers: [bearer] };
      byKind.set(kind, ofKind.set(holder, source));
      if (source.bearers.at(-1) !== bearer) {
        source.bearers.push(bearer);
      }

      const isSame = (each: Gap): boolean =>
        each.place.source === place.source &&
        each.place.start === place.start &&
        each.note === note;
      if (source.bearers.length === 1 ? source.gaps[0] !== gap : !source.gaps.some(isSame)) {
        source.gaps.push(gap);
      }
    }
  }

  return new Map(
    [...byKind]
      .sort(([one], [other]) => one.rank - other.rank)
      .map(([{ name }, sources]) => [
        name,
        [...sources.values()].sort((one, other) => one.holder.id - other.holder.id),
      ]),
  );
}

export function statusOf(kinds: readonly GapsOfKind[]): Status {
  if (kinds.some(({ kind }) => kind !== UNKNOWN)) {
    return "gaps";
  }

  return kinds.length > 0 ? "unknown" : "none-found";
}

/** The names of the kinds of gap among them. */
export function gapNames(kinds: readonly GapsOfKind[]): string[] {
  return kinds.flatMap(({ kind }) => (kind === UNKNOWN ? [] : kind.name));
}

/** Why not all could be followed, the nearest first. Each names the declaration where it stopped. */
export function reasonsOf(kinds: readonly GapsOfKind[]): string[] {
  const chains = kinds.find(({ kind }) => kind === UNKNOWN)?.chains ?? [];
  return chains.map(
    ({ source: { holder, gaps } }) => `${quote(holder.name)}: ${gaps[0].note ?? ""}`,
  );
}

/** What declarations rest on that the source leaves unproved. This is no check of any proof. */
export class Gaps {
  /** Every gap that was read, by the name of its kind, each kind's in reading order. */
  readonly sources: ReadonlyMap<string, readonly GapSource[]>;
  /** The project's own, and not its libraries'. */
  readonly theorems: readonly Declaration[];
  private readonly all: readonly Declaration[];
  private readonly twins = new Map<Declaration, Declaration[]>();
  private readonly assumptions = new Map<number, Assumptions>();
  private graph: Footing | undefined;
  private chains: Map<Declaration, Chain[]>[] | undefined;

  constructor({ readings, declarations }: Project) {
    this.all = readings[0]?.allDeclarations ?? [];
    this.sources = sourcesIn(this.all);
    this.theorems = declarations.filter(
      ({ isTheorem, reading }) => isTheorem && !reading.isLibrary,
    );

    for (const twin of this.all.filter((each) => each.canonical !== each)) {
      const twins = this.twins.get(twin.canonical) ?? [twin.canonical];
      this.twins.set(twin.canonical, twins);
      twins.push(twin);
    }
  }

  /** A declaration's own gaps, and those of all that it uses, in every unit that reads it. */
  under(declaration: Declaration): GapsOfKind[] {
    this.chains ??= [...this.sources.values()].map((sources) => chainsTo(sources, this.footing));
    const versions = this.versionsOf(declaration);

    return this.chains.flatMap((ofKind) => {
      const found = versions.flatMap((version) => ofKind.get(version) ?? []);
      const chains = versions.length === 1 ? found : shortestOf(found);
      const kind = chains[0]?.source.kind;
      const hasMore = chains.length > NEAREST_GAPS;
      return kind === undefined ? [] : { kind, chains: chains.slice(0, NEAREST_GAPS), hasMore };
    });
  }

  /**
   * The gaps of a kind that are the project's concern: its own, and those of libraries that it
   * reaches. What could not be followed matters only under a theorem.
   */
  concerning(kindName: string): GapSource[] {
    const sources = this.sources.get(kindName) ?? [];
    const isUnknown = kindName === UNKNOWN.name;
    const mustBeReached = ({ holder }: GapSource): boolean => isUnknown || holder.reading.isLibrary;
    const reached = sources.some(mustBeReached)
      ? this.footing.under(
          isUnknown
            ? this.theorems.flatMap((theorem) => this.versionsOf(theorem))
            : this.all.filter(({ reading }) => !reading.isLibrary),
        )
      : undefined;

    return sources.filter(
      (source) => !mustBeReached(source) || source.bearers.some((bearer) => reached?.has(bearer)),
    );
  }

  assumedBy(declaration: Declaration, most = MOST_ASSUMPTIONS): Assumed {
    let assumptions = this.assumptions.get(most);
    if (assumptions === undefined) {
      assumptions = new Assumptions(this.all, () => this.footing, most);
      this.assumptions.set(most, assumptions);
    }

    return assumptions.of(this.versionsOf(declaration));
  }

  /** The declarations that rest on any of these gaps and that `accepts` takes, the nearest first. */
  restingOn(
    sources: readonly Pick<GapSource, "bearers">[],
    accepts: (user: Declaration) => boolean,
    most = Infinity,
  ): Set<Declaration> {
    const users = new Set<Declaration>();
    this.footing.spread(
      sources.flatMap(({ bearers }) => bearers),
      ({ canonical }) => {
        if (users.size < most && accepts(canonical)) {
          users.add(canonical);
        }

        return users.size < most;
      },
    );

    return users;
  }

  private get footing(): Footing {
    return (this.graph ??= new Footing(this.all));
  }

  private versionsOf({ canonical }: Declaration): readonly Declaration[] {
    return this.twins.get(canonical) ?? [canonical];
  }
}

function shortestOf(chains: Chain[]): Chain[] {
  const seen = new Set<GapSource>();
  return chains
    .sort((one, other) => one.length - other.length)
    .filter(({ source }) => !seen.has(source) && seen.add(source));
}

const analyses = new WeakMap<Project, Gaps>();

/** A project's one `Gaps`, so that all who ask share the work. */
export function gapsOf(project: Project): Gaps {
  const gaps = analyses.get(project) ?? new Gaps(project);
  analyses.set(project, gaps);
  return gaps;
}
