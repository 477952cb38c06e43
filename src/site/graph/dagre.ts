import { Graph, layout } from "@dagrejs/dagre";
import { GAP, type Slot, byPosition, spaceOut } from "./slots.js";

/**
 * Gives each slot its `x`, from 0 to `width`, so that few lines cross. Rows come from the top.
 * Dagre spreads a graph wide to keep its edges straight. This keeps its order, at a page's width.
 */
export function placeByDagre(rows: readonly Slot[][], width: number): void {
  const whole = { nodesep: GAP, edgesep: 0, marginx: GAP / 2, width: 0, ranker: "tight-tree" };
  const graph = new Graph().setGraph(whole);
  const nodes = new Map(
    rows.flat().map((slot, at) => [slot, { name: `n${at}`, x: 0, width: slot.width, height: 1 }]),
  );

  nodes.forEach((node) => graph.setNode(node.name, node));
  nodes.forEach(({ name }, { below }) => {
    below.forEach((lower) => graph.setEdge(name, nodes.get(lower)?.name ?? name, {}));
  });
  layout(graph);

  const scale = Math.min(1, width / whole.width);
  nodes.forEach(({ x }, slot) => (slot.x = scale * x));
  rows.forEach((row) => spaceOut(row.sort(byPosition), width));
}
