import { Declaration } from "../../model/declaration.js";
import type { SearchData, SymbolRecord } from "../../search/data.js";
import { TermEncoder } from "../../terms/codec.js";
import type { Term, TermSymbol } from "../../terms/term.js";

const NO_TRAITS = { outputs: undefined, isProofFamily: false };

/** What search reads of a declaration beyond what any constant has. */
function claimTraits(symbol: TermSymbol): Pick<SymbolRecord, "outputs" | "isProofFamily"> {
  const { outputs, isProofFamily } = symbol instanceof Declaration ? symbol : NO_TRAITS;
  return {
    outputs: outputs?.includes(true) ? outputs : undefined,
    isProofFamily: isProofFamily || undefined,
  };
}

function hasTraits(symbol: TermSymbol): boolean {
  return (
    (symbol instanceof Declaration && (symbol.isProofFamily || symbol.outputs !== undefined)) ||
    symbol.notation !== undefined ||
    symbol.otherNames !== undefined ||
    symbol.isTransparent === true ||
    symbol.isAbbreviation === true ||
    symbol.implicitArguments?.includes(true) === true
  );
}

/** Encodes the terms of a site, and numbers their constants: first the entries, then the others. */
export class SiteTerms {
  private readonly numbers: Map<TermSymbol, number>;
  private readonly encoder = new TermEncoder((symbol) => this.numberOf(symbol));

  constructor(private readonly entries: readonly Declaration[]) {
    this.numbers = new Map(entries.map((entry, number) => [entry, number]));
  }

  add(term: Term | undefined): number {
    return term === undefined ? -1 : this.encoder.add(term);
  }

  finish(): Pick<SearchData, "symbols" | "terms"> {
    const symbols: SymbolRecord[] = [];

    // A definition may bring in more constants, which this loop then reaches too.
    for (const [symbol, number] of this.numbers) {
      if (number >= this.entries.length || hasTraits(symbol)) {
        symbols.push(this.recordOf(symbol, number));
      }
    }

    return { symbols, terms: this.encoder.finish() };
  }

  private numberOf(symbol: TermSymbol): number {
    const number = this.numbers.get(symbol) ?? this.numbers.size;
    this.numbers.set(symbol, number);
    return number;
  }

  private recordOf(symbol: TermSymbol, number: number): SymbolRecord {
    const { name, notation, template, implicitArguments, isTransparent, isAbbreviation } = symbol;
    const qualifiedName = symbol instanceof Declaration ? symbol.qualifiedName : name;
    const isUnfolded = isAbbreviation || symbol.otherNames !== undefined;
    const definition = isUnfolded ? symbol.definition : undefined;

    return {
      number,
      name,
      qualifiedName: qualifiedName === name ? undefined : qualifiedName,
      otherNames: symbol.otherNames,
      notation,
      template,
      implicitArguments: implicitArguments?.includes(true) ? implicitArguments : undefined,
      isTransparent: isTransparent || undefined,
      isAbbreviation: isAbbreviation || undefined,
      isConjunction: symbol.isConjunction,
      ...claimTraits(symbol),
      definition: definition && this.add(definition),
    };
  }
}
