import { quote } from "../../syntax/diagnostic.js";
import type { Notation } from "../../syntax/notation.js";
import { closestName } from "../../syntax/suggest.js";
import type { TermStore } from "../../terms/store.js";
import type { Term, TermSymbol } from "../../terms/term.js";
import { Entry, isFamily } from "../catalogue.js";
import { numeralTerms } from "./numerals.js";
import { QueryProblem } from "./problem.js";
import { isLikeVariable, NUMERAL, variableName } from "./variables.js";
import type { Vocabulary } from "./vocabulary.js";
import type { Word } from "./words.js";

/** One way to take a name. */
export interface Meaning {
  readonly term: Term;
  readonly notation: Notation | undefined;
}

const MOST_READINGS = 64;

/** Both are below any precedence of a library, and are added to it. */
export const PRECEDENCE = { judgement: -(2 ** 32), conjunction: -(2 ** 36) } as const;

const ARROW_LIKE = /^<?=>$/;

/** How much more loosely an infix operator binds in a query than in the library. */
function precedenceOffset(symbol: TermSymbol): number {
  if (symbol.isConjunction) {
    return PRECEDENCE.conjunction;
  }

  // No term has a judgement in it, so `P | Q cong R` has one reading whatever the precedences.
  if (symbol instanceof Entry) {
    return isFamily(symbol) ? PRECEDENCE.judgement : 0;
  }

  // A language may want parentheses in `A & B => C`, but people write none.
  return ARROW_LIKE.test(symbol.name) ? -0.5 : 0;
}

function notationOf(symbol: TermSymbol): Notation | undefined {
  const { notation } = symbol;
  return notation?.fixity === "infix"
    ? { ...notation, precedence: notation.precedence + precedenceOffset(symbol) }
    : notation;
}

/**
 * Constants of one name that are written alike are searched for together. One that search unfolds
 * or looks through changes the pattern, so it is a meaning of its own.
 */
function meaningsOf(store: TermStore, name: string, symbols: readonly TermSymbol[]): Meaning[] {
  const groups = new Map<TermSymbol | Term | string, TermSymbol[]>();

  for (const symbol of symbols) {
    const unfolded = symbol.isAbbreviation ? symbol.definition?.shape : undefined;
    const key = unfolded ?? `${symbol.isTransparent === true} ${JSON.stringify(symbol.notation)}`;
    const group = groups.get(key) ?? [];
    group.push(symbol);
    groups.set(key, group);
  }

  return Array.from(groups, ([key, group]) => {
    const [first = { name }] = group;
    const { notation, isTransparent } = first;
    const isOne = group.length === 1 || typeof key !== "string";
    const symbol = isOne ? first : { name, notation, isTransparent, standsFor: new Set(group) };
    return { term: store.constant(symbol), notation: notationOf(first) };
  });
}

/** Goes through the ways to take the names of one query. Each reading gives a name one meaning. */
export class Readings {
  private readonly names = new Map<string, { meanings: Meaning[]; chosen: number }>();
  private count = 1;
  /** The words that were taken for variables, though they have no `?`, by their places. */
  readonly variables = new Map<number, Word>();

  /** `isVariable` says which words to take for variables. */
  constructor(
    private readonly store: TermStore,
    private readonly vocabulary: Vocabulary,
    private readonly isVariable: (word: Word) => boolean = () => false,
  ) {}

  meaningOf(word: Word): Meaning {
    if (this.isVariable(word)) {
      this.variables.set(word.start, word);
      return { term: this.store.meta(variableName(word.text)), notation: undefined };
    }

    const known = this.names.get(word.text) ?? { meanings: this.lookUp(word), chosen: 0 };
    const meaning = known.meanings[known.chosen];
    if (meaning === undefined) {
      throw this.unknown(word);
    }

    this.names.set(word.text, known);
    return meaning;
  }

  /** Moves to the next reading of the names met so far, if there is one. */
  advance(): boolean {
    for (const name of [...this.names.values()].reverse()) {
      name.chosen = (name.chosen + 1) % name.meanings.length;
      if (name.chosen > 0) {
        return true;
      }
    }

    return false;
  }

  private lookUp(word: Word): Meaning[] {
    const { store, vocabulary } = this;
    const meanings = meaningsOf(store, word.text, vocabulary.lookup(word.text));
    if (vocabulary.sorts.has(word.text)) {
      meanings.push({ term: store.sort(word.text), notation: undefined });
    }

    if (NUMERAL.test(word.text)) {
      const terms = numeralTerms(store, vocabulary, word.text);
      meanings.push(...terms.map((term) => ({ term, notation: undefined })));
    }

    this.count *= Math.max(1, meanings.length);
    if (this.count > MOST_READINGS) {
      const message = `${quote(word.text)} has too many meanings here; qualify it, or write \`_\``;
      throw new QueryProblem(message, word);
    }

    return meanings;
  }

  private unknown(word: Word): QueryProblem {
    const { text } = word;
    const closest = isLikeVariable(text)
      ? undefined
      : closestName(text, this.vocabulary.candidates(text));
    if (closest !== undefined) {
      const message = `unknown name ${quote(text)}; did you mean ${quote(closest)}?`;
      return new QueryProblem(message, word, closest);
    }

    const variable =
      !NUMERAL.test(text) && /^[\p{L}\p{N}_']+$/u.test(text) ? `?${text}` : undefined;
    const advice = variable
      ? `for a variable, write ${quote(variable)}`
      : "`_` stands for anything";
    return new QueryProblem(`unknown name ${quote(text)}; ${advice}`, word, variable);
  }
}
