import type { Declaration } from "../../../model/declaration.js";
import type { Token } from "../../../syntax/tokens.js";
import { isSymbol } from "../kinds.js";

/** Two declarations of one symbol, whose types must agree, and the token that made them meet. */
export interface Meeting {
  readonly earlier: Declaration;
  readonly later: Declaration;
  readonly token: Token;
}

/** The symbols and formulas of one file and all that it includes. TPTP keeps the two apart. */
export class Names {
  /** What an `include` of this file links to. */
  file: Declaration | undefined;
  readonly meetings: Meeting[] = [];
  private readonly symbols = new Map<string, Declaration>();
  private readonly formulas = new Map<string, Declaration>();
  private readonly whollyIncluded = new Set<Names>();

  constructor(private readonly includer: Names | undefined) {}

  /**
   * A file sees what its includer has declared, but not what was inferred there: a file of untyped
   * axioms has the same signature whoever includes it.
   */
  symbol(name: string): Declaration | undefined {
    let found = this.symbols.get(name);
    for (let outer = this.includer; outer && !found; outer = outer.includer) {
      const candidate = outer.symbols.get(name);
      found = candidate?.isInferred === false ? candidate : undefined;
    }

    return found;
  }

  /** A declaration takes over a name from whatever had it. An inferred symbol does not. */
  addSymbol(later: Declaration, token: Token): void {
    const earlier = this.symbols.get(later.name);
    if (earlier !== undefined && earlier !== later) {
      this.meetings.push({ earlier, later, token });
    }

    if (earlier === undefined || !later.isInferred) {
      this.symbols.set(later.name, later);
    }
  }

  /** A formula that gives a symbol its type is known by that symbol's declaration. */
  addFormula(name: string, declaration: Declaration): void {
    this.formulas.set(name, declaration);
  }

  formula(name: string): Declaration | undefined {
    for (const names of this.reachable()) {
      const found = names.formulas.get(name);
      if (found !== undefined) {
        return found;
      }
    }

    return undefined;
  }

  *formulaNames(): Generator<string> {
    for (const names of this.reachable()) {
      yield* names.formulas.keys();
    }
  }

  includeAll(other: Names, token: Token): void {
    if (!this.whollyIncluded.has(other)) {
      this.whollyIncluded.add(other);
      for (const symbol of other.symbols.values()) {
        this.addSymbol(symbol, token);
      }
    }
  }

  /** Takes one formula of another file, with the symbols that it declares or uses. */
  includeFormula(name: string, formula: Declaration, token: Token): void {
    this.addFormula(name, formula);
    for (const symbol of [formula, ...formula.reading.usesIn(formula.span)].filter(isSymbol)) {
      this.addSymbol(symbol, token);
    }
  }

  private *reachable(): Generator<Names> {
    const reached = new Set<Names>([this]);
    for (const names of reached) {
      yield names;
      for (const other of names.whollyIncluded) {
        reached.add(other);
      }
    }
  }
}
