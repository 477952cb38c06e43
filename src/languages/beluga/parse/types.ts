import { type Binder, leaf, NO_PARTS, type Node, node } from "../syntax/terms.js";
import { type ArrowGrammar, arrows } from "./arrows.js";
import { type Cursor, isBindable } from "./cursor.js";
import { bareBox, box, bracketedBinder, listAfter, opensBox } from "./lf.js";
import { isEntryKeyword } from "./recovery.js";

const COMPUTATION_ARROWS: ArrowGrammar = {
  atBinder: (cursor) =>
    cursor.at("{") ||
    (cursor.at("(") && cursor.peek(2) === ":" && isBindable(cursor.peek(1)) && !atRoundBox(cursor)),
  binder: metaBinder,
  operand: product,
};

/** A computation-level kind or type. */
export function computationType(cursor: Cursor): Node {
  return cursor.nested(() => arrows(cursor, COMPUTATION_ARROWS));
}

/** `{ VARIABLE : META-TYPE }`, or the same in parentheses if it is implicit. */
export function metaBinder(cursor: Cursor): Binder {
  return cursor.at("{")
    ? bracketedBinder(cursor, "}", bracedType)
    : bracketedBinder(cursor, ")", metaType);
}

/** In braces, Beluga 1.0 let a box go without its brackets. */
function bracedType(cursor: Cursor): Node {
  const next = cursor.peek(1);
  const isBare =
    cursor.at("|-") || (cursor.at("name") && (next === "|-" || next === "," || next === ":"));
  return isBare ? bareBox(cursor) : metaType(cursor);
}

/** A box or the name of a schema. */
export function metaType(cursor: Cursor): Node {
  return cursor.at("(") || opensBox(cursor.peek())
    ? box(cursor)
    : cursor.qualifiedName("a schema or a contextual type such as `[g |- A]`");
}

/** Whether the `(` at the cursor opens `(x:tm |- A)`, which starts just as a binder does. */
function atRoundBox(cursor: Cursor): boolean {
  const next = cursor.peek(1);
  const second = cursor.peek(2);
  if (next !== "^" && !isBindable(next)) {
    return next === "|-";
  }

  if (second !== ":") {
    return second === "|-" || second === ",";
  }

  for (let ahead = 1, depth = 0; depth >= 0; ahead++) {
    const kind = cursor.peek(ahead);
    if (kind === "|-") {
      return depth === 0;
    }

    if (
      kind === undefined ||
      kind === "=" ||
      kind === ";" ||
      kind === "|" ||
      isEntryKeyword(kind)
    ) {
      break;
    }

    if (kind === "(" || opensBox(kind)) {
      depth++;
    } else if (kind === ")" || kind === "]") {
      depth--;
    }
  }

  return false;
}

/** `APPLICATION (* APPLICATION)*` */
function product(cursor: Cursor): Node {
  const head = application(cursor);
  return cursor.at("*") ? listAfter(cursor, "product", "*", factor, head) : head;
}

function factor(cursor: Cursor): Node {
  return COMPUTATION_ARROWS.atBinder(cursor) ? computationType(cursor) : application(cursor);
}

function application(cursor: Cursor): Node {
  const head = atom(cursor);
  const parts = cursor.many(
    () => cursor.at("name") || cursor.at("(") || opensBox(cursor.peek()),
    atom,
  );
  return parts.length === 0
    ? head
    : node("application", head.first, cursor.previous, head, parts, undefined);
}

function atom(cursor: Cursor): Node {
  const kind = cursor.peek();
  if (opensBox(kind) || (kind === "(" && atRoundBox(cursor))) {
    return box(cursor);
  }

  switch (kind) {
    case "name":
      return cursor.path();
    case "ctype":
      return leaf("sort", cursor.advance());
    case "(": {
      const first = cursor.advance();
      const body = computationType(cursor);
      return node("group", first, cursor.expect(")"), undefined, NO_PARTS, body);
    }
    default:
      return cursor.fail("a computation type");
  }
}
