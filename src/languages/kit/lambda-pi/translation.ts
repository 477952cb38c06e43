import type { Reading } from "../../../model/reading.js";
import { LIMITS } from "../../../syntax/limits.js";
import type { Token } from "../../../syntax/tokens.js";
import { TermBuilder, type VariableKey } from "../../../terms/builder.js";
import type { TermStore } from "../../../terms/store.js";
import type { Binder, BinderMode, Term } from "../../../terms/term.js";

/** One variable of a chain of binders. An arrow is a Π with no name. */
export interface Step {
  readonly kind: Binder["kind"];
  readonly name: Token | undefined;
  readonly mode?: BinderMode;
  /** For a variable that no token names, or that one token names several times. */
  readonly generated?: { readonly key: VariableKey; readonly hint: string };
  readonly domain: () => Term;
  /** Makes the term around the binder, for a `let` or a quantifier. */
  readonly wrap?: (binder: Term) => Term;
}

/** Builds one term from a resolved file. Names mean what the page shows them to mean. */
export class Translation {
  readonly builder: TermBuilder;
  private depth = 0;
  private steps = 0;
  private isTooLarge = false;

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

  /** The body under all the steps. */
  under(steps: readonly Step[], body: () => Term, from = 0): Term {
    const step = steps[from];
    if (step === undefined) {
      return body();
    }

    const { kind, name, generated, mode, domain, wrap } = step;
    const hint = generated?.hint ?? (name === undefined ? "" : this.reading.tokens.text(name));
    const rest = (): Term => this.under(steps, body, from + 1);

    return this.deeper(() => {
      const binder = this.builder.bind(kind, generated?.key ?? name, hint, domain(), rest, mode);
      return wrap?.(binder) ?? binder;
    });
  }

  /**
   * The parser's limit on nesting bounds neither a term's depth, as chains may be of any length,
   * nor its size, as the type in `(x y : A)` is translated for each variable.
   */
  protected deeper(build: () => Term): Term {
    this.isTooLarge ||= this.depth >= LIMITS.nesting || ++this.steps > LIMITS.reductionSteps;
    if (this.isTooLarge) {
      return this.store.omitted;
    }

    this.depth++;
    const term = build();
    this.depth--;
    return term;
  }

  finish(term: Term): Term | undefined {
    return this.isTooLarge ? undefined : this.builder.close(term);
  }
}
