import { Parser } from "../../../syntax/parser.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import type { Kind } from "../lexer.js";
import type { Expression, Group, Link, Name } from "../syntax.js";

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

/** The rest of a group whose opening bracket, and perhaps first binder, have been read. */
function group(parser: DeduktiParser, first: Token, closer: Kind, link?: Link): Group {
  parser.descend();
  const inner = term(parser, link);
  parser.ascend();
  return { kind: "group", first, last: parser.expect(closer), inner };
}

function atom(parser: DeduktiParser): Expression {
  const first = parser.position;
  if (parser.accept("(") !== undefined) {
    return group(parser, first, ")");
  }

  if (parser.isInPattern && parser.accept("{") !== undefined) {
    return group(parser, first, "}");
  }

  if (parser.accept("Type") !== undefined) {
    return { kind: "sort", first, last: first };
  }

  return name(parser, "a term");
}

/** `ATOM ATOM*` */
export function application(parser: DeduktiParser, head = atom(parser)): Expression {
  if (!startsAtom(parser)) {
    return head;
  }

  const applied = [atom(parser)];
  while (startsAtom(parser)) {
    applied.push(atom(parser));
  }

  return {
    kind: "application",
    first: head.first,
    last: parser.previous,
    head,
    arguments: applied,
  };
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

  parser.descend();
  const domain = application(parser);
  const value = parser.accept(":=") === undefined ? undefined : application(parser);
  parser.ascend();

  if (value === undefined && !parser.at(")")) {
    const link = endOfLink(parser, variable, variable, domain);
    return application(parser, group(parser, open, ")", link));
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
    const domain = parser.accept(":") === undefined ? undefined : application(parser);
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
  const parser = new DeduktiParser(tokens);
  parser.position = body.first;
  return term(parser);
}
