import type { Application, Binder, BinderMode, Meta, Term, TermSymbol } from "./term.js";

/** `[context ⊢ body]` is this applied to the context's head, then to the entries as λs over the body. */
export const CONTEXTUAL_BOX: TermSymbol = { name: "⊢" };
/** The name of a constant that, applied to all that a box holds, takes the place of its turnstile. */
export const RENAMING_SIGN = "⊢#";
/** The head of a context that has no context variable. */
export const EMPTY_CONTEXT: TermSymbol = { name: "" };

/** Sizes stop here, so that they stay small integers. */
const LARGEST_SIZE = 1_000_000_000;
const FIRST_CAPACITY = 1024;

/** Stands in a node's `shape` until the node exists to be its own. */
const NO_SHAPE: Term = {
  kind: "omitted",
  id: -1,
  looseBound: 0,
  depth: 0,
  size: 1,
  hasMeta: false,
  get shape() {
    return NO_SHAPE;
  },
};

type LeafKind = Exclude<Term, Application | Binder>["kind"];

function mix(first: number, second: number): number {
  const mixed = Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x85ebca6b);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}

function hashBinder(hint: string, domain: Term, body: Term): number {
  let hash = mix(body.id, domain.id);
  for (let at = 0; at < hint.length; at++) {
    hash = mix(hash, hint.charCodeAt(at));
  }

  return hash;
}

function emptyTable(capacity: number): (Application | Binder | undefined)[] {
  return new Array<Application | Binder | undefined>(capacity).fill(undefined);
}

/**
 * Makes terms, each only once. Terms of different stores do not mix. Nodes have one of three
 * layouts (leaf, application, binder), and finding one that exists allocates nothing.
 */
export class TermStore {
  /** How many terms it has made. Every `id` is below this. */
  count = 0;
  /** The index of the first meta-variable since it last forgot. */
  firstMeta = 0;
  private metaCount = 0;
  private readonly sorts = new Map<string, Term>();
  private readonly constants = new Map<TermSymbol, Term>();
  private readonly builtins = new Map<string, Term>();
  private readonly variables: Term[] = [];
  private readonly metas = new Map<string, Meta>();
  /** Open addressing, at most half full. */
  private table = emptyTable(FIRST_CAPACITY);
  private held = 0;
  readonly omitted: Term = this.leaf("omitted", "_", EMPTY_CONTEXT, -1);

  constructor(
    /**
     * Whether a term with meta-variables is made anew each time, so that equal ones may differ in
     * `shape`. Reconstruction makes a million such, and seldom one twice.
     */
    private readonly isScratch = false,
  ) {}

  sort(name: string): Term {
    return (
      this.sorts.get(name) ?? keep(this.sorts, name, this.leaf("sort", name, EMPTY_CONTEXT, -1))
    );
  }

  constant(symbol: TermSymbol): Term {
    return (
      this.constants.get(symbol) ??
      keep(this.constants, symbol, this.leaf("constant", "", symbol, -1))
    );
  }

  /** A constant that no file declares, such as a connective or a literal. One name, one constant. */
  builtin(symbol: TermSymbol): Term {
    return (
      this.builtins.get(symbol.name) ?? keep(this.builtins, symbol.name, this.constant(symbol))
    );
  }

  bound(index: number): Term {
    return (this.variables[index] ??= this.leaf("bound", "", EMPTY_CONTEXT, index));
  }

  meta(name: string): Meta {
    return this.metas.get(name) ?? keep(this.metas, name, this.newMeta(name));
  }

  /** A meta-variable that no term holds yet. */
  freshMeta(): Meta {
    return this.newMeta(`_${this.count}`);
  }

  private newMeta(name: string): Meta {
    return this.leaf("meta", name, EMPTY_CONTEXT, this.metaCount++);
  }

  apply(callee: Term, argument: Term): Term {
    const hasMeta = callee.hasMeta || argument.hasMeta;
    const isShared = !hasMeta || !this.isScratch;
    const hash = mix(callee.id, argument.id);
    const known = isShared ? this.findApplication(hash, callee, argument) : undefined;
    if (known !== undefined) {
      return known;
    }

    const isShape = !isShared || (callee.shape === callee && argument.shape === argument);
    const shape = isShape ? NO_SHAPE : this.apply(callee.shape, argument.shape);
    return this.add(hash, {
      kind: "application",
      id: this.count++,
      shape,
      looseBound: Math.max(callee.looseBound, argument.looseBound),
      depth: 1 + Math.max(callee.depth, argument.depth),
      size: Math.min(1 + callee.size + argument.size, LARGEST_SIZE),
      hasMeta,
      callee,
      argument,
      head: callee.kind === "application" ? callee.head : callee,
    });
  }

  applyAll(head: Term, applied: readonly Term[]): Term {
    let term = head;
    for (const argument of applied) {
      term = this.apply(term, argument);
    }

    return term;
  }

  binder(kind: Binder["kind"], hint: string, mode: BinderMode, domain: Term, body: Term): Term {
    const hasMeta = domain.hasMeta || body.hasMeta;
    const isShared = !hasMeta || !this.isScratch;
    const { table } = this;
    const mask = table.length - 1;
    const hash = isShared ? hashBinder(hint, domain, body) : 0;

    for (
      let slot = hash & mask, known;
      isShared && (known = table[slot]);
      slot = (slot + 1) & mask
    ) {
      const hasParts = known.kind === kind && known.domain === domain && known.body === body;
      if (hasParts && known.kind !== "application" && known.hint === hint && known.mode === mode) {
        return known;
      }
    }

    const isShape = !isShared || (hint === "" && domain.shape === domain && body.shape === body);
    const shape = isShape ? NO_SHAPE : this.binder(kind, "", mode, domain.shape, body.shape);
    return this.add(hash, {
      kind,
      id: this.count++,
      shape,
      looseBound: Math.max(domain.looseBound, body.looseBound - 1),
      depth: 1 + Math.max(domain.depth, body.depth),
      size: Math.min(1 + domain.size + body.size, LARGEST_SIZE),
      hasMeta,
      hint,
      mode,
      domain,
      body,
    });
  }

  /** A binder like this one, with other parts. */
  rebind(binder: Binder, domain: Term, body: Term): Term {
    const isSame = domain === binder.domain && body === binder.body;
    return isSame ? binder : this.binder(binder.kind, binder.hint, binder.mode, domain, body);
  }

  /** An application like this one, with other parts. */
  reapply(application: Application, callee: Term, argument: Term): Term {
    const isSame = callee === application.callee && argument === application.argument;
    return isSame ? application : this.apply(callee, argument);
  }

  /**
   * Lets go of the applications and binders made so far. Those that are still in use stay valid, but
   * an equal term that is made later is no longer the same object.
   */
  forget(): void {
    this.table = emptyTable(FIRST_CAPACITY);
    this.held = 0;
    this.firstMeta = this.metaCount;
  }

  private findApplication(hash: number, callee: Term, argument: Term): Term | undefined {
    const { table } = this;
    const mask = table.length - 1;
    for (let slot = hash & mask, known; (known = table[slot]); slot = (slot + 1) & mask) {
      if (known.kind === "application" && known.callee === callee && known.argument === argument) {
        return known;
      }
    }

    return undefined;
  }

  private leaf<Kind extends LeafKind>(
    kind: Kind,
    name: string,
    symbol: TermSymbol,
    index: number,
  ): Term & { kind: Kind };
  private leaf(kind: LeafKind, name: string, symbol: TermSymbol, index: number): Term {
    const term = {
      kind,
      id: this.count++,
      shape: NO_SHAPE,
      looseBound: kind === "bound" ? index + 1 : 0,
      depth: 0,
      size: 1,
      hasMeta: kind === "meta",
      name,
      symbol,
      index,
    };

    term.shape = term;
    return term;
  }

  private add(hash: number, term: Application | Binder): Term {
    if (term.shape === NO_SHAPE) {
      term.shape = term;
    }

    if (term.hasMeta && this.isScratch) {
      return term;
    }

    if (2 * ++this.held > this.table.length) {
      this.grow();
    }

    this.place(hash, term);
    return term;
  }

  private place(hash: number, term: Application | Binder): void {
    const { table } = this;
    const mask = table.length - 1;

    let slot = hash & mask;
    while (table[slot] !== undefined) {
      slot = (slot + 1) & mask;
    }

    table[slot] = term;
  }

  private grow(): void {
    const old = this.table;
    this.table = emptyTable(4 * old.length);

    for (const term of old) {
      if (term?.kind === "application") {
        this.place(mix(term.callee.id, term.argument.id), term);
      } else if (term !== undefined) {
        this.place(hashBinder(term.hint, term.domain, term.body), term);
      }
    }
  }
}

function keep<Key, Value>(known: Map<Key, Value>, key: Key, value: Value): Value {
  known.set(key, value);
  return value;
}
