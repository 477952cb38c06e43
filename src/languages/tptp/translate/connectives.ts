import type { Notation } from "../../../syntax/notation.js";
import { TermBuilder } from "../../../terms/builder.js";
import type { TermStore } from "../../../terms/store.js";
import type { Term, TermSymbol } from "../../../terms/term.js";

const BINARY: Notation = { fixity: "infix", precedence: 2, associativity: "none" };
const PREFIX: Notation = { fixity: "prefix", precedence: 3 };
const EQUALITY: Notation = { fixity: "infix", precedence: 4, associativity: "none" };
const LOOSE: Notation = { fixity: "infix", precedence: 1, associativity: "none" };

/**
 * TPTP's binary connectives have one precedence. `&` and `|` associate in opposite ways here, so
 * that a printed term has parentheses wherever they meet.
 */
const NOTATIONS: readonly (readonly [Notation, readonly string[]])[] = [
  [LOOSE, [":=", "==", "<<", "-->"]],
  [BINARY, ["<=>", "=>", "<=", "<~>", "~|", "~&"]],
  [{ ...BINARY, associativity: "left" }, ["&", "*", "+"]],
  [{ ...BINARY, associativity: "right" }, ["|"]],
  [PREFIX, ["~", "[.]", "<.>", "{.}", "(.)"]],
  [EQUALITY, ["=", "!="]],
  [{ fixity: "binder" }, ["!", "?", "?*", "@+", "@-", "#"]],
];

const NOTATION_OF = new Map(
  NOTATIONS.flatMap(([notation, names]) => names.map((name) => [name, notation])),
);

export const TUPLE = "[…]";

/** What search unfolds a connective to, so that it finds premises and conclusions. */
function meaningOf(store: TermStore, name: string): Term | undefined {
  const builder = new TermBuilder(store);
  const variable = (key: string): Term => builder.variable(key, key);
  const lambda = (key: string, body: () => Term): Term =>
    builder.bind("lambda", key, key, store.omitted, body);
  const implication = (premise: string, conclusion: string): Term =>
    lambda("A", () =>
      lambda("B", () => builder.arrow(variable(premise), () => variable(conclusion))),
    );

  switch (name) {
    case "=>":
      return implication("A", "B");
    case "<=":
      return implication("B", "A");
    case "!":
      return lambda("P", () =>
        builder.bind("pi", "X", "X", store.omitted, () =>
          store.apply(variable("P"), variable("X")),
        ),
      );
    default:
      return undefined;
  }
}

function traitsOf(store: TermStore, name: string): Omit<TermSymbol, "name"> {
  if (name === TUPLE) {
    return { template: { text: "[$*]" } };
  }

  const definition = meaningOf(store, name);
  return { notation: NOTATION_OF.get(name), isAbbreviation: definition !== undefined, definition };
}

const madeByStore = new WeakMap<TermStore, Map<string, TermSymbol>>();

/** A connective, quantifier, `$word` or literal, under its TPTP spelling. */
export function symbolOf(store: TermStore, name: string): TermSymbol {
  const made = madeByStore.get(store) ?? new Map<string, TermSymbol>();
  let symbol = made.get(name);
  if (symbol === undefined) {
    symbol = { name, ...traitsOf(store, name) };
    madeByStore.set(store, made.set(name, symbol));
  }

  return symbol;
}

export function builtin(store: TermStore, name: string): Term {
  return store.builtin(symbolOf(store, name));
}
