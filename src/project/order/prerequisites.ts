import { SKIP, walk } from "../../syntax/walk.js";
import type { Piece } from "./pieces.js";
import { type Offers, Providers, type Rivalry, isSameFile } from "./providers.js";

/** Why no order of reading is plain. */
export type Doubt = Rivalry | { readonly cycle: readonly [Piece, Piece] };

export interface Prerequisites {
  readonly offers: Offers;
  /** All that it is read after, in order. Where there is a doubt, one order of those that there are. */
  readonly pieces: readonly Piece[];
  readonly doubt: Doubt | undefined;
}

interface Direct {
  readonly offers: Offers;
  readonly pieces: readonly Piece[];
  readonly doubt: Rivalry | undefined;
}

function directOf(providers: Providers, piece: Piece): Direct {
  const offers = providers.offersTo(piece);
  const chosen = providers.choose(piece, offers);
  if (Array.isArray(chosen)) {
    return { offers, pieces: chosen, doubt: undefined };
  }

  const [{ piece: favourite }] = chosen.rivals;
  const others = [...offers.values()].filter(
    (each) => !each.some((offer) => offer.piece === favourite),
  );
  const pieces = new Set([favourite, ...others.flatMap(([first]) => first?.piece ?? [])]);
  return { offers, pieces: [...pieces], doubt: chosen };
}

/** Two pieces of one order that declare a needed name, where neither builds on the other. */
function rivalryAmong(
  order: readonly Piece[],
  users: readonly Piece[],
  known: (piece: Piece) => Prerequisites | undefined,
  own: Offers,
): Rivalry | undefined {
  const members = new Set(order);
  const allOffers = [own, ...users.flatMap((user) => known(user)?.offers ?? [])];

  for (const [name, offers] of allOffers.flatMap((each) => [...each])) {
    const [first, ...others] = offers.filter(({ piece }) => members.has(piece));
    const rival = first && others.find((each) => !isSameFile(each, first));
    if (first !== undefined && rival !== undefined) {
      return { name, rivals: [first, rival] };
    }
  }

  return undefined;
}

/** What each piece with unbound names is to be read after. One with nothing on offer is absent. */
export function prerequisitesOf(pieces: readonly Piece[]): Map<Piece, Prerequisites> {
  const providers = new Providers(pieces);
  const direct = new Map(pieces.map((piece) => [piece, directOf(providers, piece)]));
  const found = new Map<Piece, Prerequisites>();
  /** One order for all, each after those that it needs, so that many share the start of theirs. */
  const ranks = new Map<Piece, number>();
  const entered = new Set<Piece>();
  const isFirstVisit: boolean[] = [];

  const finish = (piece: Piece, { offers, pieces: needed, doubt: own }: Direct): void => {
    const unfinished = needed.find((each) => !ranks.has(each));
    const all = new Set(needed.flatMap((each) => [...(found.get(each)?.pieces ?? []), each]));
    const rankOf = (each: Piece): number => ranks.get(each) ?? pieces.length;
    const order = [...all]
      .filter((each) => each !== piece)
      .sort((one, other) => rankOf(one) - rankOf(other));

    const doubt =
      own ??
      (unfinished && { cycle: [piece, unfinished] as const }) ??
      needed.map((each) => found.get(each)?.doubt).find((each) => each !== undefined) ??
      rivalryAmong(order, needed.length > 1 ? order : [], (each) => found.get(each), offers);

    ranks.set(piece, ranks.size);
    if (needed.length > 0) {
      found.set(piece, { offers, pieces: order, doubt });
    }
  };

  for (const root of pieces) {
    walk(root, undefined, {
      childrenOf: (piece) => direct.get(piece)?.pieces ?? [],
      enter(piece) {
        isFirstVisit.push(!entered.has(piece));
        entered.add(piece);
        return isFirstVisit.at(-1) ? undefined : SKIP;
      },
      leave(piece) {
        const own = direct.get(piece);
        if (isFirstVisit.pop() === true && own !== undefined) {
          finish(piece, own);
        }
      },
    });
  }

  return found;
}
