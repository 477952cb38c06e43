import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { Parser } from "../../kit/parser.js";
import type { Kind } from "../lexer.js";
import type { Expression, Link, Name } from "../syntax.js";

export class DeduktiParser extends Parser<Kind> {
  /** Only a rule's left-hand side may hold `{ TERM }`. Anywhere else a brace starts a rule. */
  isInPattern = false;
}

/** `NAME` or `MODULE.NAME` */
export function name(parser: DeduktiParser, wanted: string): Name {
  const first = parser.position;
  if (parser.at("module")) {
    parser.position += 2;
  }

  return { kind: "name", first, last: parser.expect("name", wanted) };
}

function startsAtom(parser: DeduktiParser): boolean {
  const kind = parser.peek();
  return (
    kind === "name" ||
    kind === "module" ||
    kind === "(" ||
    kind === "Type" ||
    (kind === "{" && parser.isInPattern)
  );
}

function atom(parser: DeduktiParser): Expression {
  const first = parser.position;
  if (parser.at("(") || (parser.isInPattern && parser.at("{"))) {
    return parser.group(term, parser.at("(") ? ")" : "}");
  }

  if (parser.accept("Type") !== undefined) {
    return { kind: "sort", first, last: first };
  }

  return name(parser, "a term");
}

/** `ATOM ATOM*` */
export function application(parser: DeduktiParser, head = atom(parser)): Expression {
  return parser.row(head, startsAtom, atom);
}

/** The `->` or `=>` that ends a binder. */
function endOfLink(
  parser: DeduktiParser,
  first: Token,
  name: Token | undefined,
  domain: Expression | undefined,
  value?: Expression,
): Link {
  const binder = parser.at("->") ? "pi" : "lambda";
  const last = parser.accept("->") ?? parser.expect("=>", "`->` or `=>`");
  return { first, last, binder, name, domain, value };
}

/** What starts with `( x : A`: a binder in parentheses, or a group that starts with a binder. */
function afterTypedName(parser: DeduktiParser): Link | Expression {
  const open = parser.position;
  const variable = open + 1;
  parser.position += 3;

  const domain = parser.nested(application);
  const value = parser.after(":=", () => parser.nested(application));

  if (value === undefined && !parser.at(")")) {
    const link = endOfLink(parser, variable, variable, domain);
    const inner = parser.nested(() => term(parser, link));
    return application(parser, { kind: "group", first: open, last: parser.expect(")"), inner });
  }

  parser.expect(")");
  const arrow = value === undefined ? "->" : "=>";
  if (!parser.at(arrow)) {
    parser.fail(`\`${arrow}\``);
  }

  return endOfLink(parser, open, variable, domain, value);
}

function linkOrApplication(parser: DeduktiParser): Link | Expression {
  const first = parser.position;
  const kind = parser.peek();
  const second = parser.peek(1);

  if (kind === "name" && (second === ":" || second === "=>")) {
    parser.advance();
    const domain = parser.after(":", application);
    return endOfLink(parser, first, first, domain);
  }

  const isTypedName = kind === "(" && second === "name" && parser.peek(2) === ":";
  const found = isTypedName ? afterTypedName(parser) : application(parser);
  return "kind" in found && parser.at("->") ? endOfLink(parser, first, undefined, found) : found;
}

/** `BINDER* APPLICATION` */
export function term(parser: DeduktiParser, firstLink?: Link): Expression {
  let next = firstLink ?? linkOrApplication(parser);
  if ("kind" in next) {
    return next;
  }

  const { first } = next;
  const links: Link[] = [];
  while (!("kind" in next)) {
    links.push(next);
    next = linkOrApplication(parser);
  }

  return { kind: "chain", first, last: next.last, links, body: next };
}

/** The tree of a body, which is known to parse. */
export function termOf(tokens: Tokens<Kind>, body: Span): Expression {
  const parser = new DeduktiParser({ tokens });
  parser.position = body.first;
  return term(parser);
}
