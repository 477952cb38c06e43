import { type Placer, type Slot, byPosition, spaceOut } from "./slots.js";

const SWEEPS = { ordering: 8, straightening: 4 } as const;

/** Moves each slot of a row to the middle of those that pull on it, as far as there is room. */
function pull(row: Slot[], width: number, pulling: (slot: Slot) => Iterable<Slot>): void {
  for (const slot of row) {
    let sum = 0;
    let count = 0;
    for (const { x } of pulling(slot)) {
      sum += x;
      count++;
    }

    slot.x = count === 0 ? slot.x : sum / count;
  }

  spaceOut(row.sort(byPosition), width);
}

/**
 * The barycentre method: sweeps down and up the rows. It takes a tenth of dagre's time, so a
 * build uses it.
 */
export const placeBySweeps: Placer = (rows, width) => {
  rows.flat().forEach((slot) => (slot.x = width / 2));

  for (let sweep = 0; sweep < SWEEPS.ordering; sweep++) {
    rows.forEach((row) => pull(row, width, ({ above }) => above));
    rows.toReversed().forEach((row) => pull(row, width, ({ below }) => below));
  }

  for (let sweep = 0; sweep < SWEEPS.straightening; sweep++) {
    rows.forEach((row) => pull(row, width, ({ above, below }) => [...above, ...below]));
  }

  // A line that passes several rows stays upright for as long as no box is in its way.
  for (const row of rows) {
    for (const slot of row) {
      const [upper] = slot.above;
      slot.x = slot.width === 0 && upper?.width === 0 ? upper.x : slot.x;
    }

    spaceOut(row, width);
  }
};
