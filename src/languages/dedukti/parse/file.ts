import type { SourceFile } from "../../../syntax/source.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";
import type { Scanned } from "../../kit/scanner.js";
import { type Kind, lex } from "../lexer.js";
import type {
  BrokenCommand,
  Command,
  DeduktiFile,
  Expression,
  OperatorCommand,
  Parameter,
  Query,
  Rule,
  RulesCommand,
  SymbolCommand,
} from "../syntax.js";
import { application, DeduktiParser, name, term } from "./terms.js";

const MODIFIERS = new Set<Kind | undefined>([
  "private",
  "injective",
  "def",
  "thm",
  "defac",
  "defacu",
]);

/** `( NAME : TERM )` */
function parameter(parser: DeduktiParser): Parameter {
  const first = parser.expect("(");
  const variable = parser.expect("name", "a parameter's name");
  parser.expect(":");
  const type = term(parser);
  return { first, last: parser.expect(")"), name: variable, type };
}

function body(parser: DeduktiParser): Span {
  parser.expect(":=");
  const { first, last } = term(parser);
  return { first, last };
}

/** `defac NAME [ TERM ] .` or `defacu NAME [ TERM , TERM ] .` */
function operatorCommand(parser: DeduktiParser, first: Token): OperatorCommand {
  const hasNeutral = parser.at("defacu");
  parser.advance();
  const symbol = parser.expect("name", "the symbol's name");
  parser.expect("[");
  const carrier = term(parser);

  let neutral: Expression | undefined;
  if (hasNeutral) {
    parser.expect(",");
    neutral = term(parser);
  }

  parser.expect("]");
  return { kind: "operator", first, last: parser.expect("."), name: symbol, carrier, neutral };
}

/** `[private] [injective] NAME PARAMETER* : TERM .` or `def|thm NAME PARAMETER* [: TERM] [:= TERM] .` */
function symbolCommand(parser: DeduktiParser): SymbolCommand | OperatorCommand {
  const first = parser.position;
  const isPrivate = parser.accept("private") !== undefined;
  if (parser.at("defac") || parser.at("defacu")) {
    return operatorCommand(parser, first);
  }

  const isTheorem = !isPrivate && parser.at("thm");
  const mayDefine = isTheorem || (!isPrivate && parser.at("def"));
  if (mayDefine || parser.at("injective")) {
    parser.advance();
  }

  const symbol = parser.expect(
    "name",
    parser.position > first ? "the symbol's name" : "a declaration, a rule or a command",
  );
  const parameters = parser.many(() => parser.at("("), parameter);

  let type: Expression | undefined;
  if (!mayDefine || !parser.at(":=")) {
    parser.expect(":", mayDefine ? "`:` or `:=`" : undefined);
    type = term(parser);
  }

  const definition = isTheorem || (mayDefine && parser.at(":=")) ? body(parser) : undefined;
  const last = parser.expect(".");
  return { kind: "symbol", first, last, name: symbol, parameters, type, body: definition };
}

/** `NAME [: TERM]` */
function contextEntry(parser: DeduktiParser): Parameter {
  const first = parser.expect("name", "a variable's name");
  const type = parser.after(":", term);
  return { first, last: parser.previous, name: first, type };
}

/** `[{ NAME }] [ CONTEXT ] PATTERN --> TERM` */
function rule(parser: DeduktiParser): Rule {
  const first = parser.position;
  const ruleName = parser.accept("{") === undefined ? undefined : name(parser, "the rule's name");
  if (ruleName !== undefined) {
    parser.expect("}");
  }

  const open = parser.expect("[");
  const context = parser.at("]") ? [] : parser.separated(",", contextEntry);
  const brackets = { first: open, last: parser.expect("]", "`,` or `]`") };

  parser.isInPattern = true;
  const left = application(parser);
  parser.isInPattern = false;

  parser.expect("-->");
  const right = term(parser);
  return { first, last: right.last, name: ruleName, brackets, context, left, right };
}

/** `RULE+ .` */
function rulesCommand(parser: DeduktiParser): RulesCommand {
  const first = parser.position;
  const rules = parser.many(() => parser.at("[") || parser.at("{"), rule);
  return { kind: "rules", first, last: parser.expect("."), rules };
}

function endOfQuery(
  parser: DeduktiParser,
  first: Token,
  terms: Expression[],
  options: Token[] = [],
): Query {
  return { kind: "query", first, last: parser.expect("."), options, terms };
}

/** `#EVAL|#INFER [[ OPTION, … ]] TERM .` */
function evaluation(parser: DeduktiParser): Query {
  const first = parser.advance();
  let options: Token[] = [];
  if (parser.accept("[") !== undefined) {
    options = parser.separated(",", () => parser.expect("name", "a strategy or a number of steps"));
    parser.expect("]");
  }

  return endOfQuery(parser, first, [term(parser)], options);
}

/** `#CHECK APPLICATION : TERM .` or `#CHECK APPLICATION == TERM .`, and their like */
function check(parser: DeduktiParser): Query {
  const first = parser.advance();
  const subject = application(parser);
  if (parser.accept(":") === undefined) {
    parser.expect("==", "`:` or `==`");
  }

  return endOfQuery(parser, first, [subject, term(parser)]);
}

function command(parser: DeduktiParser): Command {
  const first = parser.position;
  const kind = parser.peek();
  parser.isInPattern = false;

  switch (kind) {
    case "[":
    case "{":
      return rulesCommand(parser);

    case "#EVAL":
    case "#INFER":
      return evaluation(parser);

    case "#CHECK":
    case "#CHECKNOT":
    case "#ASSERT":
    case "#ASSERTNOT":
    case "assert":
      return check(parser);

    case "#PRINT":
      parser.advance();
      parser.expect("string", "a string");
      return endOfQuery(parser, first, []);

    case "#GDT":
      parser.advance();
      return endOfQuery(parser, first, [name(parser, "a symbol's name")]);

    case "#NAME":
    case "#REQUIRE":
    case "require": {
      parser.advance();
      const module = parser.expect("name", "a module's name");
      return {
        kind: kind === "#NAME" ? "name" : "require",
        first,
        last: parser.expect("."),
        module,
      };
    }

    case "pragma":
      return { kind: "query", first, last: parser.advance(), options: [], terms: [] };

    default:
      return symbolCommand(parser);
  }
}

function canResume(parser: DeduktiParser): boolean {
  const { tokens, position } = parser;
  const kind = parser.peek();
  const startsCommand = MODIFIERS.has(kind) || kind === "pragma" || kind?.startsWith("#") === true;
  return tokens.kinds[position - 1] === "." || (startsCommand && tokens.startsLine(position));
}

/** A missing dot runs a declaration into the next, so a `NAME :` in the first column counts too. */
function broken(tokens: Tokens<Kind>, { first, last }: Span): BrokenCommand {
  const { kinds, source } = tokens;
  let start = first;
  while (MODIFIERS.has(kinds[start])) {
    start++;
  }

  const names: Token[] = [];
  for (let token = start; token <= last; token++) {
    const isInMargin = source.text[tokens.start(token) - 1] === "\n";
    if (kinds[token] === "name" && (token === start || (isInMargin && kinds[token + 1] === ":"))) {
      names.push(token);
    }
  }

  return { kind: "broken", first, last, names };
}

function modulesOf(tokens: Tokens<Kind>, commands: readonly Command[]): Map<string, Token> {
  const modules = new Map<string, Token>();

  for (const each of commands.filter(({ kind }) => kind !== "broken")) {
    const required = each.kind === "require" ? each.module : undefined;
    const ruleNames =
      each.kind === "rules" ? new Set(each.rules.map((rule) => rule.name?.first)) : undefined;

    for (let token = each.first; token <= each.last; token++) {
      if (token === required || (tokens.kinds[token] === "module" && !ruleNames?.has(token))) {
        const spelling = tokens.text(token);
        if (token === required || !modules.has(spelling)) {
          modules.set(spelling, token);
        }
      }
    }
  }

  return modules;
}

function parse(scanned: Scanned<Kind>): DeduktiFile {
  const file = new DeduktiParser(scanned).file(command, canResume, broken);
  return { ...file, modules: modulesOf(file.tokens, file.entries) };
}

export function parseFile(source: SourceFile): DeduktiFile {
  return parse(lex(source, false));
}

/** As Dedukti 2.7 reads a file, and as Lambdapi reads one of its packages. */
export function parseSplittingArrows(source: SourceFile): DeduktiFile {
  return parse(lex(source, true));
}
