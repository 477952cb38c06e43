import { SyntaxFailure } from "../../../syntax/failure.js";
import type { Token } from "../../../syntax/tokens.js";
import type { Parser } from "../../kit/parser.js";
import type { TokenKind } from "../lexer/lexer.js";
import type { Binder, Expression } from "../syntax/tree.js";

export type TwelfParser = Parser<TokenKind>;

/** `NAME :` at the very start of a line, which is how a declaration looks. */
export function atLikelyDeclaration(parser: TwelfParser): boolean {
  const { tokens, position } = parser;
  return (
    parser.peek(1) === ":" &&
    parser.at("identifier") &&
    tokens.source.text[tokens.start(position) - 1] === "\n"
  );
}

/** A declared or bound name, which may be left out as `_`. */
export function nameOrUnderscore(parser: TwelfParser, wanted: string): Token {
  return parser.accept("_") ?? parser.expect("identifier", wanted);
}

/** `ARROWS : ARROWS : ...`, the loosest form. `isEnclosed` holds inside any brackets. */
export function term(parser: TwelfParser, isEnclosed = false): Expression {
  const subject = arrows(parser, isEnclosed);
  if (!parser.at(":")) {
    return subject;
  }

  const operands = parser.separated(":", () => arrows(parser, isEnclosed), subject);
  return { kind: "ascription", first: subject.first, last: parser.previous, operands };
}

/** `ROW -> ROW -> ...` or `ROW <- ROW <- ...` */
function arrows(parser: TwelfParser, isEnclosed: boolean): Expression {
  const leading = row(parser, isEnclosed);
  const arrow = parser.peek();
  if (arrow !== "->" && arrow !== "<-") {
    return leading;
  }

  const operand = (): Expression => {
    parser.deepen();
    return row(parser, isEnclosed);
  };
  const operands = parser.deepening(() => parser.separated(arrow, operand, leading));
  if (parser.at("->") || parser.at("<-")) {
    const message = "`->` and `<-` have the same precedence and cannot be mixed; add parentheses";
    throw new SyntaxFailure(message, parser.position, "ambiguous-operators");
  }

  const trailing = operands.at(-1) ?? leading;
  const conclusion = arrow === "->" ? trailing : leading;
  return { kind: "arrows", first: leading.first, last: trailing.last, arrow, operands, conclusion };
}

/** `ITEM ITEM ...` */
function row(parser: TwelfParser, isEnclosed: boolean): Expression {
  const head = item(parser, isEnclosed);
  const continues = (): boolean => head.kind !== "type" && continuesRow(parser, isEnclosed);
  return parser.row(head, continues, () => item(parser, isEnclosed));
}

function continuesRow(parser: TwelfParser, isEnclosed: boolean): boolean {
  switch (parser.peek()) {
    case "identifier":
      // After a forgotten period, the next declaration would pass for an argument and its type.
      return isEnclosed || !atLikelyDeclaration(parser);
    case "_":
    case "string":
    case "unclosed string":
    case "(":
    case "[":
    case "{":
      return true;
    default:
      return false;
  }
}

function item(parser: TwelfParser, isEnclosed: boolean): Expression {
  const kind = parser.peek();
  const first = parser.position;

  switch (kind) {
    case "identifier":
    case "string":
    case "type":
    case "_":
      return { kind, first, last: parser.advance() };
    case "(":
      return parser.group(enclosedTerm, ")");
    case "[":
    case "{":
      return parser.deepening(() => binding(parser, isEnclosed));
    case "unclosed string":
      throw new SyntaxFailure("this string is not closed on its line", first);
    default:
      return parser.fail("a term");
  }
}

export function enclosedTerm(parser: TwelfParser): Expression {
  return term(parser, true);
}

/** `BINDER BINDER ... TERM` */
function binding(parser: TwelfParser, isEnclosed: boolean): Expression {
  const first = parser.position;
  const binders = parser.many(() => parser.at("{") || parser.at("["), binder);
  const body = term(parser, isEnclosed);
  return { kind: "binding", first, last: body.last, binders, body };
}

/** `{ NAME : TERM }` or `[ NAME : TERM ]`. It adds a level, which lasts as long as its scope. */
export function binder(parser: TwelfParser): Binder {
  parser.deepen();
  const kind = parser.at("[") ? "lambda" : "pi";
  const first = parser.advance();
  const name = nameOrUnderscore(parser, "a variable's name");
  const domain = parser.after(":", enclosedTerm);
  const last = parser.expect(kind === "lambda" ? "]" : "}");

  return { kind, first, last, name, domain };
}
