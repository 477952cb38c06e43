/** How many of the first items pass a test that no item passes once one has failed it. */
export function countLeading<Item>(
  items: readonly Item[],
  passes: (item: Item) => boolean,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const item = items[middle];
    if (item !== undefined && passes(item)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }

  return low;
}
