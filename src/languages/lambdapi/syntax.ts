import type { Notation } from "../../syntax/notation.js";
import type { Span, Token } from "../../syntax/tokens.js";
import type { Group, ParsedFile, Row } from "../kit/syntax.js";
import type { Kind } from "./lexer/token-kinds.js";

// Terms

/** `[@][MODULE.]NAME`. The name is the last token. */
export interface Name extends Span {
  readonly kind: "name";
  readonly module: Span | undefined;
  /** It has an `@`, so it is no operator and has no implicit arguments. */
  readonly isExplicit: boolean;
}

export interface Numeral extends Span {
  readonly kind: "numeral";
  readonly module: Span | undefined;
  readonly digits: Span;
}

export interface Leaf extends Span {
  readonly kind: "sort" | "wildcard" | "string";
}

/** `$x` or `?0`, perhaps with `.[TERM; …]`. */
export interface Unknown extends Span {
  readonly kind: "pattern variable" | "metavariable";
  readonly environment: readonly Expression[];
}

/** `[ TERM ]` */
export interface ImplicitArgument extends Span {
  readonly kind: "implicit argument";
  readonly inner: Expression;
}

/** `x`, `x : A`, `(x y : A)`, `[x y]` or `[x y : A]` */
export interface Parameters extends Span {
  readonly names: readonly Token[];
  readonly type: Expression | undefined;
  readonly isImplicit: boolean;
}

/** `A →` */
export interface Arrow extends Span {
  readonly kind: "arrow";
  readonly domain: Expression;
}

/** `λ x y,` or `Π x y,` or, with a quantifier, `` `∀ x y, `` */
export interface Abstraction extends Span {
  readonly kind: "lambda" | "pi";
  readonly quantifier: Name | undefined;
  readonly parameters: readonly Parameters[];
}

/** `let f x : A ≔ t in` */
export interface Let extends Span {
  readonly kind: "let";
  readonly name: Token;
  readonly parameters: readonly Parameters[];
  readonly type: Expression | undefined;
  readonly value: Expression;
}

export type Link = Arrow | Abstraction | Let;

/** Binders and arrows in a row. It is flat, so that its length costs no depth. */
export interface Chain extends Span {
  readonly kind: "chain";
  readonly links: readonly Link[];
  readonly body: Expression;
}

export type Expression =
  Name | Numeral | Leaf | Unknown | Group<Expression> | ImplicitArgument | Row<Expression> | Chain;

// Tactics and queries

/** One that binds nothing: its keyword, and the terms among its other tokens. */
export interface PlainInstruction extends Span {
  readonly kind: "plain";
  readonly terms: readonly Expression[];
}

/** `print NAME` or `simplify NAME`, which name a symbol without using it. */
export interface Mention extends Span {
  readonly kind: "mention";
  readonly name: Name;
}

/** `assert PARAMETERS ⊢ TERM : TERM`, and its like */
export interface Assertion extends Span {
  readonly kind: "assertion";
  readonly parameters: readonly Parameters[];
  readonly terms: readonly Expression[];
}

/** Its terms speak of an index of other libraries, so their names need not be in scope. */
export interface Search extends Span {
  readonly kind: "search";
  readonly terms: readonly Expression[];
}

export interface Hypotheses extends Span {
  readonly kind: "assume" | "remove" | "generalize";
  readonly names: readonly Token[];
}

/** `have NAME : TERM` or `set NAME ≔ TERM` */
export interface Introduction extends Span {
  readonly kind: "have" | "set";
  readonly name: Token;
  readonly term: Expression;
}

/** `.[TERM in x in CONTEXT]`, in which any part may be missing. `x` is bound in the context. */
export interface RewritePattern extends Span {
  readonly term: Expression | undefined;
  readonly variable: Token | undefined;
  readonly context: Expression | undefined;
}

export interface Rewrite extends Span {
  readonly kind: "rewrite";
  readonly pattern: RewritePattern | undefined;
  readonly term: Expression;
}

/** `try`, `repeat` or `orelse` */
export interface Tactical extends Span {
  readonly kind: "tactical";
  readonly tactics: readonly Instruction[];
}

export type Instruction =
  PlainInstruction | Mention | Assertion | Search | Hypotheses | Introduction | Rewrite | Tactical;

/** A tactic with the proofs of its goals. A script that is only subproofs has no tactic. */
export interface ProofStep extends Span {
  readonly tactic: Instruction | undefined;
  readonly subproofs: readonly Proof[];
}

/** `begin STEPS end` or `{ STEPS }` */
export interface Proof extends Span {
  readonly steps: readonly ProofStep[];
}

// Commands

/** What follows a symbol's type: a term, a proof, or both. */
export interface Definition extends Span {
  readonly term: Expression | undefined;
  readonly proof: Proof | undefined;
}

/** One that is too long to show keeps no tree, and is parsed again when it is read. */
export interface Body extends Span {
  readonly tree: Definition | undefined;
}

/** `NAME PARAMETERS : TYPE` */
export interface Header extends Span {
  readonly name: Token;
  readonly parameters: readonly Parameters[];
  readonly type: Expression | undefined;
}

export interface SymbolCommand extends Span {
  readonly kind: "symbol";
  readonly header: Header;
  /** It has `≔`. A proof without one only helps to check the type. */
  readonly isDefined: boolean;
  readonly body: Body | undefined;
}

/** From `inductive` or `with` to its last constructor. */
export interface InductiveType extends Span {
  readonly header: Header;
  readonly constructors: readonly Header[];
}

export interface InductiveCommand extends Span {
  readonly kind: "inductive";
  readonly parameters: readonly Parameters[];
  readonly types: readonly InductiveType[];
}

/** In a unification rule each side is a list of equations, given here as their terms in turn. */
export interface Rule extends Span {
  readonly left: readonly Expression[];
  readonly arrow: Token;
  readonly right: readonly Expression[];
}

export interface RulesCommand extends Span {
  readonly kind: "rule" | "coerce_rule" | "unif_rule";
  readonly rules: readonly Rule[];
}

/** `require`, `open`, or both in one. */
export interface Import extends Span {
  readonly kind: "import";
  readonly requires: boolean;
  readonly opens: "publicly" | "privately" | undefined;
  readonly paths: readonly Span[];
  readonly alias: Token | undefined;
}

export interface NotationCommand extends Span {
  readonly kind: "notation";
  readonly name: Name;
  readonly notation: Notation;
}

export interface BuiltinCommand extends Span {
  readonly kind: "builtin";
  readonly meaning: string;
  readonly name: Name;
}

export interface OpaqueCommand extends Span {
  readonly kind: "opaque";
  readonly name: Name;
}

export interface QueryCommand extends Span {
  readonly kind: "query";
  readonly query: Instruction;
}

/** What it looks meant to do is still done, so that one mistake gives one message. */
export interface BrokenCommand extends Span {
  readonly kind: "broken";
  readonly names: readonly Token[];
  readonly inductiveTypes: readonly Token[];
  readonly imports: Import | undefined;
}

export type Command =
  | SymbolCommand
  | InductiveCommand
  | RulesCommand
  | Import
  | NotationCommand
  | BuiltinCommand
  | OpaqueCommand
  | QueryCommand
  | BrokenCommand;

export type LambdapiFile = ParsedFile<Kind, Command>;
