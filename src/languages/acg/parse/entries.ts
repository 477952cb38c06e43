import { SyntaxFailure } from "../../../syntax/failure.js";
import type { Associativity } from "../../../syntax/notation.js";
import { STYLES } from "../../../syntax/style.js";
import type { Token } from "../../../syntax/tokens.js";
import type { Entry, Expression, Fixity } from "../syntax.js";
import { type AcgParser, atHeader, expression, type } from "./terms.js";

const ASSOCIATIVITIES = new Map<string, Associativity>([
  ["Left", "left"],
  ["Right", "right"],
  ["NonAssoc", "none"],
]);

/** Filled in as an entry is read, so that a broken one still has its names. */
interface Parts {
  fixity?: Fixity;
  readonly names: Token[];
  body?: Expression;
  type?: Expression | Token;
}

export function atSectionEnd(parser: AcgParser): boolean {
  return parser.atEnd || parser.at("end") || atHeader(parser);
}

/** Whether a line starts here with what looks like the start of an entry. */
export function atLikelyEntry(parser: AcgParser): boolean {
  const after = parser.peek(1);
  const isNaming = after === "," || after === ":" || after === "=" || after === ":=";
  const isKeyword = parser.at("infix") || parser.at("prefix") || parser.at("binder");

  return (
    (isKeyword || (parser.at("identifier") && isNaming && parser.peek(-1) !== ",")) &&
    parser.tokens.startsLine(parser.position)
  );
}

/** An entry with its semicolon, which the last one may leave out. */
export function entry(parser: AcgParser, isInSignature: boolean): Entry {
  const first = parser.position;
  const parts: Parts = { names: [] };

  return parser.recovering<Entry>(
    () => {
      (isInSignature ? signatureEntry : lexiconEntry)(parser, parts);
      if (!atSectionEnd(parser)) {
        parser.expect(";");
      }

      return { first, last: parser.previous, isBroken: false, ...parts };
    },
    () => parser.peek(-1) === ";" || atSectionEnd(parser) || atLikelyEntry(parser),
    (span) => ({ ...span, isBroken: true, ...parts }),
  );
}

/** `NAMES : type`, `NAMES : TYPE`, `NAME = TYPE : type` or `NAME = TERM : TYPE` */
function signatureEntry(parser: AcgParser, parts: Parts): void {
  signatureNames(parser, parts);

  if (parts.names.length === 1 && parser.accept("=") !== undefined) {
    parts.body = expression(parser);
    if (!parser.at(":")) {
      return;
    }
  }

  parser.expect(":", parts.names.length === 1 ? "`:` or `=`" : "`,` or `:`");
  parts.type = (parts.fixity === undefined ? parser.accept("type") : undefined) ?? type(parser);
}

function signatureNames(parser: AcgParser, parts: Parts): void {
  if (parser.accept("binder") !== undefined) {
    parts.fixity = { fixity: "binder" };
    parts.names.push(parser.expect("identifier", "the binder's name"));
  } else if (parser.at("prefix") || parser.at("infix")) {
    parts.fixity = parser.accept("prefix") === undefined ? infix(parser) : { fixity: "prefix" };
    parts.names.push(parser.expect("symbol", "a symbol"));
    if (parser.at("symbol")) {
      throw new SyntaxFailure("an operator's symbol is one character", parser.position);
    }
  } else {
    do {
      parts.names.push(parser.expect("identifier", "a name"));
    } while (parser.accept(",") !== undefined);
  }
}

/** `infix`, or `infix [ASSOCIATIVITY, < SYMBOL]` with either part or both, in any order. */
function infix(parser: AcgParser): Fixity {
  const { tokens } = parser;
  let associativity: Associativity | undefined;
  let below: Token | undefined;

  parser.expect("infix");
  if (parser.accept("[") === undefined) {
    return { fixity: "infix", associativity: "left", below };
  }

  do {
    const word = tokens.text(parser.position);
    if (word === "<" && below === undefined) {
      parser.advanceAs(STYLES.plain);
      below = parser.expect("symbol", "an infix operator");
    } else if (ASSOCIATIVITIES.has(word) && associativity === undefined) {
      parser.advanceAs(STYLES.keyword);
      associativity = ASSOCIATIVITIES.get(word);
    } else {
      parser.fail("at most one of `Left`, `Right` and `NonAssoc`, and at most one `< SYMBOL`");
    }
  } while (parser.accept(",") !== undefined);

  parser.expect("]", "`,` or `]`");
  return { fixity: "infix", associativity: associativity ?? "left", below };
}

/** `NAMES := TYPE` or `NAMES := TERM` */
function lexiconEntry(parser: AcgParser, parts: Parts): void {
  do {
    parts.names.push(parser.accept("symbol") ?? parser.expect("identifier", "a name"));
  } while (parser.accept(",") !== undefined);

  parser.expect(":=", "`,` or `:=`");
  parts.body = expression(parser);
}
