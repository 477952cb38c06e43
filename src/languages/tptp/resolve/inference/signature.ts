import { Declaration } from "../../../../model/declaration.js";
import type { Token } from "../../../../syntax/tokens.js";
import { headOf, symbolsIn } from "../../../../terms/inspect.js";
import type { TermSyntax } from "../../../../terms/print/syntax.js";
import type { TermStore } from "../../../../terms/store.js";
import { instantiate, replaceConstants, replaceMetas } from "../../../../terms/substitute.js";
import type { Term, TermSymbol } from "../../../../terms/term.js";
import { Unifier } from "../../../../terms/unify/guessing.js";
import { builtin } from "../../translate/connectives.js";
import type { Names } from "../names.js";
import { Types } from "./types.js";

/** Subterms in an inferred type. A type can double with each formula, and past this it is dropped. */
const LARGEST_TYPE = 2000;

/** What is known so far of a symbol that the file does not declare. */
export interface Guess {
  type: Term;
  /** The use that did most to settle the type. */
  evidence: Token;
  /** The type variables that its first use passed as its first arguments. */
  readonly typeArguments: readonly TermSymbol[];
  /** It was first used in THF, so its type is written `a > b > c`. */
  readonly isCurried: boolean;
}

/** The types of one file's undeclared symbols, as unification works them out. */
export class Signature {
  readonly types: Types;
  readonly unifier: Unifier;
  readonly guesses = new Map<Declaration, Guess>();
  /** The variables that have no written type, by binder. */
  readonly untypedVariables = new Map<Token, Term>();
  private readonly typeVariables = new Set<TermSymbol>();
  private readonly localTypes = new Map<Term, Term>();

  constructor(
    private readonly store: TermStore,
    syntax: TermSyntax | undefined,
    private readonly names: Names,
  ) {
    this.types = new Types(store, syntax);
    this.unifier = new Unifier(store);
  }

  /** A variable of `! [A: $tType]`, which within its formula equals only itself. */
  typeVariable(name: string): Term {
    const symbol = { name };
    this.typeVariables.add(symbol);
    return this.store.constant(symbol);
  }

  /** A symbol's type, with a fresh unknown for each variable that it is generalised over. */
  instance(symbol: Declaration): Term {
    const { store } = this;
    const guess = this.guesses.get(symbol);
    if (guess !== undefined) {
      guess.type = this.resolved(guess.type);
    }

    let type = guess?.type ?? this.local(symbol.statement ?? store.omitted);
    while (type.kind === "pi" && type.mode === "implicit") {
      type = instantiate(store, type.body, store.freshMeta());
    }

    // An existential type says too little to hold a use against.
    return headOf(type) === builtin(store, "?*") ? store.omitted : type;
  }

  /** Types are equal by name, so one that several files declare is read as this file's. */
  local(type: Term): Term {
    const { store, names } = this;
    let local = this.localTypes.get(type);

    local ??= replaceConstants(store, type, (symbol) => {
      const here = symbol instanceof Declaration ? names.symbol(symbol.name) : undefined;
      return here && store.constant(here);
    });
    this.localTypes.set(type, local);
    return local;
  }

  resolved(type: Term): Term {
    const resolved = type.hasMeta ? this.unifier.resolve(type) : type;
    return resolved === undefined || resolved.size > LARGEST_TYPE ? this.store.omitted : resolved;
  }

  /** Makes a symbol polymorphic in the type variables that have found their way into its type. */
  generalise(guess: Guess): void {
    const { store, typeVariables } = this;
    let type = this.resolved(guess.type);
    const mentioned = symbolsIn(type).filter((symbol) => typeVariables.has(symbol));
    if (mentioned.length === 0) {
      return;
    }

    // A symbol that was passed its types, as in `nil(A)`, goes on taking them as arguments.
    const isExplicit = mentioned.every((symbol) => guess.typeArguments.includes(symbol));
    const variables = isExplicit ? guess.typeArguments : mentioned;
    for (let count = isExplicit ? variables.length : 0; count > 0 && type.kind === "pi"; count--) {
      type = type.body;
    }

    guess.type = variables.reduceRight((body, variable) => {
      const hole = store.freshMeta();
      const opened = replaceConstants(store, body, (each) =>
        each === variable ? hole : undefined,
      );
      const bound = replaceMetas(store, opened, (each) =>
        each === hole ? store.bound(0) : undefined,
      );
      const mode = isExplicit ? "explicit" : "implicit";
      return store.binder("pi", variable.name, mode, this.types.type, bound);
    }, type);
  }

  /** A guess at the end of the file. What is still unknown is `$i`. */
  settled(guess: Guess): Term {
    if (this.typeVariables.size > 0) {
      this.generalise(guess);
    }

    return replaceMetas(this.store, this.resolved(guess.type), () => this.types.individual);
  }
}
