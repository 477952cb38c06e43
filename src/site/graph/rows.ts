import type { Edges } from "./edges.js";

/**
 * A row for each node, below all that use it, and with no row wider than `limit`. Left to
 * itself dagre puts thirty files that one other uses side by side, and a page is not that wide.
 * It recurses once a node, and a picture has few. The graph must have no cycle.
 */
export function rowsOf(users: Edges, widths: readonly number[], limit: number): number[] {
  const rows = new Map<number, number>();
  const filled = new Map<number, number>();

  const rowOf = (node: number): number => {
    const known = rows.get(node);
    if (known !== undefined) {
      return known;
    }

    const width = widths[node] ?? 0;
    let row = (users[node] ?? []).reduce((least, user) => Math.max(least, rowOf(user) + 1), 0);
    while (filled.has(row) && (filled.get(row) ?? 0) + width > limit) {
      row++;
    }

    rows.set(node, row);
    filled.set(row, (filled.get(row) ?? 0) + width);
    return row;
  };

  return users.map((_, node) => rowOf(node));
}
