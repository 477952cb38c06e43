import { quote } from "../../../syntax/diagnostic.js";
import { SyntaxFailure } from "../../../syntax/failure.js";
import type { Associativity } from "../../../syntax/notation.js";
import type { SourceFile } from "../../../syntax/source.js";
import { STYLES } from "../../../syntax/style.js";
import { suggestion } from "../../../syntax/suggest.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { Parser } from "../../kit/parser.js";
import { lex, type TokenKind } from "../lexer/lexer.js";
import { PROPERTIES } from "../syntax/properties.js";
import type { Content, Entry, Naming, TwelfFile } from "../syntax/tree.js";
import { blockEntry, theoremEntry } from "./contexts.js";
import { propertyEntry } from "./properties.js";
import { atLikelyDeclaration, nameOrUnderscore, term, type TwelfParser } from "./terms.js";
import { natural } from "./words.js";

const HIGHEST_PRECEDENCE = 9999;
const ASSOCIATIVITIES: readonly Associativity[] = ["left", "right", "none"];
const MODULE_DIRECTIVES = new Set(["%sig", "%struct", "%where", "%include", "%open"]);
const DECLARING_DIRECTIVES = new Set([
  "%abbrev",
  "%clause",
  "%define",
  "%solve",
  "%block",
  "%theorem",
]);

/** Each is called just after its directive. */
const DIRECTIVES = new Map<string, (parser: TwelfParser) => Content>([
  ["%abbrev", (parser) => ({ kind: "constant", naming: definition(parser), isClause: false })],
  ["%clause", (parser) => ({ kind: "constant", naming: definition(parser), isClause: true })],
  ["%infix", infix],
  ["%prefix", (parser) => unary(parser, "prefix")],
  ["%postfix", (parser) => unary(parser, "postfix")],
  ["%block", blockEntry],
  ["%theorem", theoremEntry],
  ["%define", solve],
  ["%solve", solve],
  ["%query", boundedQuery],
  ["%querytabled", boundedQuery],
  ["%fquery", (parser) => ({ kind: "query", goal: term(parser) })],
  ["%use", use],
]);

export function parseFile(source: SourceFile): TwelfFile {
  return new Parser(lex(source)).file(entry, canResume, broken);
}

function canResume(parser: TwelfParser): boolean {
  return parser.peek(-1) === "." || parser.at("directive") || atLikelyDeclaration(parser);
}

function broken(tokens: Tokens<TokenKind>, { first, last }: Span): Entry {
  const name = DECLARING_DIRECTIVES.has(tokens.text(first)) ? first + 1 : first;
  const after = name < last ? tokens.kinds[name + 1] : undefined;
  const isNamed = tokens.kinds[name] === "identifier" && after !== undefined && after !== ".";

  return {
    first,
    last,
    start: first,
    content: { kind: "broken", name: isNamed ? name : undefined },
  };
}

/** `DECLARATION .`, perhaps after `%trustme`. */
function entry(parser: TwelfParser): Entry {
  const first = parser.position;
  while (parser.atWord("%trustme")) {
    parser.advanceAs(STYLES.hole);
  }

  const start = parser.position;
  const content = parser.at("directive") ? directive(parser) : constant(parser);
  return { first, start, content, last: parser.expect(".") };
}

function directive(parser: TwelfParser): Content {
  const token = parser.advance();
  const name = parser.tokens.text(token);
  const property = PROPERTIES.get(name);
  const content = property ? propertyEntry(parser, property) : DIRECTIVES.get(name)?.(parser);
  if (content !== undefined) {
    return content;
  }

  if (MODULE_DIRECTIVES.has(name)) {
    const message = `${quote(name)} belongs to Twelf's experimental modules, which sigdoc does not read`;
    throw new SyntaxFailure(message, token, "unsupported");
  }

  const known = [...DIRECTIVES.keys(), ...PROPERTIES.keys(), "%trustme"];
  const hint = suggestion(name, known) || "; a comment starts with `%` and a space, or with `%%`";
  throw new SyntaxFailure(`unknown directive ${quote(name)}${hint}`, token);
}

/** `NAME : TERM`, `NAME = TERM` or `NAME : TERM = TERM` */
function naming(parser: TwelfParser, first: Token, needsBody: boolean): Naming {
  const name = nameOrUnderscore(parser, "a name");
  const type = parser.after(":", term);

  if (type !== undefined && !needsBody && !parser.at("=")) {
    return { first, last: type.last, name, type, body: undefined };
  }

  parser.expect("=", type === undefined ? "`:` or `=`" : undefined);
  const body = term(parser);
  return { first, last: body.last, name, type, body };
}

/** Only a definition may go without a name. */
function constant(parser: TwelfParser): Content {
  if (!parser.at("identifier") && !parser.at("_")) {
    parser.fail("a declaration");
  }

  const declared = naming(parser, parser.position, parser.at("_"));
  return { kind: "constant", naming: declared, isClause: false };
}

function definition(parser: TwelfParser): Naming {
  return naming(parser, parser.previous, true);
}

/** `%define DEFINITION ... %solve NAME : TERM`, with no period in between. */
function solve(parser: TwelfParser): Content {
  const namings: Naming[] = [];

  while (parser.tokens.text(parser.previous) === "%define") {
    namings.push(definition(parser));
    if (
      !parser.acceptWord("%define", STYLES.pragma) &&
      !parser.acceptWord("%solve", STYLES.pragma)
    ) {
      parser.fail("`%solve` or another `%define`");
    }
  }

  const first = parser.previous;
  const name = nameOrUnderscore(parser, "a name for the solution");
  parser.expect(":");

  const type = term(parser);
  namings.push({ first, last: type.last, name, type, body: undefined });
  return { kind: "solve", namings };
}

/** `%query BOUND BOUND TERM`. In `D : A` the proof's name reads as a free variable of type `A`. */
function boundedQuery(parser: TwelfParser): Content {
  for (const wanted of ["a number of solutions or `*`", "a number of tries or `*`"]) {
    if (!parser.acceptWord("*", STYLES.number)) {
      natural(parser, wanted);
    }
  }

  return { kind: "query", goal: term(parser) };
}

function precedenceOf(parser: TwelfParser): number {
  const precedence = natural(parser, "a precedence");
  if (precedence > HIGHEST_PRECEDENCE) {
    throw new SyntaxFailure(`a precedence is at most ${HIGHEST_PRECEDENCE}`, parser.previous);
  }

  return precedence;
}

/** `%infix ASSOCIATIVITY PRECEDENCE NAME` */
function infix(parser: TwelfParser): Content {
  const associativity =
    parser.acceptAny(ASSOCIATIVITIES) ?? parser.fail("`left`, `right` or `none`");
  const precedence = precedenceOf(parser);
  const name = parser.expect("identifier", "the operator's name");

  return { kind: "fixity", name, notation: { fixity: "infix", precedence, associativity } };
}

/** `%prefix PRECEDENCE NAME` or `%postfix PRECEDENCE NAME` */
function unary(parser: TwelfParser, fixity: "prefix" | "postfix"): Content {
  const precedence = precedenceOf(parser);
  const name = parser.expect("identifier", "the operator's name");

  return { kind: "fixity", name, notation: { fixity, precedence } };
}

/** `%use DOMAIN` */
function use(parser: TwelfParser): Content {
  return { kind: "use", domain: parser.expect("identifier", "a constraint domain") };
}
