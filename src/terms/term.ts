import type { Notation } from "../syntax/notation.js";

/** How a bracket-like constant is written, such as a tuple or a substitution. */
export interface Template {
  /**
   * Its text, in which `$1` to `$9` are arguments and `$*` is all those after the highest of these.
   * An argument that is a chain of `context` λs shows as `x:A, y:B`.
   */
  readonly text: string;
  /** What stands between the arguments of `$*`. By default, a comma and a space. */
  readonly separator?: string;
  /** It has no closing bracket of its own, so it needs parentheses as an argument or operand. */
  readonly isOpen?: boolean;
}

/** What a constant stands for: a declaration, or something that a language has built in. */
export interface TermSymbol {
  readonly name: string;
  /** Further names that a query may use for it, such as a numeral. */
  readonly otherNames?: readonly string[] | undefined;
  readonly notation?: Notation | undefined;
  readonly template?: Template | undefined;
  /** For each leading argument, whether it is implicit. Terms hold `omitted` for one not written. */
  readonly implicitArguments?: readonly boolean[] | undefined;
  /** Whether search looks through it to its last argument, as through a proof coercion. */
  readonly isTransparent?: boolean | undefined;
  /** Whether search unfolds it, as it does a type abbreviation. */
  readonly isAbbreviation?: boolean | undefined;
  /** Whether search takes each of its arguments, in a premise or a conclusion, as one too. */
  readonly isConjunction?: boolean | undefined;
  /** Whether it is a type of contexts. */
  readonly isSchema?: boolean | undefined;
  /** The closed term that it unfolds to. */
  readonly definition?: Term | undefined;
  /** For a type of tuples, its components' names. Its arguments are their types, each a function of those before. */
  readonly components?: readonly string[] | undefined;
  /** For a projection, which component of a tuple it takes, from 0. */
  readonly projects?: number | undefined;
  /** For an ambiguous name in a query: the constants that it matches and unifies with. */
  readonly standsFor?: ReadonlySet<TermSymbol> | undefined;
}

/**
 * An `implicit` binder was not written, or was written as implicit. A `context` binder is an
 * entry of a contextual box. A `linear` one is ACG's linear arrow or abstraction.
 */
export type BinderMode = "explicit" | "implicit" | "context" | "linear";

interface Node {
  /** Unique in its store. */
  readonly id: number;
  /** The same term without name hints. Terms are equal up to renaming when these are identical. */
  shape: Term;
  /** One more than the highest de Bruijn index that is loose in it: 0 for a closed term. */
  readonly looseBound: number;
  readonly depth: number;
  /** Its number of nodes as a tree, up to a billion. With sharing it may hold far fewer. */
  readonly size: number;
  readonly hasMeta: boolean;
}

export interface Sort extends Node {
  readonly kind: "sort";
  readonly name: string;
}

export interface Constant extends Node {
  readonly kind: "constant";
  readonly symbol: TermSymbol;
}

export interface Bound extends Node {
  readonly kind: "bound";
  readonly index: number;
}

/** A variable that unification may solve. */
export interface Meta extends Node {
  readonly kind: "meta";
  readonly name: string;
  /** How many meta-variables its store had made before it. */
  readonly index: number;
}

/** Something that the author left out: `_`, or the type of a binder. */
export interface Omitted extends Node {
  readonly kind: "omitted";
}

export interface Application extends Node {
  readonly kind: "application";
  readonly callee: Term;
  readonly argument: Term;
  /** `f`, of `f a b`. */
  readonly head: Term;
}

/** λ or Π. An arrow is a Π whose hint is empty and whose body does not use its variable. */
export interface Binder extends Node {
  readonly kind: "lambda" | "pi";
  readonly hint: string;
  readonly mode: BinderMode;
  readonly domain: Term;
  readonly body: Term;
}

export type Term = Sort | Constant | Bound | Meta | Omitted | Application | Binder;
