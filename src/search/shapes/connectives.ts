import type { Term, TermSymbol } from "../../terms/term.js";
import { isFamily, SiteSymbol } from "../catalogue.js";

/** `truth` makes a statement of a proposition or a boolean, as `istrue` does. */
export type Connective = "and" | "or" | "not" | "implies" | "iff" | "all" | "truth";

/** A library declares its own logic, so only custom says which constant is which. */
const NAMES: readonly (readonly [Connective, string])[] = [
  ["and", "∧ /\\ & && and And"],
  ["or", "∨ \\/ | || or Or"],
  ["not", "¬ ~ not Not"],
  ["implies", "⇒ => ==> ⊃ ⟹ imp impl implies"],
  ["iff", "⇔ <=> ↔ <-> ⟺ iff"],
  ["all", "∀ forall all"],
];

const BY_NAME = new Map(
  NAMES.flatMap(([connective, names]) => names.split(" ").map((name) => [name, connective])),
);

const TRUTH = /^(?:(?:is_?)?true|holds|proof|prf|pf|nd|eps|ε|⊢|\|-)$/i;
const ARITIES = { and: 2, or: 2, not: 1, implies: 2, iff: 2, all: 1, truth: 1 };

/** The constant itself, or one of those that an ambiguous name of a query stands for. */
export function representative(symbol: TermSymbol): TermSymbol {
  const [first = symbol] = symbol.standsFor ?? [];
  return first;
}

export function isProofFamily(symbol: TermSymbol): boolean {
  return symbol instanceof SiteSymbol && symbol.isProofFamily === true;
}

function connectiveOf(symbol: TermSymbol): Connective | undefined {
  if (symbol.isConjunction) {
    return "and";
  }

  if (isProofFamily(symbol) || TRUTH.test(symbol.name)) {
    return "truth";
  }

  // A family called `=>` is a judgement, such as parallel reduction.
  return isFamily(symbol) ? undefined : BY_NAME.get(symbol.name);
}

/** Tells the logical form of terms. */
export class Connectives {
  private readonly known = new WeakMap<TermSymbol, Connective | "none">();

  /** The connective that a head is, when it has so many arguments. */
  of(head: Term, argumentCount: number): Connective | undefined {
    if (head.kind !== "constant") {
      return undefined;
    }

    let connective = this.known.get(head.symbol);
    if (connective === undefined) {
      connective = connectiveOf(representative(head.symbol)) ?? "none";
      this.known.set(head.symbol, connective);
    }

    if (connective === "none") {
      return undefined;
    }

    // A quantifier may take the type of its variable first.
    const isTyped = connective === "all" && argumentCount === 2;
    return isTyped || argumentCount === ARITIES[connective] ? connective : undefined;
  }
}
