import type { Span, Token } from "../../../syntax/tokens.js";
import type { Parser } from "../../kit/parser.js";
import { isAmong, type Kind } from "../lexer/token-kinds.js";
import type { Abstraction, Expression, Let, Link, Name, Parameters, Unknown } from "../syntax.js";

export type LambdapiParser = Parser<Kind>;

const startsAtom = isAmong([
  "name",
  "module",
  "@",
  "_",
  "TYPE",
  "metavariable",
  "pattern variable",
  "(",
  "numeral",
  "string",
]);
const startsBinder = isAmong(["λ", "Π", "`", "let"]);
const startsParameters = isAmong(["name", "_", "(", "["]);

/** `(MODULE .)*`, without the last dot. It is one token unless a comment interrupts it. */
function qualifier(parser: LambdapiParser): Span | undefined {
  const first = parser.position;
  while (parser.accept("module") !== undefined) {
    parser.expect("qualifier");
  }

  return parser.position === first ? undefined : { first, last: parser.previous - 1 };
}

/** `[@][MODULE.]NAME` */
export function name(parser: LambdapiParser, wanted = "a symbol's name"): Name {
  const first = parser.position;
  const isExplicit = parser.accept("@") !== undefined;
  const module = qualifier(parser);
  return { kind: "name", first, last: parser.expect("name", wanted), module, isExplicit };
}

export function integer(parser: LambdapiParser): Span {
  const first = parser.expect("numeral", "a number");
  while (parser.at("digit")) {
    parser.advance();
  }

  return { first, last: parser.previous };
}

/** `(NAME | _)+` */
export function variables(parser: LambdapiParser): Token[] {
  const names: Token[] = [];
  do {
    names.push(parser.accept("_") ?? parser.expect("name", "a variable's name"));
  } while (parser.at("name") || parser.at("_"));

  return names;
}

/** `[: TERM]` */
export function annotation(parser: LambdapiParser): Expression | undefined {
  return parser.after(":", term);
}

function parameterGroup(parser: LambdapiParser): Parameters {
  const isImplicit = parser.at("[");
  const isBracketed = isImplicit || parser.at("(");
  const first = parser.advance();
  if (!isBracketed) {
    return { first, last: first, names: [first], type: undefined, isImplicit };
  }

  const names = variables(parser);
  if (!isImplicit && !parser.at(":")) {
    parser.fail("`:`");
  }

  const type = annotation(parser);
  return { first, last: parser.expect(isImplicit ? "]" : ")"), names, type, isImplicit };
}

/** `(NAME | ( NAME+ : TERM ) | [ NAME+ [: TERM] ])*` */
export function parameterList(parser: LambdapiParser): Parameters[] {
  return parser.many(() => startsParameters(parser.peek()), parameterGroup);
}

/** `$x [.[ TERM ; … ]]` or the same after `?0` */
function unknown(parser: LambdapiParser, kind: Unknown["kind"]): Unknown {
  const first = parser.advance();
  const environment = parser.after(".", () => {
    parser.expect("[");
    const terms = parser.at("]") ? [] : parser.separated(";", term);
    parser.expect("]");
    return terms;
  });
  return { kind, first, last: parser.previous, environment: environment ?? [] };
}

function atom(parser: LambdapiParser): Expression {
  const first = parser.position;
  const module = qualifier(parser);
  const kind = parser.peek();

  if (kind === "numeral") {
    const digits = integer(parser);
    return { kind, first, last: digits.last, module, digits };
  }

  parser.position = first;
  switch (parser.peek()) {
    case "(":
      return parser.group(chain, ")");
    case "TYPE":
      return { kind: "sort", first, last: parser.advance() };
    case "_":
      return { kind: "wildcard", first, last: parser.advance() };
    case "string":
      return { kind: "string", first, last: parser.advance() };
    case "pattern variable":
      return unknown(parser, "pattern variable");
    case "metavariable":
      return unknown(parser, "metavariable");
    default:
      return name(parser, "a term");
  }
}

/** `ATOM (ATOM | [ TERM ])*`, and then perhaps a binder, which reaches as far as it can */
function row(parser: LambdapiParser): Expression {
  return parser.row(atom(parser), startsArgument, argument);
}

function startsArgument(parser: LambdapiParser): boolean {
  const kind = parser.peek();
  return startsAtom(kind) || kind === "[" || startsBinder(kind);
}

function argument(parser: LambdapiParser): Expression {
  if (parser.at("[")) {
    return { ...parser.group(chain, "]"), kind: "implicit argument" };
  }

  return startsBinder(parser.peek()) ? term(parser) : atom(parser);
}

/** `(λ | Π | QUANTIFIER) (PARAMETERS+ | NAME : TERM) ,` */
function abstraction(parser: LambdapiParser): Abstraction {
  const kind = parser.at("Π") ? "pi" : "lambda";
  const isQuantifier = parser.at("`");
  const first = parser.advance();
  const quantifier = isQuantifier ? name(parser, "a quantifier's name") : undefined;
  const parameters = parameterList(parser);
  const only = parameters[0] ?? parser.fail("a variable's name");

  if (parameters.length === 1 && only.first === only.last) {
    const type = annotation(parser);
    parameters[0] = { ...only, last: parser.previous, type };
  }

  return { kind, first, last: parser.expect(","), quantifier, parameters };
}

/** `let NAME PARAMETERS* [: TERM] ≔ TERM in` */
function letBinding(parser: LambdapiParser): Let {
  const first = parser.advance();
  const variable = parser.expect("name", "a variable's name");
  const parameters = parameterList(parser);
  const type = annotation(parser);
  parser.expect("≔");
  const value = term(parser);
  return { kind: "let", first, last: parser.expect("in"), name: variable, parameters, type, value };
}

export function term(parser: LambdapiParser): Expression {
  return parser.nested(chain);
}

/** `(BINDER | ROW →)* ROW` */
function chain(parser: LambdapiParser): Expression {
  const first = parser.position;
  const links: Link[] = [];

  for (;;) {
    if (startsBinder(parser.peek())) {
      links.push(parser.at("let") ? letBinding(parser) : abstraction(parser));
      continue;
    }

    const body = row(parser);
    if (!parser.at("→")) {
      return links.length === 0 ? body : { kind: "chain", first, last: body.last, links, body };
    }

    links.push({ kind: "arrow", first: body.first, last: parser.advance(), domain: body });
  }
}
