import type { TermSymbol } from "../../terms/term.js";

export interface NamedSymbol extends TermSymbol {
  readonly qualifiedName?: string | undefined;
}

/** ASCII for the symbols that libraries often declare. It holds where the ASCII is not a name. */
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ["/\\", "∧"],
  ["\\/", "∨"],
  ["~", "¬"],
  ["=>", "⇒"],
  ["<=>", "⇔"],
  ["<->", "↔"],
  ["<=", "≤"],
  [">=", "≥"],
  ["!=", "≠"],
  ["<>", "≠"],
  ["==", "≡"],
  ["::", "⸬"],
  ["*", "×"],
  ["forall", "∀"],
  ["exists", "∃"],
]);

const ASCII_SPELLINGS = new Map([...SPELLINGS].map(([ascii, symbol]) => [symbol, ascii]));

/**
 * The names that a query may use. A query stands in no file, so a name means every constant that
 * bears it, and a qualified name narrows that down.
 */
export class Vocabulary<Named extends NamedSymbol = NamedSymbol> {
  private readonly byName = new Map<string, Named[]>();

  constructor(
    symbols: Iterable<Named>,
    readonly sorts: ReadonlySet<string> = new Set(),
  ) {
    for (const symbol of symbols) {
      this.add(symbol.name, symbol);
      for (const name of symbol.otherNames ?? []) {
        this.add(name, symbol);
      }
    }
  }

  has(name: string): boolean {
    return this.sorts.has(name) || this.lookup(name).length > 0;
  }

  lookup(name: string): readonly Named[] {
    const respelled = SPELLINGS.get(name) ?? ASCII_SPELLINGS.get(name) ?? name;
    return this.byName.get(name) ?? this.byName.get(respelled) ?? this.lookupQualified(name);
  }

  /** Adds a constant that the library lacks, unless its name means something already. */
  supply(symbol: Named): void {
    if (!this.has(symbol.name)) {
      this.add(symbol.name, symbol);
    }
  }

  /** The names that could be meant where `name` is unknown. */
  *candidates(name: string): Generator<string> {
    yield* this.sorts;
    yield* this.byName.keys();

    for (const symbols of name.includes(".") ? this.byName.values() : []) {
      for (const { qualifiedName } of symbols) {
        yield qualifiedName ?? "";
      }
    }
  }

  private add(name: string, symbol: Named): void {
    const known = this.byName.get(name) ?? [];
    known.push(symbol);
    this.byName.set(name, known);
  }

  private lookupQualified(name: string): Named[] {
    const dot = name.lastIndexOf(".");
    const named = dot > 0 ? this.byName.get(name.slice(dot + 1)) : undefined;
    return (named ?? []).filter(
      ({ qualifiedName }) => qualifiedName === name || qualifiedName?.endsWith(`.${name}`),
    );
  }
}
