import type { Nodes, Root } from "mdast";
import { nodesOf } from "./limits.js";

export function startOf({ position }: Nodes): number {
  return position?.start.offset ?? 0;
}

/** Places a tree in a longer text than it was parsed from. Lines and columns are never used. */
export function moveOffsets(tree: Root, move: (offset: number) => number): void {
  for (const node of nodesOf<Nodes>(tree)) {
    if (node.position !== undefined) {
      const { start, end } = node.position;
      node.position = {
        start: { ...start, offset: move(start.offset ?? 0) },
        end: { ...end, offset: move(end.offset ?? 0) },
      };
    }
  }
}
