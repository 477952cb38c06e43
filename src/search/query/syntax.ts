import type { Binder, BinderMode } from "../../terms/term.js";

export interface Brackets {
  readonly open: string;
  readonly close: string;
}

export interface Quotes extends Brackets {
  /** `close` may be a letter of other names, so it counts only at the end of a word. */
  readonly mustEndWord?: boolean;
}

export interface BracketedBinder extends Brackets {
  readonly kind: Binder["kind"];
  readonly mode?: BinderMode;
}

export interface NamedArrow {
  readonly arrow: string;
  readonly kind: Binder["kind"];
}

export interface VariableList extends Brackets {
  /** It may stand between the list and the body. */
  readonly beforeBody: string;
}

export interface BoxSyntax extends Brackets {
  readonly turnstile: string;
}

/**
 * What a language adds to search patterns. It is plain data, so that it can travel to the browser.
 *
 * Without any, a pattern has names, `_`, `?x`, `(a)`, `f(a, b)`, `→` or `->`, `←` or `<-`, `λx. M`,
 * `Πx:A. B`, and the library's operators and quantifiers. Every site takes the additions of all
 * languages. A mark gives way to a name that the site declares, but a bracket never does.
 */
export interface QuerySyntax {
  /** Other ways to write a mark, such as `{ "\\": "λ" }`. One for `→` makes a query a pattern. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** Marks that need no space around them. One for `λ` or `Π` counts at the start of a word. */
  readonly tightMarks?: readonly string[];
  /** Marks that say nothing, as in `f @ a`. */
  readonly silentMarks?: readonly string[];
  /** Marks that are `→` between two types, and may mean something else in other forms. */
  readonly arrows?: readonly string[];
  /** `'a name'`. The quotes are part of the name. */
  readonly quotedNames?: readonly Quotes[];
  /** `{x:A} B`. In parentheses the type must be given. */
  readonly bracketedBinders?: readonly BracketedBinder[];
  /** `x : A → B`. The arrow of an abstraction may also follow `λx`. */
  readonly namedArrows?: readonly NamedArrow[];
  /** The `*` of `(A * B) → C`, which is `A → B → C`. */
  readonly domainSeparators?: readonly string[];
  /** `∀ [x, y : A] : P` */
  readonly variableLists?: readonly VariableList[];
  /** `[g, x:A ⊢ B]` */
  readonly boxes?: readonly BoxSyntax[];
  /** `M[..]`, with no space before the bracket. Search looks through it. */
  readonly substitutions?: readonly Brackets[];
}
