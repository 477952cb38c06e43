/** A box, or the room that arrows take to pass a row. `x` is its middle. */
export interface Slot {
  x: number;
  readonly width: number;
  readonly row: number;
  /** The slots that a line joins it to, in the next row. */
  readonly below: Set<Slot>;
}

/** In pixels, between the slots of a row. */
export const GAP = 14;

export function byPosition(first: Slot, second: Slot): number {
  return first.x - second.x;
}

/** Moves the slots of a row as little as will keep them in order, apart, and within `limit`. */
export function spaceOut(row: readonly Slot[], limit: number): void {
  const clusters: { slots: Slot[]; width: number; left: number }[] = [];

  for (const slot of row) {
    const room = slot.width + GAP;
    let cluster = { slots: [slot], width: room, left: slot.x - room / 2 };
    for (;;) {
      cluster.left = Math.max(0, Math.min(cluster.left, limit - cluster.width));
      const before = clusters.at(-1);
      if (before === undefined || before.left + before.width <= cluster.left) {
        break;
      }

      const width = before.width + cluster.width;
      const left =
        (before.left * before.width + (cluster.left - before.width) * cluster.width) / width;
      cluster = { slots: before.slots.concat(cluster.slots), width, left };
      clusters.pop();
    }

    clusters.push(cluster);
  }

  for (const cluster of clusters) {
    let { left } = cluster;
    for (const slot of cluster.slots) {
      slot.x = Math.round(left + (slot.width + GAP) / 2);
      left += slot.width + GAP;
    }
  }
}
