import type { TokenKind } from "../lexer/token-kinds.js";
import {
  type Binder,
  type Box,
  leaf,
  NO_PARTS,
  type Node,
  node,
  plainName,
  type Row,
} from "../syntax/terms.js";
import { type ArrowGrammar, arrows } from "./arrows.js";
import { type Cursor, isBindable, type Rule } from "./cursor.js";

const LF_ARROWS: ArrowGrammar = {
  atBinder: (cursor) => cursor.at("{"),
  binder: (cursor) => bracketedBinder(cursor, "}", lfDomain),
  operand: application,
};

export function opensBox(kind: TokenKind | undefined): boolean {
  return kind === "[" || kind === "#[" || kind === "$[" || kind === "#(" || kind === "$(";
}

/** An LF kind or type, which takes no annotation. */
export function lfClassifier(cursor: Cursor): Node {
  return arrows(cursor, LF_ARROWS);
}

/** A kind, type, term or pattern of LF, contextual or not. */
export function lfObject(cursor: Cursor): Node {
  return cursor.nested(annotated);
}

/** `CLASSIFIER (: CLASSIFIER)*` */
function annotated(cursor: Cursor, isLambdaBody = false): Node {
  const { stackedSuffixes } = cursor;

  // Most objects are one application in brackets, which need not go through the rules for arrows.
  let object = cursor.at("{") ? undefined : application(cursor);
  const next = cursor.peek();
  if (object !== undefined && isLambdaBody && next === "->") {
    cursor.olderUses.push({ form: "lambdaBeforeArrow", token: cursor.position });
  } else if (object === undefined || (next !== "]" && next !== ")")) {
    object = annotations(cursor, arrows(cursor, LF_ARROWS, object), lfClassifier, stackedSuffixes);
  }

  return object;
}

/** The `(: TYPE)*` after a subject, at whose start the cursor had counted `stackedSuffixes`. */
export function annotations(
  cursor: Cursor,
  subject: Node,
  type: Rule,
  stackedSuffixes: number,
): Node {
  let read = subject;

  while (cursor.accept(":") !== undefined) {
    if (read.kind === "annotated") {
      cursor.stackSuffix(stackedSuffixes);
    }

    const body = type(cursor);
    read = node("annotated", read.first, body.last, read, NO_PARTS, body);
  }

  return read;
}

/** `VARIABLE [: TYPE]` */
export function binder(cursor: Cursor, type: Rule): Binder {
  const name = cursor.variable();
  const body = cursor.after(":", type);
  return node("binder", name.first, cursor.previous, name, NO_PARTS, body);
}

/** A binder between the bracket at the cursor and `closer`. */
export function bracketedBinder(cursor: Cursor, closer: TokenKind, type: Rule): Binder {
  const first = cursor.advance();
  const { head, body } = binder(cursor, type);
  return node("binder", first, cursor.expect(closer), head, NO_PARTS, body);
}

/** The binders of a `--query` may have boxes as their types. */
function lfDomain(cursor: Cursor): Node {
  return opensBox(cursor.peek()) ? box(cursor) : lfObject(cursor);
}

function atArgument(cursor: Cursor): boolean {
  switch (cursor.peek()) {
    case "]":
    case ")":
      return false;
    case "name":
    case "_":
    case "(":
    case "\\":
    case "#name":
    case "$name":
    case "hole":
    case "<":
    case "type":
    case "*":
      return true;
    case "+":
      return cursor.depth > cursor.schemaDepth;
    default:
      return false;
  }
}

/** `block ENTRIES`, or `ARGUMENT+` */
function application(cursor: Cursor): Node {
  if (cursor.at("block")) {
    return block(cursor, entry);
  }

  const head = argument(cursor);
  if (!atArgument(cursor)) {
    return head;
  }

  const parts = cursor.repeated(argument, atArgument);
  return node("application", head.first, cursor.previous, head, parts, undefined);
}

/** `[block] ( FIELD, … )` or `block FIELD, …` */
export function block(cursor: Cursor, field: Rule): Node {
  const first = cursor.accept("block") ?? cursor.position;
  const isBracketed = cursor.accept("(") !== undefined;
  const fields = cursor.separated(",", isBracketed ? entry : field);
  if (isBracketed) {
    cursor.expect(")");
  }

  return node("block", first, cursor.previous, undefined, fields, undefined);
}

/** `ATOM ([SUBSTITUTION] | .FIELD)*` */
function argument(cursor: Cursor): Node {
  const { stackedSuffixes } = cursor;
  const subject = cursor.at("name") ? cursor.path() : atom(cursor);
  const next = cursor.peek();
  return next === "[" || next === "field-dot"
    ? suffixes(cursor, subject, stackedSuffixes)
    : subject;
}

function suffixes(cursor: Cursor, subject: Node, stackedSuffixes: number): Node {
  let term = subject;

  // The dot in `type.a` ends a declaration.
  while (cursor.at("[") || (cursor.atField() && term.kind !== "sort")) {
    if (term !== subject) {
      cursor.stackSuffix(stackedSuffixes);
    }

    if (cursor.accept("[") === undefined) {
      cursor.skipFields();
      term = node("projection", term.first, cursor.previous, term, NO_PARTS, undefined);
    } else {
      const parts = entries(cursor);
      term = node("closure", term.first, cursor.expect("]"), term, parts, undefined);
    }
  }

  return term;
}

/** Any atom but a plain name. */
function atom(cursor: Cursor): Node {
  const first = cursor.position;

  switch (cursor.peek()) {
    case "(": {
      cursor.position++;
      const body = lfObject(cursor);
      return node("group", first, cursor.expect(")"), undefined, NO_PARTS, body);
    }
    case "_":
      return leaf("wildcard", cursor.position++);
    case "#name":
    case "$name":
    case "+":
    case "*":
      return cursor.path();
    case "\\":
      return lambda(cursor);
    case "<": {
      cursor.advance();
      const parts = cursor.separated(";", lfObject);
      return node("lf-tuple", first, cursor.expect(">", "`;` or `>`"), undefined, parts, undefined);
    }
    case "hole":
      return leaf("hole", cursor.advance());
    case "type":
      return leaf("sort", cursor.advance());
    default:
      return cursor.fail("an LF term or type");
  }
}

/** `(\ VARIABLE . | \ ( VARIABLE : TYPE ) .)+ OBJECT` */
function lambda(cursor: Cursor): Node {
  const first = cursor.position;
  const binders: Binder[] = [];

  while (cursor.accept("\\") !== undefined) {
    binders.push(
      cursor.at("(") ? bracketedBinder(cursor, ")", lfObject) : binder(cursor, lfObject),
    );
    cursor.dot();
  }

  const body = cursor.nested(() => annotated(cursor, true));
  return node("lambda", first, body.last, undefined, binders, body);
}

export function atLabel(cursor: Cursor): boolean {
  return cursor.peek(1) === ":" && isBindable(cursor.peek());
}

/** An entry of a context, a substitution or a block: `^`, `..` or `[VARIABLE :] OBJECT`. */
function entry(cursor: Cursor): Node {
  const kind = cursor.peek();
  if (kind === ".." || kind === "^") {
    return leaf(kind === ".." ? "identity" : "empty", cursor.advance());
  }

  // Most entries are a lone name, which need not go down through every level of the grammar.
  const next = cursor.peek(1);
  if (kind === "name" && (next === "|-" || next === "]" || next === ",")) {
    return plainName(cursor.position++);
  }

  return next === ":" && isBindable(kind) ? binder(cursor, lfObject) : lfObject(cursor);
}

function atEndOfEntries(cursor: Cursor): boolean {
  const kind = cursor.peek();
  return kind === "|-" || kind === "]" || kind === ")";
}

function entries(cursor: Cursor): readonly Node[] {
  return atEndOfEntries(cursor) ? NO_PARTS : cursor.separated(",", entry);
}

/** `[ ENTRIES ]` or `[ ENTRIES |- ENTRIES ]`, in any of the brackets of a box. */
export function box(cursor: Cursor): Box {
  const opener = cursor.peek();
  const closer = opener === "[" || opener === "#[" || opener === "$[" ? "]" : ")";
  const first = cursor.position++;
  const isLoneVariable = cursor.peek(1) === "|-" && cursor.at("name");
  const context = isLoneVariable ? [plainName(cursor.position++)] : entries(cursor);

  if (cursor.accept("|-") === undefined) {
    if (opener === "[" && cursor.at("]")) {
      return node("box", first, cursor.advance(), undefined, context, undefined);
    }

    cursor.fail(opener === "[" ? "`|-` or `]`" : "`|-`");
  }

  renamingMark(cursor);
  const inside = boxBody(cursor);
  return node("box", first, cursor.expect(closer), undefined, context, inside);
}

/** `: ENTRIES |- ENTRIES`, after the colon, which stands in for the opening bracket. */
export function bareBox(cursor: Cursor): Box {
  const first = cursor.previous;
  const context = entries(cursor);
  cursor.olderUses.push({ form: "bareBox", token: cursor.expect("|-") });
  renamingMark(cursor);

  const inside = boxBody(cursor);
  return node("box", first, cursor.previous, undefined, context, inside);
}

/** The `#` of `|-#`. To Beluga 1.0 it was a token of its own, or the start of a parameter. */
function renamingMark(cursor: Cursor): void {
  const { tokens, position: token } = cursor;
  if (cursor.at("#")) {
    tokens.kinds[token] = "renaming";
    cursor.olderUses.push({ form: "turnstileHash", token });
  } else if (cursor.at("#name") && !tokens.isSpaced(token)) {
    cursor.olderUses.push({ form: "turnstileHash", token });
  }

  cursor.accept("renaming");
}

/** Most boxes hold one term or type, which needs no list around it. */
function boxBody(cursor: Cursor): Node {
  const first = cursor.position;
  if (atEndOfEntries(cursor)) {
    return node("list", first, cursor.previous, undefined, NO_PARTS, undefined);
  }

  const head = entry(cursor);
  return cursor.at(",") ? listAfter(cursor, "list", ",", entry, head) : head;
}

/** `HEAD (SEPARATOR ITEM)*`, after the head. */
export function listAfter(
  cursor: Cursor,
  kind: Row["kind"],
  separator: TokenKind,
  item: Rule,
  head: Node,
): Row {
  const parts = cursor.separated(separator, item, head);
  return node(kind, head.first, cursor.previous, undefined, parts, undefined);
}
