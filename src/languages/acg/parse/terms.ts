import type { Token } from "../../../syntax/tokens.js";
import type { Parser } from "../../kit/parser.js";
import type { TokenKind } from "../lexer.js";
import type { Expression, Section } from "../syntax.js";

export type AcgParser = Parser<TokenKind>;

const SECTION_KEYWORDS = ["signature", "lexicon", "nl_lexicon"] as const;

export function sectionKeyword(parser: AcgParser): Section["kind"] | undefined {
  const word = parser.at("identifier") ? parser.tokens.text(parser.position) : undefined;
  return SECTION_KEYWORDS.find((keyword) => keyword === word);
}

/** Whether a whole header starts here, which no entry could be mistaken for. */
export function atHeader(parser: AcgParser): boolean {
  const isWhole = parser.peek(2) === "=" || (parser.peek(2) === "(" && parser.peek(7) === "=");
  return isWhole && parser.peek(1) === "identifier" && sectionKeyword(parser) !== undefined;
}

/** `OPERAND -> OPERAND => ...` */
function arrows(parser: AcgParser, operand: (parser: AcgParser) => Expression): Expression {
  const leading = operand(parser);
  const operands = [leading];

  parser.deepening(() => {
    while ((parser.accept("->") ?? parser.accept("=>")) !== undefined) {
      parser.deepen();
      operands.push(typeOperand(parser));
    }
  });

  return operands.length === 1
    ? leading
    : { kind: "arrows", first: leading.first, last: parser.previous, operands };
}

export function type(parser: AcgParser): Expression {
  return arrows(parser, typeOperand);
}

/** A type or a term. */
export function expression(parser: AcgParser): Expression {
  return arrows(parser, row);
}

function typeOperand(parser: AcgParser): Expression {
  if (parser.at("(")) {
    return parser.group(type, ")");
  }

  const name = parser.expect("identifier", "a type");
  return { kind: "identifier", first: name, last: name };
}

/** `ITEM ITEM ...` */
function row(parser: AcgParser): Expression {
  return parser.row(item(parser), continuesRow, item);
}

function continuesRow(parser: AcgParser): boolean {
  switch (parser.peek()) {
    case "identifier": {
      // After a forgotten semicolon, the next entry's name would pass for an argument.
      const after = parser.peek(1);
      return after !== "," && after !== ":=" && after !== "=" && !atHeader(parser);
    }
    case "symbol":
    case "(":
    case "lambda":
    case "Lambda":
      return true;
    default:
      return false;
  }
}

function item(parser: AcgParser): Expression {
  const kind = parser.peek();
  const first = parser.position;

  if (kind === "lambda" || kind === "Lambda" || atBinder(parser)) {
    return parser.deepening(binding);
  }

  if (kind === "identifier" || kind === "symbol") {
    return { kind, first, last: parser.advance() };
  }

  return kind === "(" ? parser.group(expression, ")") : parser.fail("a term or a type");
}

/** Whether a run of identifiers starts here, and a period ends it. */
function atBinder(parser: AcgParser): boolean {
  if (parser.peek(-1) === "identifier") {
    return false;
  }

  let length = 0;
  while (parser.peek(length) === "identifier") {
    length++;
  }

  return length >= 2 && parser.peek(length) === ".";
}

/** `lambda x y. TERM`, or the same after `Lambda` or a binder. */
function binding(parser: AcgParser): Expression {
  const first = parser.advance();
  const variables: Token[] = [];

  do {
    parser.deepen();
    variables.push(parser.expect("identifier", "a variable's name"));
  } while (parser.at("identifier"));

  parser.expect(".");
  const body = row(parser);
  return { kind: "binding", first, last: body.last, variables, body };
}
