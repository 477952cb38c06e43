import { headOf, spineOf } from "../inspect.js";
import type { TermStore } from "../store.js";
import type { Term, TermSymbol } from "../term.js";

// Dependent tuples, with η. They let a whole context be one variable, whatever it is refined to.

export const TUPLE: TermSymbol = { name: "⟨…⟩" };

/** The hint of a Π between tuples whose functions take variables to variables. */
export const RENAMING = "#";

const PROJECTIONS: TermSymbol[] = [];

export function tuple(store: TermStore, components: readonly Term[]): Term {
  return store.applyAll(store.constant(TUPLE), components);
}

export function project(store: TermStore, subject: Term, projects: number): Term {
  const symbol = (PROJECTIONS[projects] ??= { name: `.${projects + 1}`, projects });
  return store.apply(store.constant(symbol), subject);
}

export function symbolAt(term: Term): TermSymbol | undefined {
  const head = headOf(term);
  return head.kind === "constant" ? head.symbol : undefined;
}

/** The components of a tuple that is written out. */
export function componentsOf(term: Term): readonly Term[] | undefined {
  return symbolAt(term) === TUPLE ? spineOf(term).arguments : undefined;
}

/** The components' types, for a type of tuples. */
export function componentTypesOf(type: Term): readonly Term[] | undefined {
  return symbolAt(type)?.components === undefined ? undefined : spineOf(type).arguments;
}

/** A variable, or a component of one. */
export interface Path {
  readonly index: number;
  /** One character for each projection, the innermost first. */
  readonly steps: string;
}

/** The term must be reduced at its head. */
export function pathOf(term: Term): Path | undefined {
  let steps = "";
  let rest = term;
  while (rest.kind === "application") {
    const projects = rest.callee.kind === "constant" ? rest.callee.symbol.projects : undefined;
    if (projects === undefined) {
      return undefined;
    }

    steps = String.fromCharCode(projects) + steps;
    rest = rest.argument;
  }

  return rest.kind === "bound" ? { index: rest.index, steps } : undefined;
}

export function projectAll(store: TermStore, subject: Term, steps: string): Term {
  let term = subject;
  for (let at = 0; at < steps.length; at++) {
    term = project(store, term, steps.charCodeAt(at));
  }

  return term;
}

/** What the projections at the head of a reduced term are taken of. Without any, the term itself. */
export function subjectOf(term: Term): Term {
  let subject = term;
  while (subject.kind === "application" && symbolAt(subject)?.projects !== undefined) {
    subject = spineOf(subject).arguments[0] ?? subject.callee;
  }

  return subject;
}
