import { quote } from "../../../syntax/diagnostic.js";
import { SyntaxFailure } from "../../../syntax/failure.js";
import type { Token } from "../../../syntax/tokens.js";
import { Parser } from "../../kit/parser.js";
import type { Punctuation, TokenKind } from "../lexer.js";
import { isTyped, OPERATORS, type Part } from "../syntax/dialects.js";
import type { Atom, BoundVariable, Chain, Dialect, Expression, Group } from "../syntax/tree.js";

const CLOSERS = { "(": ")", "[": "]", "{": "}" } as const;
const NO_ARGUMENTS: readonly Expression[] = [];

export class TptpParser extends Parser<TokenKind> {
  dialect: Dialect = "fof";

  override fail(wanted: string): never {
    if (this.at("unclosed")) {
      throw new SyntaxFailure("this quotation is not closed on its line", this.position);
    }

    return super.fail(wanted);
  }

  /** For a form at the next token that provers accept and the grammar does not. */
  warn(message: string): void {
    const place = this.tokens.place(this.position);
    const cause = `${place.source.path} ${message}`;
    this.diagnostics.push({ severity: "warning", code: "outside-manual", message, place, cause });
  }

  /** The next token if it plays this part. It is an error if the dialect lacks it. */
  operator(part: Part): Punctuation | undefined {
    const operator = OPERATORS.get(this.peek());
    if (operator?.part !== part) {
      return undefined;
    }

    if (!operator.dialects.includes(this.dialect)) {
      const others = operator.dialects.filter((each) => each !== "tpi").map(quote);
      const message = `${quote(operator.kind)} is not part of ${quote(this.dialect)}, only of`;
      throw new SyntaxFailure(`${message} ${others.join(", ")}`, this.position);
    }

    return operator.kind;
  }

  /** `ITEM, ..., ITEM CLOSER`, after the opening bracket and one level deeper. */
  list<Item>(item: (parser: TptpParser) => Item, closer: Punctuation): Item[] {
    const items = this.nested(() => this.separated(",", item));
    if (this.accept(closer) === undefined) {
      this.fail(`\`,\` or ${quote(closer)}`);
    }

    return items;
  }
}

export function chain(operator: Punctuation, left: Expression, right: Expression): Chain {
  return { kind: "chain", first: left.first, last: right.last, operator, operands: [left, right] };
}

export function leaf(token: Token): Atom {
  return { kind: "atom", first: token, last: token, arguments: NO_ARGUMENTS };
}

/** `HEAD` or `HEAD(ARGUMENT, ...)` */
export function call(parser: TptpParser, argument: (parser: TptpParser) => Expression): Atom {
  const first = parser.advance();
  if (parser.accept("(") === undefined) {
    return leaf(first);
  }

  const applied = parser.list(argument, ")");
  return { kind: "atom", first, last: parser.previous, arguments: applied };
}

/** `BRACKET ITEM, ... BRACKET`. Only square brackets may be empty. */
export function group(
  parser: TptpParser,
  bracket: Group["bracket"],
  item: (parser: TptpParser) => Expression,
): Group {
  const first = parser.expect(bracket);
  const isEmpty = bracket === "[" && parser.accept("]") !== undefined;

  const items = isEmpty ? [] : parser.list(item, CLOSERS[bracket]);
  return { kind: "group", first, last: parser.previous, bracket, items };
}

/** A logic formula, `SYMBOL : TYPE`, a definition, a subtype or a sequent. */
export function formula(parser: TptpParser): Expression {
  const left = binary(parser);
  const operator = parser.operator("loose");
  if (operator === undefined) {
    return left;
  }

  if (operator === ":" && !isTypeable(parser, left)) {
    throw new SyntaxFailure("only a symbol can be given a type here", left.first);
  }

  parser.advance();
  return chain(operator, left, parser.nested(operator === ":" ? binary : formula));
}

function isTypeable({ tokens }: TptpParser, { first, last }: Expression): boolean {
  const kind = tokens.kinds[first];
  return first === last && (kind === "word" || kind === "object" || kind === "defined");
}

function connective(parser: TptpParser): Punctuation | undefined {
  return parser.operator("associative") ?? parser.operator("binary");
}

/** `UNIT CONNECTIVE UNIT`. Connectives have no precedence, so two kinds never meet. */
function binary(parser: TptpParser): Expression {
  const left = unit(parser);
  const operator = connective(parser);
  if (operator === undefined) {
    return left;
  }

  const repeats = parser.operator("associative") !== undefined;
  parser.advance();
  const operands: [Expression, Expression] = [left, unit(parser)];
  while (repeats && parser.accept(operator) !== undefined) {
    operands.push(unit(parser));
  }

  const next = connective(parser);
  if (next !== undefined) {
    const reason =
      next === operator
        ? `${quote(next)} is not associative`
        : `TPTP gives ${quote(operator)} and ${quote(next)} no precedence`;
    throw new SyntaxFailure(`${reason}; add parentheses`, parser.position, "ambiguous-operators");
  }

  return { kind: "chain", first: left.first, last: parser.previous, operator, operands };
}

/** A negation, a quantified formula, an equation, or what can be a side of one. */
function unit(parser: TptpParser): Expression {
  const first = parser.position;
  if (parser.operator("prefix") !== undefined || (parser.at("#") && parser.peek(1) !== "[")) {
    parser.advance();
    const operand = parser.nested(unit);
    return { kind: "prefixed", first, last: operand.last, operand };
  }

  const quantifier = parser.operator("quantifier");
  if (quantifier !== undefined) {
    return parser.nested(() => quantified(parser, quantifier));
  }

  const left = unitary(parser);
  const equality = parser.operator("equality");
  if (equality === undefined) {
    return left;
  }

  parser.advance();
  return chain(equality, left, isTyped(parser.dialect) ? unitary(parser) : term(parser));
}

/** `QUANTIFIER [VARIABLE, ...] : UNIT` */
function quantified(parser: TptpParser, quantifier: Punctuation): Expression {
  const first = parser.advance();
  parser.expect("[");
  const variables = parser.list(boundVariable, "]");
  parser.expect(":");

  // A typed clause is the one place where a quantifier reaches over a connective.
  let body = parser.dialect === "tcf" && quantifier === "!" ? binary(parser) : unit(parser);
  if (quantifier === "!>" && parser.at(">")) {
    const message =
      "by TPTP's grammar `!>` does not reach over `>`; put the whole type after `:` in parentheses";
    parser.warn(message);
    parser.advance();
    body = chain(">", body, binary(parser));
  }

  return { kind: "quantified", first, last: body.last, quantifier, variables, body };
}

/** `VARIABLE` or `VARIABLE : TYPE` */
function boundVariable(parser: TptpParser): BoundVariable {
  const first = parser.expect("variable", "a variable, which starts with a capital");
  if (parser.at(":") && !isTyped(parser.dialect)) {
    const message = `variables have no types in ${quote(parser.dialect)}; use \`tff\``;
    throw new SyntaxFailure(message, parser.position);
  }

  const type = parser.accept(":") === undefined ? undefined : binary(parser);
  return { first, last: parser.previous, type };
}

function unitary(parser: TptpParser): Expression {
  if (parser.at("(")) {
    return parenthesised(parser);
  }

  if (parser.operator("constant") !== undefined) {
    return leaf(parser.advance());
  }

  if (parser.dialect === "thf" && connective(parser) !== undefined && parser.peek(1) === "@") {
    parser.warn("by TPTP's grammar a connective that stands as a term needs parentheses");
    return leaf(parser.advance());
  }

  switch (parser.operator("bracket")) {
    case "[":
      return group(parser, "[", formula);
    case "{":
      return longConnective(parser);
    default:
      return term(parser, "a formula or a term");
  }
}

/** `(FORMULA)`, or in THF `(CONNECTIVE)`. */
function parenthesised(parser: TptpParser): Group {
  const first = parser.advance();
  const isConnective =
    parser.dialect === "thf" && OPERATORS.has(parser.peek()) && parser.peek(1) === ")";

  const inner = isConnective ? leaf(parser.advance()) : parser.nested(formula);
  return { kind: "group", first, last: parser.expect(")"), bracket: "(", items: [inner] };
}

/** `{$NAME(PARAMETERS)}`, which in TFF is followed by `@ (ARGUMENTS)`. */
function longConnective(parser: TptpParser): Expression {
  const braced = group(parser, "{", () =>
    parser.at("defined") ? call(parser, formula) : parser.fail("a connective's name, as `$box`"),
  );
  if (parser.dialect === "thf" || parser.accept("@") === undefined) {
    return braced;
  }

  return chain("@", braced, group(parser, "(", formula));
}

/** A variable, a literal, or a symbol with its arguments. */
export function term(parser: TptpParser, wanted = "a term"): Atom {
  switch (parser.peek()) {
    case "word":
    case "defined":
      return call(parser, isTyped(parser.dialect) ? formula : term);
    case "variable":
    case "number":
    case "object":
      return leaf(parser.advance());
    default:
      return parser.fail(wanted);
  }
}
