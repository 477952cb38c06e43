import type { Binder, BinderMode, Term, TermSymbol } from "./term.js";

/** `[context ⊢ body]` is this applied to the context's head, then to the entries as λs over the body. */
export const CONTEXTUAL_BOX: TermSymbol = { name: "⊢" };
/** The head of a context that has no context variable. */
export const EMPTY_CONTEXT: TermSymbol = { name: "" };

type Unshaped<Each> = Each extends Term ? Omit<Each, "shape" | "id"> : never;

/** Makes terms, each only once. Terms of different stores do not mix. */
export class TermStore {
  private count = 0;
  private readonly leaves = new Map<string | number | TermSymbol, Term>();
  private readonly builtins = new Map<string, TermSymbol>();
  private readonly applications = new Map<Term, Map<Term, Term>>();
  private readonly binders = new Map<string, Term>();
  readonly omitted: Term = this.leaf("_", {
    kind: "omitted",
    looseBound: 0,
    depth: 0,
    hasMeta: false,
  });

  sort(name: string): Term {
    return this.leaf(`sort ${name}`, {
      kind: "sort",
      name,
      looseBound: 0,
      depth: 0,
      hasMeta: false,
    });
  }

  constant(symbol: TermSymbol): Term {
    return this.leaf(symbol, { kind: "constant", symbol, looseBound: 0, depth: 0, hasMeta: false });
  }

  /** A constant that no file declares, such as a connective or a literal. One name, one constant. */
  builtin(name: string, traits?: Omit<TermSymbol, "name">): Term {
    const symbol = this.builtins.get(name) ?? { name, ...traits };
    this.builtins.set(name, symbol);
    return this.constant(symbol);
  }

  bound(index: number): Term {
    return this.leaf(index, {
      kind: "bound",
      index,
      looseBound: index + 1,
      depth: 0,
      hasMeta: false,
    });
  }

  meta(name: string): Term {
    return this.leaf(`meta ${name}`, {
      kind: "meta",
      name,
      looseBound: 0,
      depth: 0,
      hasMeta: true,
    });
  }

  apply(callee: Term, argument: Term): Term {
    const known = this.applications.get(callee) ?? new Map<Term, Term>();
    this.applications.set(callee, known);

    let term = known.get(argument);
    if (term === undefined) {
      const isShape = callee.shape === callee && argument.shape === argument;
      term = this.make(
        {
          kind: "application",
          callee,
          argument,
          looseBound: Math.max(callee.looseBound, argument.looseBound),
          depth: 1 + Math.max(callee.depth, argument.depth),
          hasMeta: callee.hasMeta || argument.hasMeta,
        },
        isShape ? undefined : this.apply(callee.shape, argument.shape),
      );
      known.set(argument, term);
    }

    return term;
  }

  applyAll(head: Term, applied: readonly Term[]): Term {
    return applied.reduce((callee, argument) => this.apply(callee, argument), head);
  }

  binder(kind: Binder["kind"], hint: string, mode: BinderMode, domain: Term, body: Term): Term {
    const key = `${kind} ${mode} ${domain.id} ${body.id} ${hint}`;
    let term = this.binders.get(key);
    if (term === undefined) {
      const isShape = hint === "" && domain.shape === domain && body.shape === body;
      term = this.make(
        {
          kind,
          hint,
          mode,
          domain,
          body,
          looseBound: Math.max(domain.looseBound, body.looseBound - 1),
          depth: 1 + Math.max(domain.depth, body.depth),
          hasMeta: domain.hasMeta || body.hasMeta,
        },
        isShape ? undefined : this.binder(kind, "", mode, domain.shape, body.shape),
      );
      this.binders.set(key, term);
    }

    return term;
  }

  private leaf(key: string | number | TermSymbol, fields: Unshaped<Term>): Term {
    const term = this.leaves.get(key) ?? this.make(fields, undefined);
    this.leaves.set(key, term);
    return term;
  }

  private make(fields: Unshaped<Term>, shape: Term | undefined): Term {
    const term: Term = { ...fields, id: this.count++, shape: this.omitted };
    term.shape = shape ?? term;
    return term;
  }
}
