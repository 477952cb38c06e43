import { STYLES } from "../../../syntax/style.js";
import { isAmong } from "../lexer/token-kinds.js";
import type { Assertion, Expression, Instruction, PlainInstruction } from "../syntax.js";
import { integer, type LambdapiParser, name, parameterList, term } from "./terms.js";

const isPrintable = isAmong([
  "unif_rule",
  "coerce_rule",
  "verbose",
  "debug",
  "flag",
  "builtin",
  "prover",
  "prover_timeout",
  "string",
]);

const SEARCH_PLACES = ["type", "anywhere", "concl", "hyp", "spine", "rule", "lhs", "rhs"];
const SEARCH_RELATIONS = ["=", ">", ">=", "≥"];

/** Ends an instruction that binds nothing. */
export function plain(
  parser: LambdapiParser,
  first: number,
  terms: Expression[] = [],
): PlainInstruction {
  return { kind: "plain", first, last: parser.previous, terms };
}

/** Reads a name that refers to nothing in scope. */
function label(parser: LambdapiParser, wanted: string): void {
  const { first, last } = name(parser, wanted);
  parser.tokens.styles.fill(STYLES.label, first, last + 1);
}

/** `name = NAME`, `PLACE RELATION [generalize] TERM` or `( SEARCH )` */
function searchCondition(parser: LambdapiParser, terms: Expression[]): void {
  if (parser.at("(")) {
    parser.group(() => search(parser, terms), ")");
    return;
  }

  const isByName = parser.acceptWord("name");
  if (!isByName && !parser.acceptAny(SEARCH_PLACES)) {
    parser.fail("what to search, such as `name` or `concl`");
  }

  if (!parser.acceptAny(isByName ? ["="] : SEARCH_RELATIONS)) {
    parser.fail(isByName ? "`=`" : "`=`, `>` or `≥`");
  }

  if (isByName) {
    label(parser, "a name");
  } else {
    parser.accept("generalize");
    terms.push(term(parser));
  }
}

/** `CONDITION ((with | "|") CONDITION)* (in (PATH | STRING))*` */
function search(parser: LambdapiParser, terms: Expression[]): void {
  do {
    searchCondition(parser, terms);
  } while ((parser.accept("with") ?? parser.accept("|")) !== undefined);

  while (parser.accept("in") !== undefined) {
    if (parser.accept("string") === undefined) {
      label(parser, "a module's path or a string");
    }
  }
}

/** `assert PARAMETERS* ⊢ TERM (: | ≡) TERM`, after the keyword */
function assertion(parser: LambdapiParser, first: number): Assertion {
  const parameters = parameterList(parser);
  parser.expect("⊢");
  const subject = term(parser);
  if (parser.accept(":") === undefined) {
    parser.expect("≡", "`:` or `≡`");
  }

  const other = term(parser);
  return { kind: "assertion", first, last: other.last, parameters, terms: [subject, other] };
}

/** Ends `print` or `simplify`, which may name a symbol. */
export function mention(parser: LambdapiParser, first: number): Instruction {
  if (!parser.at("name") && !parser.at("module")) {
    return plain(parser, first);
  }

  const symbol = name(parser);
  return { kind: "mention", first, last: symbol.last, name: symbol };
}

/** The next token is one of `QUERIES`. */
export function query(parser: LambdapiParser): Instruction {
  const keyword = parser.peek();
  const first = parser.advance();

  switch (keyword) {
    case "assert":
    case "assertnot":
      return assertion(parser, first);

    case "compute":
    case "type":
      return plain(parser, first, [term(parser)]);

    case "search": {
      const terms: Expression[] = [];
      search(parser, terms);
      return { kind: "search", first, last: parser.previous, terms };
    }

    case "print":
      if (!isPrintable(parser.peek())) {
        return mention(parser, first);
      }

      parser.advance();
      break;

    case "debug":
      if (parser.at("name")) {
        label(parser, "flags");
      }
      break;

    case "flag":
      if (parser.accept("string") !== undefined && parser.accept("on") === undefined) {
        parser.expect("off", "`on` or `off`");
      }
      break;

    case "prover":
      parser.accept("string");
      break;

    case "prover_timeout":
    case "verbose":
      if (parser.at("numeral")) {
        integer(parser);
      }
  }

  return plain(parser, first);
}
