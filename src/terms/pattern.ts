// Miller's pattern fragment: a meta-variable applied to distinct bound variables has at most one
// most general solution. `depth` is the number of binders crossed inside the problem. Variables
// bound outside the problem are rigid, and any solution may use them.
import type { TermStore } from "./store.js";
import { replaceLoose } from "./substitute.js";
import type { Term } from "./term.js";

/** The indices that a head is applied to, if they are distinct variables bound in the problem. */
export function patternVariables(term: Term, depth: number): number[] | undefined {
  const indices: number[] = [];

  for (let rest = term; rest.kind === "application"; rest = rest.callee) {
    const { argument } = rest;
    if (argument.kind !== "bound" || argument.index >= depth || indices.includes(argument.index)) {
      return undefined;
    }

    indices.push(argument.index);
  }

  return indices.reverse();
}

/** `λx₁ … xₙ. body`, with no names and no types. */
export function lambdas(store: TermStore, count: number, body: Term): Term {
  let term = body;
  for (let made = 0; made < count; made++) {
    term = store.binder("lambda", "", "explicit", store.omitted, term);
  }

  return term;
}

/** The `F` for which `F variables` is `term`. Undefined if the term uses another inner variable. */
export function abstractOver(
  store: TermStore,
  term: Term,
  variables: readonly number[],
  depth: number,
): Term | undefined {
  if (depth === 0) {
    return term;
  }

  let escapes = false;
  const body = replaceLoose(store, term, (index) => {
    if (index >= depth) {
      return store.bound(index - depth + variables.length);
    }

    const position = variables.indexOf(index);
    escapes ||= position < 0;
    return store.bound(variables.length - 1 - position);
  });

  return escapes ? undefined : lambdas(store, variables.length, body);
}
