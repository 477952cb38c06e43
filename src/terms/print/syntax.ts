/** How a binder is written: `open`, the variable, `colon` and its type, `close`, the body. */
export interface BinderSyntax {
  /** In a quantifier's, `$` stands for the constant. Spaces count, here and in the others. */
  readonly open: string;
  /** Without it, the type is never shown. */
  readonly colon?: string;
  readonly close: string;
}

/** How a language writes terms. It is plain data, so that it can travel to the browser. */
export interface TermSyntax {
  readonly arrow: string;
  readonly lambda: BinderSyntax;
  readonly pi: BinderSyntax;
  readonly linearArrow?: string;
  readonly linearLambda?: BinderSyntax;
  /** For a Π over contexts, or over what a contextual box holds. By default, `pi`. */
  readonly contextualPi?: BinderSyntax;
  /** Without it, an implicit binder is hidden and its variable looks free. */
  readonly implicitPi?: BinderSyntax;
  /** For a constant whose notation is `binder`. By default, `∀ x : A, body`. */
  readonly quantifier?: BinderSyntax;
  /** Application is `f(a, b)`. */
  readonly bracketsArguments?: boolean;
  /** A binder's type needs parentheses if it is an arrow or a binder. */
  readonly bracketsDomains?: boolean;
  /** A prefix operator binds tighter than application: `! f x` is `(! f) x`. */
  readonly hasTightPrefixes?: boolean;
  /** `λx. λy. t` is written `λx y. t`. */
  readonly joinsLambdas?: boolean;
  /** A binder reaches over one operand only, and not as far to the right as it can. */
  readonly hasTightBinders?: boolean;
}

export const DEFAULT_QUANTIFIER: BinderSyntax = { open: "$ ", colon: " : ", close: ", " };

export const DEFAULT_SYNTAX: TermSyntax = {
  arrow: "→",
  linearArrow: "⊸",
  lambda: { open: "λ", colon: ":", close: ". " },
  pi: { open: "Π", colon: ":", close: ". " },
};
