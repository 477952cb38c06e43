import { metasIn, spineOf } from "../../terms/inspect.js";
import { openPart, variableAt } from "../../terms/statement.js";
import type { TermStore } from "../../terms/store.js";
import type { Term, TermSymbol } from "../../terms/term.js";
import type { Claim, Part } from "../shapes/claims.js";

/**
 * A relation between some terms. The statement's variables are meta-variables in them, so that
 * equal terms are one object.
 */
export interface Fact {
  readonly relation: TermSymbol;
  readonly terms: readonly Term[];
  /** The variable that names its derivation. */
  readonly derivation: Term;
}

/** One conclusion of a claim, with all that stands around it. */
export interface Situation {
  readonly conclusion: Fact;
  readonly premises: readonly Fact[];
  /** All of the claim's, with this one. */
  readonly conclusions: readonly Fact[];
  readonly isEquality: (relation: TermSymbol) => boolean;
  /** Whether a premise says something of a variable. */
  readonly isConstrained: (variable: Term) => boolean;
}

/** No law is as large as this. */
const LARGEST_FACT = 100;
const MOST_FACTS = 12;

function factsOf(store: TermStore, parts: readonly Part[]): Fact[] {
  const facts: Fact[] = [];
  for (const { term, level, form } of parts) {
    if (form !== "hypothetical" && term.kind === "application" && term.size <= LARGEST_FACT) {
      const { head, arguments: terms } = spineOf(openPart(store, term, level));
      if (head.kind === "constant") {
        facts.push({ relation: head.symbol, terms, derivation: variableAt(store, level) });
      }
    }
  }

  return facts.slice(-MOST_FACTS);
}

export function situationsOf(
  store: TermStore,
  claim: Claim,
  isEquality: Situation["isEquality"],
): Situation[] {
  const conclusions = factsOf(store, claim.conclusions);
  const premises = conclusions.length === 0 ? [] : factsOf(store, claim.premises);
  const isConstrained = (variable: Term): boolean =>
    claim.premises.some(({ term, level }) =>
      metasIn(openPart(store, term, level)).some((each) => each === variable),
    );

  return conclusions.map((conclusion) => ({
    conclusion,
    premises,
    conclusions,
    isEquality,
    isConstrained,
  }));
}

/** Whether these are all variables, and no two the same. */
export function areVariables(...terms: (Term | undefined)[]): boolean {
  return terms.every((term, at) => term?.kind === "meta" && terms.indexOf(term) === at);
}

/** Each two terms that stand side by side in a fact, both ways round. */
export function sidesOf({ terms }: Fact): [Term, Term][] {
  return terms.flatMap((right, at): [Term, Term][] => {
    const left = terms[at - 1];
    return left === undefined
      ? []
      : [
          [left, right],
          [right, left],
        ];
  });
}

/** Whether a fact says that two terms are equal. */
export function equates(
  { isEquality }: Situation,
  fact: Fact,
  first: Term | undefined,
  second: Term | undefined,
): boolean {
  const at = first === undefined || first === second ? -1 : fact.terms.indexOf(first);
  const isBeside =
    at >= 0 && second !== undefined && [-1, 1].some((step) => fact.terms[at + step] === second);
  return isBeside && isEquality(fact.relation);
}

/** The places at which two facts have different terms. */
export function differences(first: Fact, second: Fact): number[] {
  return first.terms.flatMap((term, at) => (term === second.terms[at] ? [] : at));
}

/** Those with the same relation as `fact`. */
export function alike(facts: readonly Fact[], fact: Fact): Fact[] {
  return facts.filter(
    ({ relation, terms }) => relation === fact.relation && terms.length === fact.terms.length,
  );
}

/** Each two of them, both ways round. */
export function pairsOf(facts: readonly Fact[]): [Fact, Fact][] {
  return facts.flatMap((first) =>
    alike(facts, first).flatMap((second): [Fact, Fact][] =>
      first === second ? [] : [[first, second]],
    ),
  );
}
