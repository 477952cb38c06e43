import { Graph, layout } from "@dagrejs/dagre";
import { groupsOf } from "../runs.js";
import type { Edges } from "./edges.js";
import { rowsOf } from "./rows.js";

/** A box, or the room that arrows take to pass a row. `x` is its middle. */
export interface Slot {
  x: number;
  readonly width: number;
  readonly row: number;
}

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

/** In pixels: what the boxes of a row may take, what the picture aims at, and the room between. */
const WIDTH = { boxes: 860, picture: 1040, gap: 14 } as const;

/** Moves the slots of a row as little as will keep them in order, apart, and within `limit`. */
function spaceOut(row: Slot[], limit: number): void {
  const clusters: { slots: Slot[]; width: number; left: number }[] = [];

  for (const slot of row) {
    const room = slot.width + WIDTH.gap;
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
      slot.x = Math.round(left + (slot.width + WIDTH.gap) / 2);
      left += slot.width + WIDTH.gap;
    }
  }
}

/** Dagre spreads a graph wide to keep its edges straight. This keeps its order, at a page's width. */
function narrow(slots: readonly Slot[], spread: number): number {
  const inOrder = slots.toSorted((first, second) => first.x - second.x);
  const rows = [...groupsOf(inOrder, ({ row }) => row).values()];
  const fullest = rows
    .map((row) => row.reduce((sum, { width }) => sum + width + WIDTH.gap, 0))
    .reduce((most, sum) => Math.max(most, sum), 0);
  const width = Math.ceil(Math.max(fullest, Math.min(spread, WIDTH.picture)));

  for (const slot of slots) {
    slot.x *= width / spread;
  }

  rows.forEach((row) => spaceOut(row, width));
  return width;
}

/** Places boxes of these widths in rows, each below all that it rests on. */
export function arrange(widths: readonly number[], edges: Edges): Arrangement {
  const rows = rowsOf(
    edges,
    widths.map((width) => width + WIDTH.gap),
    WIDTH.boxes,
  );
  const whole = { nodesep: WIDTH.gap, edgesep: 0, marginx: WIDTH.gap / 2, width: 0 };
  const graph = new Graph().setGraph(whole);
  const slots = new Map<string, Slot>();

  const slotOf = (node: number, row: number, width: number): string => {
    const name = `${node} ${row}`;
    if (!slots.has(name)) {
      const slot = { x: 0, width, height: 1, row };
      slots.set(name, slot);
      graph.setNode(name, slot);
    }

    return name;
  };

  const boxes = widths.flatMap(
    (width, node) => slots.get(slotOf(node, rows[node] ?? 0, width)) ?? [],
  );

  // The arrows from one box pass the rows below it as one line, which is calmer and quicker.
  const arrows = edges.flatMap((sources, to) =>
    sources.map((from): Arrow => {
      const start = rows[from] ?? 0;
      const end = rows[to] ?? 0;
      const step = Math.sign(end - start);
      const names = Array.from({ length: Math.abs(end - start) }, (_, passed) =>
        slotOf(from, start + step * passed, 0),
      ).concat(slotOf(to, end, 0));

      const downward = step > 0 ? names : names.toReversed();
      downward.slice(1).forEach((name, at) => graph.setEdge(downward[at], name, {}));
      return { from, to, way: names.flatMap((name) => slots.get(name) ?? []) };
    }),
  );

  layout(graph);
  return { boxes, arrows, width: narrow([...slots.values()], whole.width) };
}
