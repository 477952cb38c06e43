import { dirname } from "node:path";
import type { Declaration } from "../../model/declaration.js";
import { isList, isWithin } from "../paths.js";
import type { Piece } from "./pieces.js";

/** A piece that declares a name which another one needs. */
export interface Offer {
  readonly piece: Piece;
  readonly declaration: Declaration;
}

/** For each name that a piece needs and others near it declare, those others. */
export type Offers = ReadonlyMap<string, readonly Offer[]>;

/** Two files that declare one name. */
export interface Rivalry {
  readonly name: string;
  readonly rivals: readonly [Offer, Offer];
}

/** A lone file counts as near up to here: in a folder beside the one that needs it. */
const FARTHEST_FILE = 2;

/** 0 for the same folder or one above it. Otherwise one more than the steps up to a common folder. */
function distanceOf(from: Piece, to: Piece): number {
  if (isWithin(to.folder, from.folder)) {
    return 0;
  }

  let steps = 1;
  for (let at = from.folder; !isWithin(at, to.folder) && dirname(at) !== at; at = dirname(at)) {
    steps++;
  }

  return steps;
}

/**
 * Another development's `zero : nat` is of no use to a file that has declared a `nat` of its own by
 * then. There, `zero` is a slip.
 */
function isOfAnotherWorld(needy: Piece, name: string, { reading, span }: Declaration): boolean {
  const use = needy.needs.get(name);
  return [...reading.usesIn(span)].some((used) => {
    const own = needy.offers.get(used.name)?.place;
    return (
      used.name !== name && own !== undefined && own.source === use?.source && own.start < use.start
    );
  });
}

export function isSameFile(one: Offer, other: Offer): boolean {
  return one.declaration.reading.source === other.declaration.reading.source;
}

/** Finds, for a piece with unbound names, the pieces that it builds on. */
export class Providers {
  private readonly byName = new Map<string, Offer[]>();
  private readonly distances = new Map<string, number>();

  constructor(pieces: readonly Piece[]) {
    const needed = new Set(pieces.flatMap(({ needs }) => [...needs.keys()]));
    for (const piece of pieces) {
      for (const [name, declaration] of piece.offers) {
        if (needed.has(name)) {
          const offers = this.byName.get(name) ?? [];
          offers.push({ piece, declaration });
          this.byName.set(name, offers);
        }
      }
    }
  }

  /** Those from no further away than it takes. There are none if most of its names stay unbound. */
  offersTo(needy: Piece): Offers {
    const all = [...needy.needs.keys()]
      .map((name) => ({ name, offers: this.usableOffers(needy, name) }))
      .filter(({ offers }) => offers.length > 0);
    if (2 * all.length < needy.needs.size) {
      return new Map();
    }

    const nearest = (offers: readonly Offer[]): number =>
      offers.reduce((least, { piece }) => Math.min(least, this.distance(needy, piece)), Infinity);
    const reach = all.reduce((most, { offers }) => Math.max(most, nearest(offers)), 0);
    return new Map(
      all.map(({ name, offers }) => [
        name,
        offers.filter(({ piece }) => this.distance(needy, piece) <= reach),
      ]),
    );
  }

  /** The pieces that give all that is on offer, or else two files between which only a guess decides. */
  choose(needy: Piece, offers: Offers): Piece[] | Rivalry {
    const coverage = new Map<Piece, number>();
    for (const { piece } of [...offers.values()].flat()) {
      coverage.set(piece, (coverage.get(piece) ?? 0) + 1);
    }

    // Lists that share the declaring file are no rivals. The one that gives most is taken.
    const byMerit = ({ piece: one }: Offer, { piece: other }: Offer): number =>
      (coverage.get(other) ?? 0) - (coverage.get(one) ?? 0) ||
      this.distance(needy, one) - this.distance(needy, other) ||
      one.paths.size - other.paths.size;

    const chosen = new Set<Piece>();
    for (const ofName of offers.values()) {
      const [best] = ofName.toSorted(byMerit);
      const isSole = best !== undefined && ofName.every((each) => isSameFile(each, best));
      if (isSole && !ofName.some(({ piece }) => chosen.has(piece))) {
        chosen.add(best.piece);
      }
    }

    // Other names may have settled a name. But a file that builds on others may mean to replace it.
    for (const [name, ofName] of offers) {
      const taken = ofName.find(({ piece }) => chosen.has(piece));
      const [first = taken] = taken === undefined ? ofName : [];
      const rival = ofName.find(
        (each) => first && !isSameFile(each, first) && (!taken || each.piece.needs.size > 0),
      );
      if (first !== undefined && rival !== undefined) {
        return { name, rivals: [first, rival] };
      }
    }

    return [...chosen];
  }

  private usableOffers(needy: Piece, name: string): Offer[] {
    return (this.byName.get(name) ?? []).filter(
      ({ piece, declaration }) =>
        piece.unit.language === needy.unit.language &&
        !needy.paths.has(declaration.reading.source.path) &&
        (isList(piece.unit.origin) || this.distance(needy, piece) <= FARTHEST_FILE) &&
        !isOfAnotherWorld(needy, name, declaration),
    );
  }

  private distance(from: Piece, to: Piece): number {
    const key = `${from.folder}\0${to.folder}`;
    const distance = this.distances.get(key) ?? distanceOf(from, to);
    this.distances.set(key, distance);
    return distance;
  }
}
