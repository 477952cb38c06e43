import { variantKey } from "../terms/generalise.js";
import { forEachSubterm } from "../terms/inspect.js";
import { normalise } from "../terms/reduce.js";
import {
  conclusionOf,
  hasIndex,
  openPart,
  splitStatement,
  variableAt,
} from "../terms/statement.js";
import type { TermStore } from "../terms/store.js";
import type { Term } from "../terms/term.js";
import { PlainForms } from "./shapes/plain-form.js";

interface Stated {
  readonly isTheorem: boolean;
  readonly statement: Term | undefined;
}

/**
 * Whether a statement says anything by itself. Two programs of type `nat → nat` do not state the
 * same thing, and what a type family claims is in its mode as much as in its kind.
 */
function isClaim(plain: Term): boolean {
  return hasIndex(plain) && conclusionOf(plain).kind !== "sort";
}

/** One term for all statements that differ only in their variables' names, order and mode. */
function keyOf(store: TermStore, statement: Term): Term {
  const { assumptions, premises, parameters, conclusion } = splitStatement(statement);
  const pair = store.builtin({ name: " pair" });

  let key = openPart(store, conclusion, assumptions.length);
  for (const { binder, level } of premises) {
    key = store.applyAll(pair, [key, openPart(store, binder.domain, level)]);
  }

  // A parameter's type may bring in parameters that nothing else mentions, so the list grows.
  const unseen = new Map(parameters.map((each) => [variableAt(store, each.level), each]));
  const pending = [key];
  for (const part of pending) {
    forEachSubterm(part, (subterm) => {
      const parameter = subterm.kind === "meta" ? unseen.get(subterm) : undefined;
      if (subterm.kind === "meta" && parameter !== undefined) {
        const type = openPart(store, parameter.binder.domain, parameter.level);
        unseen.delete(subterm);
        pending.push(type);
        key = store.applyAll(pair, [key, subterm, type]);
      }
    });
  }

  for (const { binder, level } of unseen.values()) {
    key = store.applyAll(pair, [key, openPart(store, binder.domain, level)]);
  }

  return variantKey(store, key);
}

/** The groups of theorems that state the same thing, each in the order given. */
export function duplicateTheorems<Theorem extends Stated>(
  store: TermStore,
  declarations: Iterable<Theorem>,
): Theorem[][] {
  const forms = new PlainForms(store);
  const groups = new Map<Term, Theorem[]>();

  for (const declaration of declarations) {
    const statement = declaration.isTheorem ? declaration.statement : undefined;
    if (statement === undefined || !isClaim(forms.of(statement))) {
      continue;
    }

    const unfolded = normalise(store, statement, {
      unfolds: (each) => each.isAbbreviation === true,
    });
    const key = keyOf(store, unfolded ?? statement);
    const group = groups.get(key) ?? [];
    group.push(declaration);
    groups.set(key, group);
  }

  return [...groups.values()].filter((group) => group.length > 1);
}
