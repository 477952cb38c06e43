import { quote } from "../../../syntax/diagnostic.js";
import { SyntaxFailure } from "../../../syntax/failure.js";
import { STYLES } from "../../../syntax/style.js";
import { suggestion } from "../../../syntax/suggest.js";
import type { Token } from "../../../syntax/tokens.js";
import type { FixityPragma, Pragma } from "../syntax/entries.js";
import { type Cursor, isBindable } from "./cursor.js";
import { atLabel, lfClassifier } from "./lf.js";

type Rule = (cursor: Cursor, first: Token) => Pragma;

const ASSOCIATIVITIES = ["left", "right", "none"] as const;

const RULES = new Map<string, Rule>([
  ["--prefix", (cursor, first) => fixityPragma(cursor, first, "prefix")],
  ["--infix", (cursor, first) => fixityPragma(cursor, first, "infix")],
  ["--postfix", (cursor, first) => fixityPragma(cursor, first, "postfix")],
  ["--assoc", assocPragma],
  ["--name", namePragma],
  ["--open", openPragma],
  ["--abbrev", abbrevPragma],
  ["--query", queryPragma],
  ["--not", flag],
  ["--coverage", flag],
  ["--warncoverage", flag],
  ["--nostrengthen", flag],
]);

/** A pragma up to its dot, which the caller reads. */
export function pragma(cursor: Cursor): Pragma {
  const first = cursor.advance();
  const name = cursor.tokens.text(first);
  const rule = RULES.get(name);
  if (rule === undefined) {
    throw new SyntaxFailure(
      `unknown pragma ${quote(name)}${suggestion(name, RULES.keys())}`,
      first,
    );
  }

  return rule(cursor, first);
}

function flag(_cursor: Cursor, first: Token): Pragma {
  return { kind: "flag", first, last: first };
}

/** `--infix NAME [PRECEDENCE] [ASSOCIATIVITY]`; the other two take no associativity. */
function fixityPragma(cursor: Cursor, first: Token, fixity: FixityPragma["fixity"]): Pragma {
  const constant = cursor.qualifiedName("the operator's name");
  const number = cursor.accept("number");
  const precedence = number === undefined ? undefined : Number(cursor.tokens.text(number));
  const associativity = fixity === "infix" ? cursor.acceptAny(ASSOCIATIVITIES) : undefined;
  return {
    kind: "fixity",
    first,
    last: cursor.previous,
    fixity,
    constant,
    precedence,
    associativity,
  };
}

/** `--assoc ASSOCIATIVITY` */
function assocPragma(cursor: Cursor, first: Token): Pragma {
  const associativity =
    cursor.acceptAny(ASSOCIATIVITIES) ?? cursor.fail("`left`, `right` or `none`");
  return { kind: "assoc", first, last: cursor.previous, associativity };
}

/** `--name TYPE NAME [NAME]` */
function namePragma(cursor: Cursor, first: Token): Pragma {
  const constant = cursor.qualifiedName("the name of a type");

  cursor.tokens.styles[cursor.variable().first] = STYLES.label;
  if (isBindable(cursor.peek()) && !atLabel(cursor)) {
    cursor.advanceAs(STYLES.label);
  }

  return { kind: "name", first, last: cursor.previous, constant };
}

/** `--open MODULE` */
function openPragma(cursor: Cursor, first: Token): Pragma {
  const module = cursor.qualifiedName("a module");
  return { kind: "open", first, last: cursor.previous, module };
}

/** `--abbrev MODULE NAME` */
function abbrevPragma(cursor: Cursor, first: Token): Pragma {
  const module = cursor.qualifiedName("a module");
  const alias = cursor.identifier("the module's new name");
  return { kind: "abbrev", first, last: cursor.previous, module, alias };
}

/** `--query SOLUTIONS TRIES [[NAME] :] TYPE` */
function queryPragma(cursor: Cursor, first: Token): Pragma {
  searchBound(cursor);
  searchBound(cursor);

  const label = atLabel(cursor) ? cursor.advance() : undefined;
  cursor.accept(":");

  const goal = lfClassifier(cursor);
  return { kind: "query", first, last: cursor.previous, label, goal };
}

function searchBound(cursor: Cursor): Token {
  return cursor.accept("*") ?? cursor.expect("number", "a number or `*`");
}
