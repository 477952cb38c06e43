import type { Notation } from "../../syntax/notation.js";
import type { Term, TermSymbol } from "../term.js";
import { Printer } from "./printer.js";
import { joinPieces, type PrintedTerm } from "./row.js";
import type { TermSyntax } from "./syntax.js";

/** How constants are written at some place. */
export interface Naming {
  nameOf(symbol: TermSymbol): string;
  notationOf(symbol: TermSymbol): Notation | undefined;
}

/** What lies deeper than `depth`, or past `nodes` subterms, shows as an ellipsis. */
export interface PrintLimit {
  readonly depth: number;
  readonly nodes: number;
}

export interface PrintOptions {
  readonly syntax?: TermSyntax | undefined;
  /** By default, each constant's own name and first notation. */
  readonly naming?: Naming | undefined;
  /** The names of the term's loose variables, outermost first. */
  readonly names?: readonly string[] | undefined;
  readonly limit?: PrintLimit | undefined;
}

/** For hover cards and search results. */
export const BRIEF: PrintLimit = { depth: 8, nodes: 80 };
/** Sharing lets a small term stand for a vast tree, so there is always some limit. */
const FULL: PrintLimit = { depth: 500, nodes: 10_000 };

const SHALLOWEST = 2;

/**
 * Prints a term with only the parentheses that it needs. One with too many nodes loses its deepest
 * parts first, so that a statement's conclusion still shows.
 */
export function printTerm(term: Term, options: PrintOptions = {}): PrintedTerm {
  const { depth: deepest, nodes } = options.limit ?? FULL;

  for (let depth = deepest; ; depth = Math.floor(0.8 * depth)) {
    const printer = new Printer(term, options, { depth, nodes });
    const printed = printer.print();
    if (!printer.isOverBudget || depth <= SHALLOWEST) {
      return printed;
    }
  }
}

/** A term on one line, for messages. */
export function termText(term: Term, options?: PrintOptions): string {
  return joinPieces(printTerm(term, options), ({ text }) => text);
}
