import { CONTEXTUAL_BOX, EMPTY_CONTEXT, type TermStore } from "./store.js";
import type { Binder, BinderMode, Term } from "./term.js";

/** Tells one variable from another: its binder's token, say, or its name. */
export type VariableKey = number | string;

/** Builds one closed term from named variables, so that no front end counts de Bruijn indices. */
export class TermBuilder {
  private readonly binders: (VariableKey | undefined)[] = [];
  private readonly freePositions = new Map<VariableKey, number>();
  private readonly freeHints: string[] = [];

  constructor(readonly store: TermStore) {}

  /** The variable that `key` names. If no open binder has that key, it is free. */
  variable(key: VariableKey, hint: string): Term {
    const level = this.binders.lastIndexOf(key);
    if (level >= 0) {
      return this.store.bound(this.binders.length - 1 - level);
    }

    const position = this.freePositions.get(key) ?? this.freeHints.push(hint) - 1;
    this.freePositions.set(key, position);
    return this.store.bound(this.binders.length + position);
  }

  /** The names of the free variables met so far, as the printer takes them: outermost first. */
  get freeNames(): string[] {
    return this.freeHints.toReversed();
  }

  isBound(key: VariableKey): boolean {
    return this.binders.includes(key);
  }

  /** A λ or Π. Build `domain` before the call; `body` runs with the variable bound. */
  bind(
    kind: Binder["kind"],
    key: VariableKey | undefined,
    hint: string,
    domain: Term,
    body: () => Term,
    mode: BinderMode = "explicit",
  ): Term {
    this.binders.push(key);
    const built = body();
    this.binders.pop();
    return this.store.binder(kind, hint, mode, domain, built);
  }

  arrow(domain: Term, codomain: () => Term, mode: BinderMode = "explicit"): Term {
    return this.bind("pi", undefined, "", domain, codomain, mode);
  }

  /** `[head, entries ⊢ body]`, where `inside` is the body under a `context` λ for each entry. */
  box(head: Term | undefined, inside: Term): Term {
    const { store } = this;
    const context = head ?? store.constant(EMPTY_CONTEXT);
    return store.applyAll(store.constant(CONTEXTUAL_BOX), [context, inside]);
  }

  /** Closes a term, with an implicit binder for each free variable, the first met innermost. */
  close(term: Term, kind: Binder["kind"] = "pi"): Term {
    const { store } = this;
    return this.freeHints.reduce(
      (body, hint) => store.binder(kind, hint, "implicit", store.omitted, body),
      term,
    );
  }
}
