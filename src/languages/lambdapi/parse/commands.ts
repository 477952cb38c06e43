import { isElided } from "../../../model/reading.js";
import type { Notation } from "../../../syntax/notation.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import { Parser } from "../../kit/parser.js";
import { isModifier, isQuery, type Kind } from "../lexer/token-kinds.js";
import type {
  Body,
  Command,
  Definition,
  Expression,
  Header,
  Import,
  InductiveCommand,
  InductiveType,
  Rule,
  RulesCommand,
  SymbolCommand,
} from "../syntax.js";
import { proof } from "./proofs.js";
import { query } from "./queries.js";
import { annotation, integer, type LambdapiParser, name, parameterList, term } from "./terms.js";

/** It is one token unless a comment interrupts it. */
function modulePath(parser: LambdapiParser): Span {
  const first = parser.position;
  do {
    parser.expect("path", "a module's path");
  } while (parser.accept("qualifier") !== undefined);

  return { first, last: parser.previous };
}

/** `require [[private] open] PATH+`, `require PATH as NAME` or `[private] open PATH+` */
function importCommand(parser: LambdapiParser): Import {
  const first = parser.position;
  const requires = parser.accept("require") !== undefined;

  let opens: Import["opens"];
  if (parser.at("private") || parser.at("open")) {
    opens = parser.accept("private") === undefined ? "publicly" : "privately";
    parser.expect("open");
  }

  const paths = [modulePath(parser), ...parser.many(() => parser.at("path"), modulePath)];
  const hasAlias = opens === undefined && paths.length === 1 && parser.accept("as") !== undefined;
  const alias = hasAlias ? parser.expect("name", "a name for the module") : undefined;
  return { kind: "import", first, last: parser.expect(";"), requires, opens, paths, alias };
}

/** `NAME PARAMETERS* : TERM`. A symbol that is defined may go without its type. */
function header(parser: LambdapiParser, what: "symbol" | "type" | "constructor"): Header {
  const first = parser.expect("name", `the ${what}'s name`);
  const parameters = parameterList(parser);
  if (!parser.at(":") && !(what === "symbol" && parser.at("≔"))) {
    parser.fail(what === "symbol" ? "`:` or `≔`" : "`:`");
  }

  const type = annotation(parser);
  return { first, last: parser.previous, name: first, parameters, type };
}

/** `TERM`, `PROOF` or `TERM PROOF` */
function definition(parser: LambdapiParser): Definition {
  const first = parser.position;
  const value = parser.at("begin") ? undefined : term(parser);
  const script = parser.at("begin") ? proof(parser) : undefined;
  return { first, last: parser.previous, term: value, proof: script };
}

/** The tree of a body, which is known to parse. */
export function definitionOf(tokens: Tokens<Kind>, body: Body): Definition {
  const parser = new Parser({ tokens });
  parser.position = body.first;
  return body.tree ?? definition(parser);
}

/** `symbol HEADER [≔] [DEFINITION] ;`, after the modifiers */
function symbolCommand(parser: LambdapiParser, first: Token): SymbolCommand {
  parser.expect("symbol");
  const head = header(parser, "symbol");
  const isDefined = parser.accept("≔") !== undefined;

  const tree = isDefined || parser.at("begin") ? definition(parser) : undefined;
  const body = tree && {
    first: tree.first,
    last: tree.last,
    tree: isElided(parser.tokens, tree) ? undefined : tree,
  };
  return { kind: "symbol", first, last: parser.expect(";"), header: head, isDefined, body };
}

/** `(inductive | with) HEADER ≔ [|] [HEADER (| HEADER)*]` */
function inductiveType(parser: LambdapiParser): InductiveType {
  const first = parser.advance();
  const head = header(parser, "type");
  parser.expect("≔");
  parser.accept("|");

  const isEmpty = parser.at(";") || parser.at("with");
  const constructors = isEmpty ? [] : parser.separated("|", () => header(parser, "constructor"));
  return { first, last: parser.previous, header: head, constructors };
}

/** `PARAMETERS* inductive TYPE (with TYPE)* ;`, after the modifiers */
function inductiveCommand(parser: LambdapiParser, first: Token): InductiveCommand {
  const start = parser.position;
  const parameters = parameterList(parser);
  if (!parser.at("inductive")) {
    parser.position = start;
    parser.fail(start > first ? "`symbol` or `inductive`" : "a command");
  }

  const types = [inductiveType(parser), ...parser.many(() => parser.at("with"), inductiveType)];
  return { kind: "inductive", first, last: parser.expect(";"), parameters, types };
}

/** `TERM ↪ TERM` */
function rewriteRule(parser: LambdapiParser): Rule {
  const left = term(parser);
  const arrow = parser.expect("↪");
  const right = term(parser);
  return { first: left.first, last: right.last, left: [left], arrow, right: [right] };
}

/** `TERM ≡ TERM` */
function equation(parser: LambdapiParser): [Expression, Expression] {
  const left = term(parser);
  parser.expect("≡");
  return [left, term(parser)];
}

/** `EQUATION ↪ [ EQUATION (; EQUATION)* ]` */
function unificationRule(parser: LambdapiParser): Rule {
  const first = parser.position;
  const left = equation(parser);
  const arrow = parser.expect("↪");
  parser.expect("[");
  const right = parser.separated(";", equation).flat();
  return { first, last: parser.expect("]"), left, arrow, right };
}

/** `rule RULE (with RULE)* ;`, `coerce_rule RULE ;` or `unif_rule RULE ;` */
function rulesCommand(parser: LambdapiParser, kind: RulesCommand["kind"]): RulesCommand {
  const first = parser.advance();
  const rule = kind === "unif_rule" ? unificationRule : rewriteRule;
  const rules = kind === "rule" ? parser.separated("with", rule) : [rule(parser)];
  return { kind, first, last: parser.expect(";"), rules };
}

function priority(parser: LambdapiParser): number {
  const { tokens, position: first } = parser;
  const last = parser.accept("float") ?? integer(parser).last;
  const value = Number(tokens.source.text.slice(tokens.start(first), tokens.end(last)));

  // JSON has no infinity, and a priority travels in `index.json`.
  return Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
}

/** `infix [left | right] PRIORITY`, `prefix PRIORITY`, `postfix PRIORITY` or `quantifier` */
function notation(parser: LambdapiParser): Notation {
  const fixity = parser.peek();
  if (fixity === "prefix" || fixity === "postfix") {
    parser.advance();
    return { fixity, precedence: priority(parser) };
  }

  if (parser.accept("quantifier") !== undefined) {
    return { fixity: "binder" };
  }

  parser.expect("infix", "`infix`, `prefix`, `postfix` or `quantifier`");
  const side = parser.peek();
  const associativity = side === "left" || side === "right" ? side : "none";
  if (associativity !== "none") {
    parser.advance();
  }

  return { fixity: "infix", precedence: priority(parser), associativity };
}

function declaration(parser: LambdapiParser): SymbolCommand | InductiveCommand {
  const first = parser.position;
  while (isModifier(parser.peek())) {
    const isSide = parser.at("left") || parser.at("right");
    parser.advance();
    if (isSide) {
      parser.expect("associative");
    }
  }

  return parser.at("symbol") ? symbolCommand(parser, first) : inductiveCommand(parser, first);
}

export function command(parser: LambdapiParser): Command {
  const first = parser.position;
  const kind = parser.peek();
  const second = parser.peek(1);

  if (kind === "require" || kind === "open" || (kind === "private" && second === "open")) {
    return importCommand(parser);
  }

  if (kind === "rule" || kind === "coerce_rule" || kind === "unif_rule") {
    return rulesCommand(parser, kind);
  }

  if (kind === "notation") {
    parser.advance();
    return {
      kind,
      first,
      name: name(parser),
      notation: notation(parser),
      last: parser.expect(";"),
    };
  }

  if (kind === "builtin") {
    parser.advance();
    const meaning = parser.tokens.text(parser.expect("string", "a string")).slice(1, -1);
    parser.expect("≔");
    return { kind, first, meaning, name: name(parser), last: parser.expect(";") };
  }

  if (kind === "opaque" && (second === "name" || second === "module")) {
    parser.advance();
    return { kind, first, name: name(parser), last: parser.expect(";") };
  }

  if (isQuery(kind)) {
    return { kind: "query", first, query: query(parser), last: parser.expect(";") };
  }

  return declaration(parser);
}
