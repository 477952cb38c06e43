import { placeByDagre } from "./dagre.js";
import { type Edges, reversed } from "./edges.js";
import { rowsOf } from "./rows.js";
import { GAP, type Slot } from "./slots.js";

export interface Arrow {
  readonly from: number;
  readonly to: number;
  /** From the one box to the other, with a slot in each row between them. */
  readonly way: readonly Slot[];
}

export interface Arrangement {
  readonly boxes: readonly Slot[];
  readonly arrows: readonly Arrow[];
  readonly width: number;
}

/** In pixels: what the boxes of a row may take, and what the picture aims at. */
const WIDTH = { boxes: 860, picture: 1040 } as const;

/** Moves the slots to the left edge, and returns the width that they take. */
function cropped(slots: readonly Slot[]): number {
  const left = slots.reduce((least, { x, width }) => Math.min(least, x - width / 2), Infinity);
  slots.forEach((slot) => (slot.x += GAP / 2 - left));
  return slots.reduce((most, { x, width }) => Math.max(most, x + (width + GAP) / 2), 0);
}

/** Places boxes of these widths in rows, each above all that it rests on. There must be no cycle. */
export function arrange(widths: readonly number[], edges: Edges): Arrangement {
  const users = reversed(edges);
  const boxRows = rowsOf(
    users,
    widths.map((width) => width + GAP),
    WIDTH.boxes,
  );
  const rows: Slot[][] = [];
  const slots = new Map<string, Slot>();

  const slotOf = (node: number, row: number, width = 0): Slot => {
    let slot = slots.get(`${node} ${row}`);
    if (slot === undefined) {
      slot = { x: 0, width, row, below: new Set() };
      slots.set(`${node} ${row}`, slot);
      (rows[row] ??= []).push(slot);
    }

    return slot;
  };

  const boxes = widths.map((width, node) => slotOf(node, boxRows[node] ?? 0, width));

  // The arrows at a box with many pass other rows as one line, which is calmer and quicker.
  const arrows = edges.flatMap((targets, from) =>
    targets.map((to): Arrow => {
      const busier = targets.length > (users[to]?.length ?? 0) ? from : to;
      const start = boxRows[from] ?? 0;
      const end = boxRows[to] ?? 0;
      const passed = Array.from({ length: end - start - 1 }, (_, at) =>
        slotOf(busier, start + at + 1),
      );
      const below = [...passed, slotOf(to, end)];
      const way = [slotOf(from, start), ...below];
      below.forEach((slot, at) => way[at]?.below.add(slot));

      return { from, to, way };
    }),
  );

  const rowWidths = rows.map((row) => row.reduce((sum, { width }) => sum + width + GAP, 0));
  placeByDagre(rows, Math.max(WIDTH.picture, ...rowWidths));
  return { boxes, arrows, width: cropped([...slots.values()]) };
}
