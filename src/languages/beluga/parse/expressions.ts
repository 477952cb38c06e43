import { STYLES } from "../../../syntax/style.js";
import { trimmed } from "../../kit/parser.js";
import {
  type Arm,
  leaf,
  type Let,
  NO_PARTS,
  type Node,
  node,
  type Parameters,
} from "../syntax/terms.js";
import { type Cursor, isBindable } from "./cursor.js";
import { annotations } from "./lf.js";
import { application, atAtom, copattern, pattern, sharedAtom } from "./patterns.js";
import { computationType } from "./types.js";

export function expression(cursor: Cursor): Node {
  return cursor.nested(sequence);
}

/** `(fn … => | mlam … => | let … in)* FINAL` */
function sequence(cursor: Cursor): Node {
  const first = cursor.position;
  let steps: (Parameters | Let)[] | undefined;

  for (
    let kind = cursor.peek();
    kind === "let" || kind === "fn" || kind === "mlam";
    kind = cursor.peek()
  ) {
    (steps ??= []).push(kind === "let" ? letStep(cursor) : parameters(cursor, kind));
  }

  const body = finalExpression(cursor);
  return steps === undefined
    ? body
    : node("sequence", first, body.last, undefined, trimmed(steps), body);
}

/** `fn VARIABLE ([,] VARIABLE)* =>`, and the same with `mlam`. */
function parameters(cursor: Cursor, kind: "fn" | "mlam"): Parameters {
  const first = cursor.advance();
  const names = [cursor.variable()];
  while (cursor.accept(",") !== undefined || isBindable(cursor.peek())) {
    names.push(cursor.variable());
  }

  return node(kind, first, cursor.expect("=>"), undefined, names, undefined);
}

/** `let PATTERN = EXPRESSION in` */
function letStep(cursor: Cursor): Let {
  const first = cursor.advance();
  const bound = pattern(cursor);
  cursor.expect("=");

  const value = expression(cursor);
  return node("let", first, cursor.expect("in"), bound, NO_PARTS, value);
}

function finalExpression(cursor: Cursor): Node {
  const first = cursor.position;

  switch (cursor.peek()) {
    case "case":
      return caseExpression(cursor);
    case "fun": {
      cursor.advance();
      const parts = arms(cursor, copatterns);
      return node("fun", first, cursor.previous, undefined, parts, undefined);
    }
    case "impossible": {
      cursor.advance();
      const body = expression(cursor);
      return node("impossible", first, body.last, undefined, NO_PARTS, body);
    }
    default: {
      const { stackedSuffixes } = cursor;
      return annotations(cursor, applied(cursor), computationType, stackedSuffixes);
    }
  }
}

/** `ATOM+`, to which Beluga 1.0 let a function be added without parentheses. */
function applied(cursor: Cursor): Node {
  const read = application(cursor, observed);
  const next = cursor.peek();
  if ((next !== "fn" && next !== "mlam" && next !== "fun") || read.kind === "box") {
    return read;
  }

  cursor.olderUses.push({ form: "bareFunction", token: cursor.position });
  const last = expression(cursor);
  return read.kind === "application"
    ? node("application", read.first, last.last, read.head, read.parts.concat(last), undefined)
    : node("application", read.first, last.last, read, [last], undefined);
}

/** `case EXPRESSION of [--not] ARMS` */
function caseExpression(cursor: Cursor): Node {
  const first = cursor.advance();
  const scrutinee = expression(cursor);

  skipCoverageWaiver(cursor);
  cursor.expect("of");
  skipCoverageWaiver(cursor);

  const parts = arms(cursor, singlePattern);
  return node("case", first, cursor.previous, scrutinee, parts, undefined);
}

/** The specification puts `--not` before `of`, and Beluga reads it after. */
function skipCoverageWaiver(cursor: Cursor): void {
  cursor.acceptWord("--not", STYLES.pragma);
}

/** `[|] PATTERNS => EXPRESSION (| PATTERNS => EXPRESSION)*` */
function arms(cursor: Cursor, patterns: (cursor: Cursor) => Node[]): Arm[] {
  const read: Arm[] = [];

  do {
    const first = cursor.accept("|") ?? cursor.position;
    const parts = patterns(cursor);
    cursor.expect("=>");

    const body = expression(cursor);
    read.push(node("arm", first, body.last, undefined, parts, body));
  } while (cursor.at("|"));

  return trimmed(read);
}

function singlePattern(cursor: Cursor): Node[] {
  return [pattern(cursor)];
}

function copatterns(cursor: Cursor): Node[] {
  return cursor.repeated(
    copattern,
    () => atAtom(cursor) || cursor.at("field-dot") || cursor.at("{"),
  );
}

/** `ATOM (.DESTRUCTOR)*` */
function observed(cursor: Cursor): Node {
  const atom = cursor.at("hole")
    ? leaf("hole", cursor.advance())
    : sharedAtom(cursor, expression, "an expression");

  if (!cursor.atField()) {
    return atom;
  }

  cursor.skipFields();
  return node("projection", atom.first, cursor.previous, atom, NO_PARTS, undefined);
}
