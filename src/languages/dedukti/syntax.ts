import type { Span, Token } from "../../syntax/tokens.js";
import type { Group, ParsedFile, Row } from "../kit/syntax.js";
import type { Kind } from "./lexer.js";

/** `x` or `m.x`. The name is the last token, and the module, if there is one, the first. */
export interface Name extends Span {
  readonly kind: "name";
}

export interface Sort extends Span {
  readonly kind: "sort";
}

/** `A ->`, `x : A ->`, `(x : A) ->`, `x =>`, `x : A =>` or `(x : A := t) =>`. */
export interface Link extends Span {
  readonly binder: "pi" | "lambda";
  readonly name: Token | undefined;
  readonly domain: Expression | undefined;
  readonly value: Expression | undefined;
}

/** Binders and arrows in a row. It is flat, so that its length costs no depth. */
export interface Chain extends Span {
  readonly kind: "chain";
  readonly links: readonly Link[];
  readonly body: Expression;
}

/** A group may be `{ TERM }` in a rule's left-hand side. A row is always an application. */
export type Expression = Name | Sort | Group<Expression> | Row<Expression> | Chain;

/** `(x : A)` after a symbol's name, or `x` or `x : A` in a rule's context. */
export interface Parameter extends Span {
  readonly name: Token;
  readonly type: Expression | undefined;
}

export interface SymbolCommand extends Span {
  readonly kind: "symbol";
  readonly name: Token;
  readonly parameters: readonly Parameter[];
  readonly type: Expression | undefined;
  /** Generated proofs are most of a library, and parsing one again costs less than keeping its tree. */
  readonly body: Span | undefined;
}

/** `defac NAME [TYPE]` or `defacu NAME [TYPE, NEUTRAL]` */
export interface OperatorCommand extends Span {
  readonly kind: "operator";
  readonly name: Token;
  readonly carrier: Expression;
  readonly neutral: Expression | undefined;
}

export interface Rule extends Span {
  readonly name: Name | undefined;
  /** From `[` to `]`. */
  readonly brackets: Span;
  readonly context: readonly Parameter[];
  readonly left: Expression;
  readonly right: Expression;
}

export interface RulesCommand extends Span {
  readonly kind: "rules";
  readonly rules: readonly Rule[];
}

/** A command that declares nothing, such as `#EVAL`, or a pragma. */
export interface Query extends Span {
  readonly kind: "query";
  readonly options: readonly Token[];
  readonly terms: readonly Expression[];
}

/** `#NAME m` or `#REQUIRE m` */
export interface ModuleCommand extends Span {
  readonly kind: "name" | "require";
  readonly module: Token;
}

export interface BrokenCommand extends Span {
  readonly kind: "broken";
  /** The names that it looks meant to declare. */
  readonly names: readonly Token[];
}

export type Command =
  SymbolCommand | OperatorCommand | RulesCommand | Query | ModuleCommand | BrokenCommand;

export interface DeduktiFile extends ParsedFile<Kind, Command> {
  /** Each spelling of a module that it uses, with the token that requires it or else its first use. */
  readonly modules: ReadonlyMap<string, Token>;
}
