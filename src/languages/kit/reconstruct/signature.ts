import { Declaration } from "../../../model/declaration.js";
import type { Span } from "../../../syntax/tokens.js";
import { Budget } from "../../../terms/budget.js";
import { TermStore } from "../../../terms/store.js";
import type { Term, TermSymbol } from "../../../terms/term.js";
import type { Theory } from "../../../terms/unify/metas.js";

/** A constant as reconstruction has found it. Its implicit parameters are implicit Πs and λs. */
export interface Known {
  readonly type: Term;
  readonly definition?: Term | undefined;
  /** Its definition takes its place wherever it is used. */
  readonly isAbbreviation?: boolean | undefined;
  /** It has equations of its own, as `+` does. */
  readonly isInterpreted?: boolean | undefined;
}

interface Source {
  /** The tokens whose constants it needs. */
  readonly span: Span;
  readonly reconstruct: () => Known | undefined;
}

/** The constants of a run. Each is reconstructed once, when another first needs it. */
export class Signature implements Theory {
  /** It is emptied for each declaration, so it is apart from the store of the run. */
  readonly store = new TermStore(true);
  private readonly sources = new Map<TermSymbol, Source>();
  /** Undefined for one that is being reconstructed, or that could not be. */
  private readonly known = new Map<TermSymbol, Known | undefined>();

  add(declaration: Declaration, span: Span, reconstruct: () => Known | undefined): void {
    this.sources.set(declaration, { span, reconstruct });
  }

  /** Keeps what was found on the way to a page's types, so that it is not worked out again. */
  keep(declaration: Declaration, known: Known | undefined): void {
    if (!this.known.has(declaration)) {
      this.known.set(declaration, known);
    }
  }

  get(symbol: TermSymbol): Known | undefined {
    if (!this.known.has(symbol) && symbol instanceof Declaration) {
      this.prepare([symbol]);
    }

    return this.known.get(symbol);
  }

  /** Reconstructs constants after all that they need, on a stack of its own, as chains are long. */
  prepare(wanted: Iterable<Declaration>): void {
    const pending = Array.from(wanted, (declaration) => ({ declaration, isReady: false }));

    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const { declaration, isReady } = next;
      const source = this.sources.get(declaration);
      if (isReady) {
        this.known.set(declaration, source?.reconstruct());
      } else if (!this.known.has(declaration)) {
        this.known.set(declaration, undefined);
        pending.push({ declaration, isReady: true });
        for (const used of source ? declaration.reading.usesIn(source.span) : []) {
          pending.push({ declaration: used, isReady: false });
        }
      }
    }
  }

  typeOf(symbol: TermSymbol): Term | undefined {
    return this.known.get(symbol)?.type;
  }

  definitionOf(symbol: TermSymbol): Term | undefined {
    return this.known.get(symbol)?.definition;
  }

  rankOf(symbol: TermSymbol): number {
    return symbol instanceof Declaration ? symbol.id : -1;
  }

  isInterpreted(symbol: TermSymbol): boolean {
    return this.known.get(symbol)?.isInterpreted === true;
  }
}

/** Steps for any declaration, and for each of its tokens. Large real ones need about 20 a token. */
const STEPS = { least: 500_000, perToken: 500 };

export function budgetFor({ first, last }: Span, store: TermStore): Budget {
  const steps = STEPS.least + STEPS.perToken * (last - first);
  return new Budget(steps, store.count + steps);
}
