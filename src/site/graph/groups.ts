import { type Edges, reach, reversed } from "./edges.js";

const ascending = (first: number, second: number): number => first - second;

/** The nodes that `starts` reach in turn, a group for each start that is in no earlier one. */
function groupsFrom(starts: Iterable<number>, edges: Edges): number[][] {
  const reached = new Set<number>();
  const groups: number[][] = [];

  for (const start of starts) {
    if (!reached.has(start)) {
      groups.push(reach(edges, start, reached).sort(ascending));
    }
  }

  return groups.sort(([first = 0], [second = 0]) => first - second);
}

/** The nodes in the order in which a walk into the depth is done with them. */
function finishingOrder(edges: Edges): number[] {
  const seen = new Set<number>();
  const finished: number[] = [];
  const path = [{ node: -1, targets: edges.keys() }];

  for (let step = path.at(-1); step !== undefined; step = path.at(-1)) {
    const { done, value: target } = step.targets.next();
    if (done) {
      finished.push(step.node);
      path.pop();
    } else if (!seen.has(target)) {
      seen.add(target);
      path.push({ node: target, targets: (edges[target] ?? []).values() });
    }
  }

  return finished.slice(0, -1);
}

/** The groups of nodes that all rest on one another, by Kosaraju's method. Most have one node. */
export function mutualGroups(edges: Edges): number[][] {
  return groupsFrom(finishingOrder(edges).reverse(), reversed(edges));
}

/** The groups that edges connect, in either direction. */
export function connectedGroups(edges: Edges): number[][] {
  const neighbours = reversed(edges).map((users, node) => users.concat(edges[node] ?? []));
  return groupsFrom(edges.keys(), neighbours);
}
