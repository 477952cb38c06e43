import type { Declaration } from "../model/declaration.js";
import type { Footing } from "./footing.js";

/** The symbols with no definition that a declaration reaches, in reading order but facts first. */
export interface Assumed {
  readonly symbols: readonly Declaration[];
  /** Whether there are more than were asked for. */
  readonly hasMore: boolean;
}

const NOTHING: Assumed = { symbols: [], hasMore: false };

/** What each declaration of a run assumes, up to `most` symbols, so that the work stays linear. */
export class Assumptions {
  private readonly lists: (Declaration[] | undefined)[];

  constructor(
    all: readonly Declaration[],
    footing: () => Footing,
    private readonly most: number,
  ) {
    this.lists = all.map(() => undefined);

    for (const sort of ["fact", "symbol"]) {
      for (const assumed of all.filter(({ assumption }) => assumption === sort)) {
        // Whatever stands on a declaration with a full list has a full list too.
        footing().spread([assumed], ({ id }) => {
          const list = (this.lists[id] ??= []);
          return list.length <= most && list.push(assumed.canonical) > 0;
        });
      }
    }
  }

  /** `versions` are the readings of one declaration. */
  of(versions: readonly Declaration[]): Assumed {
    const lists = versions.map(({ id }) => this.lists[id] ?? NOTHING.symbols);
    const symbols = lists.length === 1 ? (lists[0] ?? []) : [...new Set(lists.flat())];
    const hasMore = symbols.length > this.most;
    return { symbols: hasMore ? symbols.slice(0, this.most) : symbols, hasMore };
  }
}
