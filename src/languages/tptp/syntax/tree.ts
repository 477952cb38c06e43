import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import type { ParsedFile } from "../../kit/syntax.js";
import type { Punctuation, TokenKind } from "../lexer.js";

export const DIALECTS = ["cnf", "fof", "tcf", "tff", "thf", "tpi"] as const;

export type Dialect = (typeof DIALECTS)[number];

/** A word, variable, literal or lone connective at `first`, perhaps with `(arguments)`. */
export interface Atom extends Span {
  readonly kind: "atom";
  readonly arguments: readonly Expression[];
}

/** Parentheses, a tuple or list, or the braces of a non-classical connective. */
export interface Group extends Span {
  readonly kind: "group";
  readonly bracket: "(" | "[" | "{";
  readonly items: readonly Expression[];
}

/** Two or more operands with one operator, which is the token before each but the first. */
export interface Chain extends Span {
  readonly kind: "chain";
  readonly operator: Punctuation;
  readonly operands: readonly [Expression, Expression, ...Expression[]];
}

/** A unary connective at `first`, and its operand. */
export interface Prefixed extends Span {
  readonly kind: "prefixed";
  readonly operand: Expression;
}

/** The variable at `first`, and its type if that is written. */
export interface BoundVariable extends Span {
  readonly type: Expression | undefined;
}

/** `QUANTIFIER [VARIABLES] : BODY` */
export interface Quantified extends Span {
  readonly kind: "quantified";
  readonly quantifier: Punctuation;
  readonly variables: readonly BoundVariable[];
  readonly body: Expression;
}

/** Formulas, terms, types and annotations share one tree, as they do one syntax in THF. */
export type Expression = Atom | Group | Chain | Prefixed | Quantified;

/** `DIALECT(NAME, ROLE, FORMULA, ANNOTATIONS).` */
export interface AnnotatedFormula extends Span {
  readonly kind: "formula";
  readonly dialect: Dialect;
  readonly name: Token;
  readonly role: Token;
  readonly formula: Expression;
  /** The source, then the useful information. */
  readonly annotations: readonly Expression[];
}

/** `include(FILE, [NAMES]).` */
export interface Include extends Span {
  readonly kind: "include";
  readonly file: Token;
  /** Undefined where the whole file is wanted. */
  readonly selection: Group | undefined;
}

/** What could not be parsed, with as much of its start as could. */
export interface Broken extends Span {
  readonly kind: "broken";
  readonly name: Token | undefined;
  readonly role: Token | undefined;
  /** The symbol that it set out to give a type. */
  readonly symbol: Token | undefined;
}

export type Statement = AnnotatedFormula | Include | Broken;

export type TptpFile = ParsedFile<TokenKind, Statement>;

/** `SYMBOL : TYPE` */
export interface Typing {
  readonly symbol: Token;
  readonly type: Expression;
}

export function isChainOf(expression: Expression, operator: Punctuation): boolean {
  return expression.kind === "chain" && expression.operator === operator;
}

export function withoutParentheses(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === "group" && inner.bracket === "(" && inner.items.length === 1) {
    inner = inner.items[0] ?? inner;
  }

  return inner;
}

export function typingIn(expression: Expression): Typing | undefined {
  const inner = withoutParentheses(expression);
  if (inner.kind !== "chain" || inner.operator !== ":") {
    return undefined;
  }

  return { symbol: inner.operands[0].first, type: inner.operands[1] };
}

/** The items of `[a, b]`, or the expression alone. */
export function itemsOf(expression: Expression): readonly Expression[] {
  const inner = withoutParentheses(expression);
  return inner.kind === "group" && inner.bracket === "[" ? inner.items : [inner];
}

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "atom":
      return expression.arguments;
    case "group":
      return expression.items;
    case "chain":
      return expression.operands;
    case "prefixed":
      return [expression.operand];
    case "quantified":
      return [...expression.variables.flatMap(({ type }) => type ?? []), expression.body];
  }
}

/** `f` and `[a, b]`, of `f(a, b)` or `f @ a @ b`. Anything else is its own head. */
export function callOf(expression: Expression): {
  readonly head: Expression;
  readonly arguments: readonly Expression[];
} {
  const inner = withoutParentheses(expression);
  if (inner.kind !== "chain" || inner.operator !== "@") {
    return { head: inner, arguments: inner.kind === "atom" ? inner.arguments : [] };
  }

  // A non-classical connective of TFF takes its arguments as `@ (a, b)`.
  const applied = inner.operands
    .slice(1)
    .flatMap((each) => (each.kind === "group" && each.bracket === "(" ? each.items : each));
  const callee = callOf(inner.operands[0]);
  return { head: callee.head, arguments: [...callee.arguments, ...applied] };
}

/** The parts of `$let(TYPINGS, DEFINITIONS, BODY)`. */
export interface Let {
  readonly typings: readonly Typing[];
  readonly definitions: readonly { readonly left: Expression; readonly right: Expression }[];
  readonly body: Expression;
}

/** The parts of a `$let`. Undefined where the atom is something else, or is malformed. */
export function letIn(tokens: Tokens, atom: Atom): Let | undefined {
  const [declared, defined, body] = atom.arguments;
  if (!declared || !defined || !body || atom.arguments.length > 3) {
    return undefined;
  }

  if (tokens.kinds[atom.first] !== "defined" || tokens.text(atom.first) !== "$let") {
    return undefined;
  }

  const typings = itemsOf(declared).flatMap((item) => typingIn(item) ?? []);
  const definitions = itemsOf(defined)
    .map(withoutParentheses)
    .flatMap((item) =>
      item.kind === "chain" && item.operator === ":="
        ? { left: item.operands[0], right: item.operands[1] }
        : [],
    );

  const isWellFormed =
    typings.length === itemsOf(declared).length && definitions.length === itemsOf(defined).length;
  return isWellFormed ? { typings, definitions, body } : undefined;
}
