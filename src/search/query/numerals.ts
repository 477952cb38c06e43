import { normalise } from "../../terms/reduce.js";
import type { TermStore } from "../../terms/store.js";
import type { Term } from "../../terms/term.js";
import type { Vocabulary } from "./vocabulary.js";

const ZEROS = ["0", "z", "zero", "O", "Z"];
const SUCCESSORS = ["s", "succ", "suc", "S", "+1"];
/** Nobody writes a longer row of successors. */
const LARGEST_UNARY = 100;

/** A constant that matches any of those with one of these names. */
function anyNamed(store: TermStore, vocabulary: Vocabulary, names: string[]): Term | undefined {
  const symbols = names.flatMap((name) => vocabulary.lookup(name));
  const [first] = symbols;
  return first && store.constant({ name: first.name, standsFor: new Set(symbols) });
}

function unary(store: TermStore, vocabulary: Vocabulary, value: number): Term | undefined {
  const zero = anyNamed(store, vocabulary, ZEROS);
  const successor = anyNamed(store, vocabulary, SUCCESSORS);
  if (zero === undefined || successor === undefined || value > LARGEST_UNARY) {
    return undefined;
  }

  let term = zero;
  for (let count = 0; count < value; count++) {
    term = store.apply(successor, term);
  }

  return term;
}

/**
 * What a numeral may stand for, besides the constants that bear it as a name: their definitions, or
 * else a row of successors. Where a library has numerals, one that no statement holds is no error.
 */
export function numeralTerms(store: TermStore, vocabulary: Vocabulary, numeral: string): Term[] {
  const symbols = vocabulary.lookup(numeral);
  if (symbols.length === 0) {
    const hasNumerals = vocabulary.has("0") || vocabulary.has("1");
    const term = unary(store, vocabulary, Number(numeral));
    return term ? [term] : hasNumerals ? [store.constant({ name: numeral })] : [];
  }

  return symbols.flatMap(({ definition, otherNames }) => {
    const unfolded =
      otherNames &&
      definition &&
      normalise(store, definition, { unfolds: (each) => each.otherNames !== undefined });
    return unfolded ?? [];
  });
}
