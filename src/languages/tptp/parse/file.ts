import { SyntaxFailure } from "../../../syntax/failure.js";
import type { SourceFile } from "../../../syntax/source.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { ROLES } from "../kinds.js";
import { lex } from "../lexer.js";
import {
  type AnnotatedFormula,
  type Broken,
  type Dialect,
  DIALECTS,
  type Expression,
  type Include,
  type Statement,
  type TptpFile,
} from "../syntax/tree.js";
import { call, chain, formula, group, leaf, term, TptpParser } from "./terms.js";

export function parseFile(source: SourceFile): TptpFile {
  return new TptpParser(lex(source)).file(statement, canResume, broken);
}

function dialectAt(tokens: Tokens, token: Token): Dialect | undefined {
  const text = tokens.text(token);
  return DIALECTS.find((dialect) => dialect === text);
}

function isOpening(tokens: Tokens, token: Token): boolean {
  return (
    tokens.kinds[token] === "word" &&
    tokens.kinds[token + 1] === "(" &&
    (dialectAt(tokens, token) !== undefined || tokens.text(token) === "include")
  );
}

function canResume(parser: TptpParser): boolean {
  const { tokens, position } = parser;
  return (
    isOpening(tokens, position) &&
    (tokens.kinds[position - 1] === "." || tokens.startsLine(position))
  );
}

function statement(parser: TptpParser): Statement {
  const first = parser.position;
  const dialect = dialectAt(parser.tokens, first);

  try {
    if (dialect !== undefined) {
      return annotatedFormula(parser, dialect);
    }

    return parser.tokens.text(first) === "include"
      ? include(parser)
      : parser.fail("`cnf`, `fof`, `tcf`, `tff`, `thf` or `include`");
  } catch (failure) {
    throw (failure instanceof SyntaxFailure && unfinished(parser, first)) || failure;
  }
}

/**
 * After `p &`, the next statement reads as an atom, and the parser fails only further on.
 * This goes back to that statement, so that it is not lost.
 */
function unfinished(parser: TptpParser, first: Token): SyntaxFailure | undefined {
  const { tokens } = parser;

  for (let token = first + 1; token < parser.position; token++) {
    const isStatement =
      isOpening(tokens, token) &&
      tokens.startsLine(token) &&
      (ROLES.has(tokens.text(token + 4)) || tokens.text(token + 2).startsWith("'"));

    if (isStatement) {
      parser.position = token;
      return new SyntaxFailure("this statement stops short; finish it with `).`", token - 1);
    }
  }

  return undefined;
}

/** `DIALECT(NAME, ROLE, FORMULA, SOURCE, INFORMATION).`, where the last two are optional. */
function annotatedFormula(parser: TptpParser, dialect: Dialect): AnnotatedFormula {
  const first = parser.advance();
  parser.dialect = dialect;
  parser.expect("(");
  const name = formulaName(parser).first;
  parser.expect(",");

  const role = parser.expect("word", "a role, such as `axiom`");
  if (parser.accept("-") !== undefined) {
    generalTerm(parser);
  }

  parser.expect(",");
  const body = formula(parser);

  const annotations: Expression[] = [];
  while (annotations.length < 2 && parser.accept(",") !== undefined) {
    annotations.push(generalTerm(parser));
  }

  const last = ending(parser);
  return {
    kind: "formula",
    first,
    last,
    dialect,
    name,
    role,
    formula: body,
    annotations,
  };
}

/** `include(FILE, SELECTION, SPACE).`, where the last two are optional. */
function include(parser: TptpParser): Include {
  const first = parser.advance();
  parser.expect("(");
  const file = parser.expect("word", "a file's name in single quotes");

  const isSelective = parser.accept(",") !== undefined && parser.accept("*") === undefined;
  const selection = isSelective ? group(parser, "[", formulaName) : undefined;
  if (parser.accept(",") !== undefined) {
    formulaName(parser);
  }

  return { kind: "include", first, last: ending(parser), file, selection };
}

function ending(parser: TptpParser): Token {
  parser.expect(")");
  return parser.expect(".");
}

function formulaName(parser: TptpParser): Expression {
  const wanted = "a formula's name, which is a lower-case word, a quoted one or an integer";
  return leaf(parser.accept("number") ?? parser.expect("word", wanted));
}

/** `DATA`, `DATA : GENERAL_TERM` or `[GENERAL_TERM, ...]` */
function generalTerm(parser: TptpParser): Expression {
  const data = generalData(parser);
  return parser.accept(":") === undefined ? data : chain(":", data, parser.nested(generalTerm));
}

function generalData(parser: TptpParser): Expression {
  switch (parser.peek()) {
    case "[":
      return group(parser, "[", generalTerm);
    case "word":
      return call(parser, generalTerm);
    case "defined":
      return formulaData(parser);
    default:
      return term(parser, "an annotation");
  }
}

/** `$fof(FORMULA)` and its like, or `$fot(TERM)`. */
function formulaData(parser: TptpParser): Expression {
  const outer = parser.dialect;
  const name = parser.tokens.text(parser.position);
  parser.dialect = DIALECTS.find((dialect) => `$${dialect}` === name) ?? outer;

  const data = call(parser, formula);
  parser.dialect = outer;
  return data;
}

/** Picks the names out of `DIALECT(NAME, ROLE, (SYMBOL :`, as far as that much is there. */
function broken(tokens: Tokens, { first, last }: Span): Broken {
  const { kinds } = tokens;
  const wordAt = (token: Token): Token | undefined =>
    token <= last && (kinds[token] === "word" || kinds[token] === "number") ? token : undefined;

  const isFormula = isOpening(tokens, first) && dialectAt(tokens, first) !== undefined;
  const name = isFormula ? wordAt(first + 2) : undefined;
  const role = isFormula && kinds[first + 3] === "," ? wordAt(first + 4) : undefined;

  let start = first + 6;
  while (start < last && kinds[start] === "(") {
    start++;
  }

  const symbol = role !== undefined && kinds[start + 1] === ":" ? wordAt(start) : undefined;
  return { kind: "broken", first, last, name, role, symbol };
}
