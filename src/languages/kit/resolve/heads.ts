import type { Declaration } from "../../../model/declaration.js";
import type { Abstraction, Resolved } from "./resolved.js";

/** A term as a head with arguments, whatever its notation, parentheses and annotations. */
export interface Spine {
  readonly head: Resolved;
  readonly applied: readonly Resolved[];
}

export function spineOf(term: Resolved): Spine {
  const groups: (readonly Resolved[])[] = [];
  let head = term;

  while (head.kind === "application" || head.kind === "annotated") {
    groups.push(head.kind === "application" ? head.applied : []);
    head = head.kind === "application" ? head.head : head.term;
  }

  return { head, applied: groups.length > 1 ? groups.reverse().flat() : (groups[0] ?? []) };
}

/** What a term comes down to, past binders and premises: `a x` in `{x} b -> a x`. */
export function conclusionOf(term: Resolved): Spine {
  let spine = spineOf(term);
  while (spine.head.kind === "pi" || spine.head.kind === "lambda") {
    spine = spineOf(spine.head.body);
  }

  return spine;
}

/** The constant at the head of a spine, if that is one. */
export function constantOf({ head }: Spine): Declaration | undefined {
  return head.kind === "constant" ? head.declaration : undefined;
}

/** The binders and arrows that lead a term, and the rest. */
export function telescopeOf(term: Resolved): { binders: Abstraction[]; body: Resolved } {
  const binders: Abstraction[] = [];
  let body = term;

  while (body.kind === "pi" || body.kind === "lambda" || body.kind === "annotated") {
    if (body.kind === "annotated") {
      body = body.term;
    } else {
      binders.push(body);
      body = body.body;
    }
  }

  return { binders, body };
}

/** A spine's arguments, with undefined for each implicit one that is not written. */
export function argumentsOf({ head, applied }: Spine): readonly (Resolved | undefined)[] {
  const takesImplicit = head.kind === "constant" && !head.isExplicit;
  const implicit = takesImplicit ? head.declaration.implicitArguments : undefined;
  if (implicit === undefined) {
    return applied;
  }

  const all: (Resolved | undefined)[] = [];
  for (const argument of [...applied, undefined]) {
    while (implicit[all.length] === true && argument?.kind !== "supplied") {
      all.push(undefined);
    }

    all.push(argument);
  }

  return all.slice(0, -1);
}
