interface Link<Item> {
  readonly item: Item;
  readonly rank: number;
  readonly previous: Link<Item> | undefined;
}

/** The fewest items to take out, so that the ranks of the rest rise. Those are the ones that moved. */
export function outOfOrder<Item>(items: readonly Item[], rankOf: (item: Item) => number): Item[] {
  // For each length, the rising run of that length that ends lowest.
  const runs: Link<Item>[] = [];

  for (const item of items) {
    const rank = rankOf(item);
    let low = 0;
    let high = runs.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((runs[middle]?.rank ?? rank) <= rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }

    runs[low] = { item, rank, previous: runs[low - 1] };
  }

  const moved = new Set(items);
  for (let link = runs.at(-1); link !== undefined; link = link.previous) {
    moved.delete(link.item);
  }

  return [...moved];
}
