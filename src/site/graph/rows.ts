import type { Edges } from "./edges.js";

/**
 * A row for each node, below all that it rests on, and with no row wider than `limit`. Left to
 * itself dagre puts thirty files that use one other side by side, and a page is not that wide.
 * It recurses once a node, and a picture has few.
 */
export function rowsOf(edges: Edges, widths: readonly number[], limit: number): number[] {
  const rows = new Map<number, number>();
  const filled = new Map<number, number>();

  const rowOf = (node: number): number => {
    const known = rows.get(node);
    if (known !== undefined) {
      return known;
    }

    // An edge that closes a cycle finds this, and so asks for nothing.
    rows.set(node, -1);

    const width = widths[node] ?? 0;
    let row = (edges[node] ?? []).reduce((least, used) => Math.max(least, rowOf(used) + 1), 0);
    while (filled.has(row) && (filled.get(row) ?? 0) + width > limit) {
      row++;
    }

    rows.set(node, row);
    filled.set(row, (filled.get(row) ?? 0) + width);
    return row;
  };

  return edges.map((_, node) => rowOf(node));
}
