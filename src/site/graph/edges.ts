/** For each node, by its place in a list, the places of the nodes that it rests on. */
export type Edges = readonly (readonly number[])[];

/** The edges of a graph with no cycle, without those that a longer way makes needless. */
export function transitivelyReduced(edges: Edges): number[][] {
  return edges.map((targets) => {
    const beyond = new Set<number>();
    for (const next of targets.flatMap((target) => edges[target] ?? [])) {
      if (!beyond.has(next)) {
        reach(edges, next, beyond);
      }
    }

    return targets.filter((target) => !beyond.has(target));
  });
}

/** Adds all that can be reached from `start` without passing a node that is there, and lists it. */
export function reach(edges: Edges, start: number, reached: Set<number>): number[] {
  const added = [start];
  reached.add(start);

  for (const node of added) {
    for (const target of edges[node] ?? []) {
      if (!reached.has(target)) {
        reached.add(target);
        added.push(target);
      }
    }
  }

  return added;
}

export function reversed(edges: Edges): number[][] {
  const sources = edges.map((): number[] => []);
  edges.forEach((targets, node) => targets.forEach((target) => sources[target]?.push(node)));
  return sources;
}

/** The edges between groups of nodes. Those within a group, and to a node in none, are left out. */
export function edgesBetween(groups: readonly (readonly number[])[], edges: Edges): number[][] {
  const places = new Map(groups.flatMap((group, place) => group.map((node) => [node, place])));

  return groups.map((group, place) => {
    const targets = group.flatMap((node) => edges[node] ?? []);
    const others = new Set(targets.flatMap((target) => places.get(target) ?? []));
    others.delete(place);
    return [...others];
  });
}
