import type { OperatorNotation } from "../../../syntax/notation.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import type { Group, ParsedFile, Row, Some } from "../../kit/syntax.js";
import type { TokenKind } from "../lexer/lexer.js";
import type { Property } from "./properties.js";

// Terms. Kinds, types and objects share one grammar.

export interface Atom extends Span {
  readonly kind: "identifier" | "string" | "type" | "_";
}

/** `A -> B -> C` or `C <- B <- A`. An arrow stands just before each operand but the first. */
export interface Arrows extends Span {
  readonly kind: "arrows";
  readonly arrow: "->" | "<-";
  readonly operands: Some<Expression>;
  readonly conclusion: Expression;
}

/** `M : A`, where `A` may be followed by its own kind. */
export interface Ascription extends Span {
  readonly kind: "ascription";
  readonly operands: Some<Expression>;
}

/** `{x:A}` or `[x:A]`, with or without the type. */
export interface Binder extends Span {
  readonly kind: "pi" | "lambda";
  readonly name: Token;
  readonly domain: Expression | undefined;
}

/** One or more binders, and a body that reaches as far to the right as it can. */
export interface Binding extends Span {
  readonly kind: "binding";
  readonly binders: readonly Binder[];
  readonly body: Expression;
}

export type Expression = Atom | Group<Expression> | Row<Expression> | Arrows | Ascription | Binding;

// Declarations

/** `NAME : TYPE`, `NAME = BODY` or `NAME : TYPE = BODY`, from its directive if it has one. */
export interface Naming extends Span {
  readonly name: Token;
  readonly type: Expression | undefined;
  readonly body: Expression | undefined;
}

/** A declaration or a definition, plain or after `%abbrev` or `%clause`. */
export interface ConstantEntry {
  readonly kind: "constant";
  readonly naming: Naming;
  readonly isClause: boolean;
}

/** Any number of `%define`, then the `%solve` that finds their values. */
export interface SolveEntry {
  readonly kind: "solve";
  readonly namings: readonly Naming[];
}

/** `%query`, `%querytabled` or `%fquery`. */
export interface QueryEntry {
  readonly kind: "query";
  readonly goal: Expression;
}

/** A word such as `some` or `forall`, and the binders after it. */
export interface Telescope extends Span {
  readonly binders: readonly Binder[];
}

/** `%block NAME : some ... block ...` or `%block NAME = (A | B)`. */
export interface BlockEntry {
  readonly kind: "block";
  readonly name: Token;
  readonly telescopes: readonly Telescope[];
  readonly alternatives: readonly Token[];
}

export interface TheoremEntry {
  readonly kind: "theorem";
  readonly name: Token;
  /** The alternatives of `forallG`. Each is a scope of its own. */
  readonly contexts: readonly (readonly Telescope[])[];
  readonly quantifiers: readonly Telescope[];
}

export interface FixityEntry {
  readonly kind: "fixity";
  readonly name: Token;
  readonly notation: OperatorNotation;
}

export interface UseEntry {
  readonly kind: "use";
  readonly domain: Token;
}

/** `+{x:A} -{y:B} FAMILY x y`. Its mode stands just before each binder. */
export interface FullMode extends Span {
  readonly binders: readonly Binder[];
  readonly body: Expression;
}

/** A directive that says something of type families, such as `%mode` or `%total`. */
export interface PropertyEntry {
  readonly kind: "property";
  readonly property: Property;
  readonly families: Token[];
  readonly blocks: Token[];
  /** Names for arguments, which mean nothing outside the directive. */
  readonly variables: Token[];
  readonly fullModes: FullMode[];
}

/** What is left of a declaration with a syntax error. */
export interface BrokenEntry {
  readonly kind: "broken";
  readonly name: Token | undefined;
}

export type Content =
  | ConstantEntry
  | SolveEntry
  | QueryEntry
  | BlockEntry
  | TheoremEntry
  | FixityEntry
  | UseEntry
  | PropertyEntry
  | BrokenEntry;

/** A declaration or a directive, with its period. */
export interface Entry extends Span {
  /** Where its content starts: after `%trustme`, if it is trusted. */
  readonly start: Token;
  readonly content: Content;
}

export type TwelfFile = ParsedFile<TokenKind, Entry>;
