import type { Declaration } from "../../../model/declaration.js";
import { SKIP, walk } from "../../../syntax/walk.js";

type Edges = ReadonlyMap<Declaration, readonly Declaration[]>;

/** The functions that `root` reaches and that are not yet `seen`, each after all that it calls. */
function reach(root: Declaration, edges: Edges, seen: Set<Declaration>): Declaration[] {
  const finished: Declaration[] = [];
  const isFirstVisit: boolean[] = [];

  walk(root, undefined, {
    childrenOf: (member) => edges.get(member) ?? [],
    enter(member) {
      const isNew = !seen.has(member);
      isFirstVisit.push(isNew);
      seen.add(member);
      return isNew ? undefined : SKIP;
    },
    leave(member) {
      if (isFirstVisit.pop() === true) {
        finished.push(member);
      }
    },
  });

  return finished;
}

/**
 * The members of a mutual group that call themselves, directly or through others. These are the
 * ones in a cycle, found as strongly connected components by Kosaraju's two passes.
 */
export function recursiveMembers(group: readonly Declaration[]): Set<Declaration> {
  const members = new Map(group.map((member) => [member.canonical, member]));
  const callees = new Map<Declaration, Declaration[]>(group.map((member) => [member, []]));
  const callers = new Map<Declaration, Declaration[]>(group.map((member) => [member, []]));

  for (const caller of group) {
    for (const used of caller.bodySpan ? caller.reading.usesIn(caller.bodySpan) : []) {
      const callee = members.get(used);
      if (callee !== undefined) {
        callees.get(caller)?.push(callee);
        callers.get(callee)?.push(caller);
      }
    }
  }

  const ordered = new Set<Declaration>();
  const assigned = new Set<Declaration>();
  const components = group
    .flatMap((member) => reach(member, callees, ordered))
    .reverse()
    .map((member) => reach(member, callers, assigned));

  return new Set(
    components.flatMap((component) =>
      component.filter((member) => component.length > 1 || callees.get(member)?.includes(member)),
    ),
  );
}
