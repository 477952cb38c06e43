import {
  type Binder,
  type Branch,
  type Command,
  type Directive,
  type Goal,
  type Hypothetical,
  leaf,
  type Name,
  NO_PARTS,
  type Node,
  node,
  type Script,
} from "../syntax/terms.js";
import { type Cursor, isBindable } from "./cursor.js";
import { expression } from "./expressions.js";
import { binder } from "./lf.js";
import { computationType, metaType } from "./types.js";

/** `(COMMAND ;)* DIRECTIVE` */
export function script(cursor: Cursor): Script {
  const first = cursor.position;
  const commands = cursor.many(atCommand, command);
  const last = cursor.nested(directive);
  return { first, last: last.last, commands, directive: last };
}

function atCommand(cursor: Cursor): boolean {
  return cursor.at("by") || cursor.atWord("unbox") || cursor.atWord("strengthen");
}

/** `by EXPRESSION as VARIABLE [BOXITY] ;` or `(unbox | strengthen) EXPRESSION as VARIABLE ;` */
function command(cursor: Cursor): Command {
  const first = cursor.position;
  let unboxes = cursor.acceptWord("unbox") || cursor.acceptWord("strengthen");
  if (!unboxes) {
    cursor.expect("by");
  }

  const value = expression(cursor);
  cursor.expect("as");

  const name = cursor.variable();
  if (!unboxes && !cursor.acceptWord("boxed")) {
    unboxes = cursor.acceptWord("unboxed") || cursor.acceptWord("strengthened");
  }

  return node(unboxes ? "unbox" : "by", first, cursor.expect(";"), value, NO_PARTS, name);
}

function directive(cursor: Cursor): Directive {
  const first = cursor.position;

  if (cursor.at("hole")) {
    return leaf("hole", cursor.advance());
  }

  if (cursor.acceptWord("intros")) {
    const body = hypothetical(cursor);
    return node("intros", first, body.last, undefined, NO_PARTS, body);
  }

  if (cursor.acceptWord("solve") || cursor.accept("impossible") !== undefined) {
    const body = expression(cursor);
    return node("solve", first, body.last, undefined, NO_PARTS, body);
  }

  if (cursor.acceptWord("split")) {
    return split(cursor);
  }

  return cursor.at("suffices")
    ? suffices(cursor)
    : cursor.fail("a Harpoon step such as `intros`, `split`, `by` or `solve`");
}

/** `EXPRESSION as (case LABEL : HYPOTHETICAL)*`, after `split`. */
function split(cursor: Cursor): Directive {
  const first = cursor.previous;
  const scrutinee = expression(cursor);
  const branches: Branch[] = [];

  cursor.expect("as");
  while (cursor.at("case")) {
    const keyword = cursor.advance();
    const label = caseLabel(cursor);
    cursor.expect(":");

    const body = hypothetical(cursor);
    branches.push(node("branch", keyword, body.last, label, NO_PARTS, body));
  }

  return node("split", first, cursor.previous, scrutinee, branches, undefined);
}

/** Reads a label, and returns it if it names a constructor. */
function caseLabel(cursor: Cursor): Name | undefined {
  if (cursor.accept("#") !== undefined) {
    cursor.accept("number");
    if (cursor.accept("field-dot") !== undefined) {
      cursor.expect("number", "the number of a projection");
    }

    return undefined;
  }

  // A constructor may be called `empty`, `head` or `extended`.
  const isPhrase = cursor.peek(1) === "name" || cursor.peek(1) === "by";
  if (isPhrase && cursor.acceptWord("empty")) {
    cursor.expectWord("context");
  } else if (isPhrase && cursor.acceptWord("head")) {
    cursor.expectWord("variable");
  } else if (isPhrase && cursor.acceptWord("extended")) {
    cursor.expect("by");
    cursor.expect("number", "the number of a schema's alternative");
  } else {
    return cursor.qualifiedName("a constructor or another label of a case");
  }

  return undefined;
}

/** `suffices by EXPRESSION toshow (TYPE { SCRIPT })*` */
function suffices(cursor: Cursor): Directive {
  const first = cursor.advance();
  cursor.expect("by");

  const lemma = expression(cursor);
  const goals: Goal[] = [];

  cursor.expect("toshow");
  while (!cursor.atEnd && !cursor.at("}") && !cursor.at(";") && !cursor.at("and")) {
    const type = computationType(cursor);
    cursor.expect("{");

    const body = script(cursor);
    goals.push(node("goal", type.first, cursor.expect("}"), type, NO_PARTS, body));
  }

  return node("suffices", first, cursor.previous, lemma, goals, undefined);
}

/** `{ META-CONTEXT | CONTEXT ; SCRIPT }` */
function hypothetical(cursor: Cursor): Hypothetical {
  const first = cursor.expect("{");
  const metaContext = assumptions(cursor, metaType);
  cursor.expect("|", "`,` or `|`");

  const context = assumptions(cursor, computationType);
  cursor.expect(";", "`,` or `;`");

  const body = script(cursor);
  return node("hypothetical", first, cursor.expect("}"), metaContext, context, body);
}

function assumptions(cursor: Cursor, type: (cursor: Cursor) => Node): readonly Binder[] {
  return cursor.accept("^") === undefined && isBindable(cursor.peek())
    ? cursor.separated(",", () => binder(cursor, type))
    : NO_PARTS;
}
