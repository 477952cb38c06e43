import type { Associativity } from "../../syntax/notation.js";
import type { Span, Token } from "../../syntax/tokens.js";
import type { Group, ParsedFile, Row } from "../kit/syntax.js";
import type { TokenKind } from "./lexer.js";

// Types and terms share one grammar, as only names tell them apart in `a := b`.

export interface Name extends Span {
  readonly kind: "identifier" | "symbol";
}

/** `A -> B => C`. An arrow stands just before each operand but the first. */
export interface Arrows extends Span {
  readonly kind: "arrows";
  readonly operands: readonly Expression[];
}

/** `lambda x y. BODY`, `Lambda x y. BODY` or `BINDER x y. BODY`. */
export interface Binding extends Span {
  readonly kind: "binding";
  readonly variables: readonly Token[];
  readonly body: Expression;
}

/** The group `( SYMBOL )` takes an operator's notation away. */
export type Expression = Name | Group<Expression> | Row<Expression> | Arrows | Binding;

export type Fixity =
  | { readonly fixity: "prefix" | "binder" }
  | {
      readonly fixity: "infix";
      readonly associativity: Associativity;
      /** The operator that it binds just less tightly than. */
      readonly below: Token | undefined;
    };

/** What stands between two semicolons. A broken entry keeps the parts that were read. */
export interface Entry extends Span {
  readonly isBroken: boolean;
  readonly fixity?: Fixity | undefined;
  readonly names: readonly Token[];
  /** What follows `=` or `:=`. */
  readonly body?: Expression | undefined;
  /** What follows `:`. The keyword `type` is given as its token. */
  readonly type?: Expression | Token | undefined;
}

/** The first line of a signature or lexicon. A broken one keeps the names that were read. */
export interface Header extends Span {
  readonly isBroken: boolean;
  readonly name?: Token | undefined;
  readonly abstract?: Token | undefined;
  readonly object?: Token | undefined;
  /** In `lexicon NAME = B << A`, the lexicons from last applied to first. */
  readonly composed: readonly Token[];
}

export interface Section extends Span {
  /** `stray` is text outside any signature or lexicon. */
  readonly kind: "signature" | "lexicon" | "nl_lexicon" | "stray";
  readonly header: Header;
  readonly entries: readonly Entry[];
  readonly end: Span | undefined;
}

export type AcgFile = ParsedFile<TokenKind, Section>;

/** An item of a row with the prefix operators before it, which bind tighter than application. */
export interface Prefixed extends Span {
  readonly item: Expression;
}
