import type { Reading } from "../../model/reading.js";
import { LIMITS } from "../../syntax/limits.js";
import type { Token } from "../../syntax/tokens.js";
import { TermBuilder } from "../../terms/builder.js";
import type { TermStore } from "../../terms/store.js";
import type { Binder, BinderMode, Term } from "../../terms/term.js";

/** One variable of a chain of binders. An arrow is a Π with no name. */
export interface Step {
  readonly kind: Binder["kind"];
  readonly name: Token | undefined;
  readonly mode?: BinderMode;
  readonly domain: () => Term;
  /** Makes the term around the binder, for a `let` or a quantifier. */
  readonly wrap?: (binder: Term) => Term;
}

/** Builds one term from a resolved file. Names mean what the page shows them to mean. */
export class Translation {
  private readonly builder: TermBuilder;
  private depth = 0;
  private isTooDeep = false;

  constructor(
    readonly store: TermStore,
    readonly reading: Reading,
  ) {
    this.builder = new TermBuilder(store);
  }

  name(token: Token): Term {
    const { reading, store } = this;
    const binder = reading.binderOf(token);
    if (binder !== undefined) {
      return this.builder.variable(binder, reading.tokens.text(token));
    }

    const declaration = reading.declarationAt(token);
    return declaration === undefined ? store.omitted : store.constant(declaration);
  }

  /** The body under all the steps. Chains may be of any length, so this is where depth is held. */
  under(steps: readonly Step[], body: () => Term, from = 0): Term {
    const step = steps[from];
    if (step === undefined) {
      return body();
    }

    if (this.isTooDeep || this.depth >= LIMITS.nesting) {
      this.isTooDeep = true;
      return this.store.omitted;
    }

    const { kind, name, mode, domain, wrap } = step;
    const hint = name === undefined ? "" : this.reading.tokens.text(name);
    const rest = (): Term => this.under(steps, body, from + 1);

    this.depth++;
    const binder = this.builder.bind(kind, name, hint, domain(), rest, mode);
    this.depth--;
    return wrap?.(binder) ?? binder;
  }

  finish(term: Term): Term | undefined {
    return this.isTooDeep ? undefined : this.builder.close(term);
  }
}
