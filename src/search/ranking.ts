// A hit is one number, from its cost down to its entry, so that tens of thousands sort natively.
const ENTRIES = 2 ** 21;
const SIZES = 2 ** 10;
const STANDINGS = 2 ** 2;
const COSTS = 2 ** 20;

/** Orders entries by cost, then by standing if that is given, then by size, then as the site does. */
export class Ranking {
  private readonly keys: number[] = [];

  constructor(private readonly standings?: Uint8Array) {}

  /** `cost` and `size` are whole numbers. An entry that is added twice keeps its better place. */
  add(entry: number, cost: number, size: number): void {
    const merit = Math.min(cost, COSTS - 1) * STANDINGS + (this.standings?.[entry] ?? 0);
    const rank = merit * SIZES + Math.min(size, SIZES - 1);
    this.keys.push(rank * ENTRIES + entry);
  }

  entries(entryCount: number): number[] {
    if (this.keys.length === 0) {
      return [];
    }

    const isListed = new Uint8Array(entryCount);
    const entries: number[] = [];

    for (const key of new Float64Array(this.keys).sort()) {
      const entry = key - Math.floor(key / ENTRIES) * ENTRIES;
      if (isListed[entry] === 0) {
        isListed[entry] = 1;
        entries.push(entry);
      }
    }

    return entries;
  }
}
