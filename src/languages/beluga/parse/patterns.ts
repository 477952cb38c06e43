import { leaf, NO_PARTS, type Node, node } from "../syntax/terms.js";
import { type Cursor, isName, type Rule } from "./cursor.js";
import { annotations, box, opensBox } from "./lf.js";
import { computationType, metaBinder } from "./types.js";

/** Whether an argument of an expression or a pattern starts here. */
export function atAtom(cursor: Cursor): boolean {
  const kind = cursor.peek();
  return opensBox(kind) || isName(kind) || kind === "(" || kind === "_" || kind === "hole";
}

/** `ATOM+` */
export function application(cursor: Cursor, atom: Rule): Node {
  const head = atom(cursor);
  if (!atAtom(cursor)) {
    return head;
  }

  const parts = cursor.repeated(atom, atAtom);
  return node("application", head.first, cursor.previous, head, parts, undefined);
}

/** The atoms that patterns and expressions share. `inner` reads what parentheses hold. */
export function sharedAtom(cursor: Cursor, inner: Rule, wanted: string): Node {
  const kind = cursor.peek();
  if (opensBox(kind)) {
    return box(cursor);
  }

  switch (kind) {
    case "name":
    case "+":
    case "*":
      return cursor.path();
    case "_":
      return leaf("wildcard", cursor.advance());
    case "(":
      return parenthesised(cursor, inner);
    default:
      return cursor.fail(wanted);
  }
}

/** `( INNER )` or the tuple `( INNER, … )` */
function parenthesised(cursor: Cursor, inner: Rule): Node {
  const first = cursor.advance();
  const body = inner(cursor);
  if (cursor.accept(",") === undefined) {
    return node("group", first, cursor.expect(")"), undefined, NO_PARTS, body);
  }

  const parts = [body].concat(cursor.separated(",", inner));
  return node("tuple", first, cursor.expect(")"), undefined, parts, undefined);
}

export function pattern(cursor: Cursor): Node {
  return cursor.nested(annotatedPattern);
}

/** `{ VARIABLE : META-TYPE }* ATOM+ (: TYPE)*` */
function annotatedPattern(cursor: Cursor): Node {
  const { stackedSuffixes } = cursor;

  return cursor.at("{")
    ? quantified(cursor, pattern)
    : annotations(cursor, application(cursor, patternAtom), computationType, stackedSuffixes);
}

function quantified(cursor: Cursor, rule: Rule): Node {
  const first = cursor.position;
  const binders = cursor.many(() => cursor.at("{"), metaBinder);
  const body = rule(cursor);
  return node("quantified", first, body.last, undefined, binders, body);
}

function patternAtom(cursor: Cursor): Node {
  return sharedAtom(cursor, pattern, "a pattern");
}

/** An atomic pattern or an observation `.NAME`, as the arms of `fun` have them. */
export function copattern(cursor: Cursor): Node {
  if (cursor.at("{")) {
    return quantified(cursor, copattern);
  }

  const dot = cursor.accept("field-dot");
  return dot === undefined
    ? patternAtom(cursor)
    : leaf("observation", dot, cursor.qualifiedName("a destructor").last);
}
