import { argumentCount, headOf, isBinder, isSameBinding } from "./inspect.js";
import { abstractOver } from "./pattern.js";
import type { TermStore } from "./store.js";
import { replaceLoose, replaceMetas } from "./substitute.js";
import type { Meta, Term } from "./term.js";

/**
 * A term that is identical for variants, and for nothing else. Variants differ only in the names of
 * their bound variables and meta-variables.
 */
export function variantKey(store: TermStore, term: Term): Term {
  const renamed = new Map<Meta, Term>();

  return replaceMetas(store, term.shape, (meta) => {
    const name = renamed.get(meta) ?? store.meta(String(renamed.size));
    renamed.set(meta, name);
    return name;
  });
}

/** The inner variables that two terms use, in the order of their first use. */
function variablesOf(store: TermStore, terms: readonly Term[], depth: number): number[] {
  const used = new Set<number>();

  for (const term of depth > 0 ? terms : []) {
    replaceLoose(store, term, (index) => {
      used.add(index);
      return store.bound(index);
    });
  }

  return [...used].filter((index) => index < depth);
}

/**
 * The most specific pattern of which both β-normal terms are instances. Where they differ it has a
 * meta-variable, applied to the bound variables used there; the same difference gets the same one.
 */
export function antiUnify(store: TermStore, first: Term, second: Term): Term {
  const differences = new Map<string, Term>();
  const known = new Map<string, Term>();

  function visit(left: Term, right: Term, depth: number): Term {
    if (left.shape === right.shape && !left.hasMeta) {
      return left;
    }

    const key = `${left.id} ${right.id} ${depth}`;
    const result = known.get(key) ?? common(left, right, depth) ?? difference(left, right, depth);
    known.set(key, result);
    return result;
  }

  function common(left: Term, right: Term, depth: number): Term | undefined {
    if (isBinder(left) && isBinder(right) && isSameBinding(left, right)) {
      const isTyped = left.kind === "pi" || left.domain.shape === right.domain.shape;
      const domain = isTyped ? visit(left.domain, right.domain, depth) : store.omitted;
      return store.rebind(left, domain, visit(left.body, right.body, depth + 1));
    }

    const head = headOf(left);
    const isAlike =
      head.kind !== "meta" &&
      head === headOf(right) &&
      argumentCount(left) === argumentCount(right);
    if (!isAlike || left.kind !== "application" || right.kind !== "application") {
      return undefined;
    }

    const callee = visit(left.callee, right.callee, depth);
    return store.apply(callee, visit(left.argument, right.argument, depth));
  }

  function difference(left: Term, right: Term, depth: number): Term {
    const variables = variablesOf(store, [left, right], depth);
    const key = [left, right]
      .map((term) => abstractOver(store, term, variables, depth)?.shape.id)
      .join(" ");

    const meta = differences.get(key) ?? store.meta(`x${differences.size + 1}`);
    differences.set(key, meta);
    return store.applyAll(
      meta,
      variables.map((index) => store.bound(index)),
    );
  }

  return visit(first, second, 0);
}
