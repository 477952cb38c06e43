import { headOf, isBinder, usesBound } from "./inspect.js";
import { CONTEXTUAL_BOX, type TermStore } from "./store.js";
import { replaceLoose } from "./substitute.js";
import type { Binder, Meta, Term } from "./term.js";

const LARGEST_SIMPLE_TYPE = 500;

/** One Π of a statement. Its type is `binder.domain`, which stands under `level` earlier ones. */
export interface Assumption {
  readonly binder: Binder;
  readonly level: number;
  readonly isPremise: boolean;
}

export interface StatementParts {
  /** Parameters and premises, in order. The conclusion stands under all of them. */
  readonly assumptions: readonly Assumption[];
  /** The variables that are implicit, or that the rest of the statement uses. */
  readonly parameters: readonly Assumption[];
  readonly premises: readonly Assumption[];
  readonly conclusion: Term;
}

export function isPremise(binder: Binder): boolean {
  return binder.mode !== "implicit" && !usesBound(binder.body, 0);
}

/** Takes `Π x:A. B → C` apart. Nothing is shifted, so the parts are open terms. */
export function splitStatement(statement: Term): StatementParts {
  const assumptions: Assumption[] = [];
  let conclusion = statement;

  while (conclusion.kind === "pi") {
    const level = assumptions.length;
    assumptions.push({ binder: conclusion, level, isPremise: isPremise(conclusion) });
    conclusion = conclusion.body;
  }

  return {
    assumptions,
    parameters: assumptions.filter((each) => !each.isPremise),
    premises: assumptions.filter((each) => each.isPremise),
    conclusion,
  };
}

/** What stands under all of a statement's Πs. */
export function conclusionOf(statement: Term): Term {
  let conclusion = statement;
  while (conclusion.kind === "pi") {
    conclusion = conclusion.body;
  }

  return conclusion;
}

/** The number of a statement's Πs, which is the level of its conclusion. */
export function assumptionCount(statement: Term): number {
  let count = 0;
  for (let rest = statement; rest.kind === "pi"; rest = rest.body) {
    count++;
  }

  return count;
}

/** What a contextual box holds, under the λs of its context. Undefined for any other term. */
export function insideBox(term: Term): Term | undefined {
  const head = headOf(term);
  const isBox = head.kind === "constant" && head.symbol === CONTEXTUAL_BOX;
  return isBox && term.kind === "application" ? term.argument : undefined;
}

/** Whether a type has a family with an index in it, so that it says more than `nat → nat` does. */
export function hasIndex(type: Term): boolean {
  let rest = insideBox(type) ?? type;
  for (; isBinder(rest); rest = insideBox(rest.body) ?? rest.body) {
    // One that is vast only by sharing is not gone through.
    if (rest.domain.size > LARGEST_SIMPLE_TYPE || hasIndex(rest.domain)) {
      return true;
    }
  }

  return rest.kind === "application";
}

/** The meta-variable that `openPart` puts for the assumption at a level. No query can name it. */
export function variableAt(store: TermStore, level: number): Meta {
  return store.meta(` ${level}`);
}

/** A part of a statement, with a meta-variable for each of the statement's own variables. */
export function openPart(store: TermStore, part: Term, level: number): Term {
  return replaceLoose(store, part, (index) => variableAt(store, level - 1 - index));
}

/** `hint`, or its stem with the first number that is not taken. */
export function freshName(hint: string, isTaken: (name: string) => boolean): string {
  const stem = hint.replace(/(?<=\D)\d{1,9}$/, "");
  let name = hint;

  for (let number = 1; isTaken(name); number++) {
    name = `${stem}${number}`;
  }

  return name;
}

/**
 * `outer`, then a distinct name for each assumption. A part at some level prints under the first
 * `outer.length + level` of them. `taken` holds names to avoid, such as those of constants.
 */
export function nameAssumptions(
  assumptions: readonly Assumption[],
  outer: readonly string[] = [],
  taken: Iterable<string> = [],
): string[] {
  const used = new Set([...outer, ...taken]);
  const names = assumptions.map(({ binder, isPremise }) => {
    const name = isPremise ? "" : freshName(binder.hint || "x", (each) => used.has(each));
    used.add(name);
    return name;
  });

  return [...outer, ...names];
}
