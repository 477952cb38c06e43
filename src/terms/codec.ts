import { isBinder } from "./inspect.js";
import { CONTEXTUAL_BOX, EMPTY_CONTEXT, type TermStore } from "./store.js";
import type { BinderMode, Term, TermSymbol } from "./term.js";

/**
 * Terms as a row of numbers, children first and each shared subterm once. A node is a tag and its
 * operands. A child is given by how many nodes back it stands, a name by its place in `names`.
 */
export interface EncodedTerms {
  readonly nodes: readonly number[];
  readonly names: readonly string[];
}

const TAG = {
  application: 0,
  constant: 1,
  bound: 2,
  omitted: 3,
  sort: 4,
  meta: 5,
  box: 6,
  emptyContext: 7,
  /** This and `pi` are followed by one tag for each further mode. */
  lambda: 8,
  pi: 12,
} as const;

const MODES: readonly BinderMode[] = ["explicit", "implicit", "context", "linear"];

export class TermEncoder {
  private readonly nodes: number[] = [];
  private readonly names = new Map<string, number>();
  /** By a term's id: its place plus one, or 0 if it is not written. */
  private positions = new Int32Array(0);
  private count = 0;

  constructor(private readonly numberOf: (symbol: TermSymbol) => number) {}

  /** Returns the term's place among those that `decodeTerms` gives. */
  add(term: Term): number {
    if (term.id >= this.positions.length) {
      const larger = new Int32Array(2 * term.id + 1);
      larger.set(this.positions);
      this.positions = larger;
    }

    if (this.positions[term.id] === 0) {
      this.write(term);
      this.positions[term.id] = ++this.count;
    }

    return (this.positions[term.id] ?? 0) - 1;
  }

  finish(): EncodedTerms {
    return { nodes: this.nodes, names: [...this.names.keys()] };
  }

  private write(term: Term): void {
    const { nodes } = this;

    if (term.kind === "application") {
      const callee = this.add(term.callee);
      const argument = this.add(term.argument);
      nodes.push(TAG.application, this.count - callee, this.count - argument);
    } else if (isBinder(term)) {
      const domain = this.add(term.domain);
      const body = this.add(term.body);
      const tag = TAG[term.kind] + MODES.indexOf(term.mode);
      nodes.push(tag, this.count - domain, this.count - body, this.name(term.hint));
    } else if (term.kind === "constant") {
      this.writeConstant(term.symbol);
    } else if (term.kind === "bound") {
      nodes.push(TAG.bound, term.index);
    } else if (term.kind === "omitted") {
      nodes.push(TAG.omitted);
    } else {
      nodes.push(TAG[term.kind], this.name(term.name));
    }
  }

  private writeConstant(symbol: TermSymbol): void {
    if (symbol === CONTEXTUAL_BOX || symbol === EMPTY_CONTEXT) {
      this.nodes.push(symbol === CONTEXTUAL_BOX ? TAG.box : TAG.emptyContext);
    } else {
      this.nodes.push(TAG.constant, this.numberOf(symbol));
    }
  }

  private name(name: string): number {
    const number = this.names.get(name) ?? this.names.size;
    this.names.set(name, number);
    return number;
  }
}

const NODES_A_STEP = 2000;

/** Makes the terms again. It yields now and then, so that a page can stay responsive. */
export function* decodeTerms(
  store: TermStore,
  { nodes, names }: EncodedTerms,
  symbols: readonly TermSymbol[],
): Generator<void, Term[]> {
  const terms: Term[] = [];
  let at = 0;

  const next = (): number => nodes[at++] ?? 0;
  const child = (): Term => terms[terms.length - next()] ?? store.omitted;
  const name = (): string => names[next()] ?? "";

  function node(tag: number): Term {
    switch (tag) {
      case TAG.application:
        return store.apply(child(), child());
      case TAG.constant:
        return store.constant(symbols[next()] ?? EMPTY_CONTEXT);
      case TAG.bound:
        return store.bound(next());
      case TAG.sort:
        return store.sort(name());
      case TAG.meta:
        return store.meta(name());
      case TAG.omitted:
        return store.omitted;
      case TAG.box:
        return store.constant(CONTEXTUAL_BOX);
      case TAG.emptyContext:
        return store.constant(EMPTY_CONTEXT);
      default: {
        const domain = child();
        const body = child();
        const mode = MODES[tag % MODES.length] ?? "explicit";
        return store.binder(tag < TAG.pi ? "lambda" : "pi", name(), mode, domain, body);
      }
    }
  }

  while (at < nodes.length) {
    terms.push(node(next()));
    if (terms.length % NODES_A_STEP === 0) {
      yield;
    }
  }

  return terms;
}
