/** For each node, by its place in a list, the places of the nodes that it rests on. */
export type Edges = readonly (readonly number[])[];

/**
 * The edges without those that a longer way makes needless. Each is dropped only if the way is
 * still there at that moment, so what can reach what stays the same even where there are cycles.
 */
export function transitivelyReduced(edges: Edges): number[][] {
  const kept = edges.map((targets, node) => targets.filter((target) => target !== node));

  for (const [node, targets] of kept.entries()) {
    // Later nodes rest on earlier ones, so the latest targets reach the most.
    const reached = new Set([node]);
    const needed: number[] = [];
    for (const target of targets.toSorted((first, second) => second - first)) {
      if (!reached.has(target)) {
        needed.push(target);
        reach(kept, target, reached);
      }
    }

    for (const target of [...needed]) {
      const others = needed.filter((other) => other !== target);
      const reachedByOthers = new Set([node]);
      others.forEach((other) => reach(kept, other, reachedByOthers));
      if (reachedByOthers.has(target)) {
        needed.splice(needed.indexOf(target), 1);
      }
    }

    kept[node] = needed;
  }

  return kept;
}

/** Adds all that can be reached from `start` without passing a node that is there already. */
export function reach(edges: Edges, start: number, reached: Set<number>): void {
  const waiting = [start];
  reached.add(start);

  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    for (const target of edges[node] ?? []) {
      if (!reached.has(target)) {
        reached.add(target);
        waiting.push(target);
      }
    }
  }
}

export function reversed(edges: Edges): number[][] {
  const sources = edges.map((): number[] => []);
  edges.forEach((targets, node) => targets.forEach((target) => sources[target]?.push(node)));
  return sources;
}
