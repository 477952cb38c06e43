import type { Declaration } from "../../../model/declaration.js";
import type { Reading } from "../../../model/reading.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import type { BinderMode, TermSymbol } from "../../../terms/term.js";

/**
 * A term of any language, with its operators grouped, its parentheses gone, and each name pointing
 * at its declaration or binder. Each node is the span of the tokens that it was written as.
 */
export type Resolved =
  Constant | Variable | Builtin | Leaf | Application | Abstraction | Annotated | Supplied;

export interface Constant extends Span {
  readonly kind: "constant";
  /** The canonical one. */
  readonly declaration: Declaration;
  /** Its implicit arguments are written like any others, as after `@`. */
  readonly isExplicit: boolean;
}

export interface Variable extends Span {
  readonly kind: "variable";
  /** The token of its binder, or of its first use if it is free. */
  readonly binder: Token;
}

/** A constant that no file declares: a literal, a connective, or a form such as a tuple. */
export interface Builtin extends Span {
  readonly kind: "builtin";
  readonly symbol: TermSymbol;
}

/** A sort such as `type`, a `_`, a hole, or something with an error. */
export interface Leaf extends Span {
  readonly kind: "sort" | "wildcard" | "hole" | "unknown";
  /** For a sort that its token does not spell. */
  readonly name?: string;
}

export interface Application extends Span {
  readonly kind: "application";
  readonly head: Resolved;
  readonly applied: readonly Resolved[];
}

/** One variable of a λ or Π. An arrow is a Π with no variable. */
export interface Step {
  readonly kind: "lambda" | "pi";
  /** Where the binder starts. */
  readonly first: Token;
  /** A variable that no token names has a negative number, and a `hint`. */
  readonly variable: Token | undefined;
  readonly hint?: string | undefined;
  readonly domain: Resolved | undefined;
  readonly mode?: BinderMode | undefined;
  /** `∀ x, t` is `∀` applied to `λx. t`. */
  readonly quantifier?: Resolved | undefined;
  /** `let x = u in t` is `λx. t` applied to `u`. */
  readonly value?: Resolved | undefined;
}

export interface Abstraction extends Span {
  readonly kind: "lambda" | "pi";
  readonly variable: Token | undefined;
  readonly hint: string | undefined;
  readonly domain: Resolved | undefined;
  /** Undefined where the syntax does not tell. */
  readonly mode: BinderMode | undefined;
  readonly body: Resolved;
}

/** `term : type` */
export interface Annotated extends Span {
  readonly kind: "annotated";
  readonly term: Resolved;
  readonly type: Resolved;
}

/** An argument that is marked as one for an implicit place, as in `f [a]`. */
export interface Supplied extends Span {
  readonly kind: "supplied";
  readonly term: Resolved;
}

export function leafAt(kind: Leaf["kind"], { first, last }: Span): Leaf {
  return { kind, first, last };
}

/** What a token has been marked as. A qualified name starts at `first`. */
export function nameAt(reading: Reading, last: Token, first = last, isExplicit = false): Resolved {
  const declaration = reading.declarationAt(last);
  if (declaration !== undefined) {
    return { kind: "constant", first, last, declaration, isExplicit };
  }

  const binder = reading.binderOf(last);
  return binder === undefined
    ? { kind: "unknown", first, last }
    : { kind: "variable", first, last, binder };
}

export function builtinAt(
  symbol: TermSymbol,
  { first, last }: Span,
  applied: readonly Resolved[] = [],
): Resolved {
  return apply({ kind: "builtin", first, last, symbol }, applied, { first, last });
}

export function apply(
  head: Resolved,
  applied: readonly Resolved[],
  { first, last }: Span,
): Resolved {
  return applied.length === 0 ? head : { kind: "application", first, last, head, applied };
}

export function annotate(term: Resolved, type: Resolved): Resolved {
  return { kind: "annotated", first: term.first, last: type.last, term, type };
}

export function arrowFrom(domain: Resolved, mode?: BinderMode): Step {
  return { kind: "pi", first: domain.first, variable: undefined, domain, mode };
}

/** A body under binders, the first outermost. The whole ends at `last`. */
export function under(steps: readonly Step[], body: Resolved, last: Token = body.last): Resolved {
  return steps.reduceRight((inner: Resolved, step) => {
    const { kind, variable, hint, domain, mode, quantifier, value } = step;
    // The conclusion of `C <- A` stands before its premise.
    const first = Math.min(step.first, inner.first);
    const bound: Abstraction = { kind, first, last, variable, hint, domain, mode, body: inner };

    if (quantifier !== undefined) {
      return apply(quantifier, [bound], bound);
    }

    return value === undefined ? bound : apply(bound, [value], bound);
  }, body);
}

/** The same variables as those of a Π, or of a λ. */
export function asKind(kind: Step["kind"], steps: readonly Step[]): Step[] {
  return steps.map((step) => ({ ...step, kind }));
}
