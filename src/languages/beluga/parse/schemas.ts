import { type Binder, NO_PARTS, type Node, node } from "../syntax/terms.js";
import type { Cursor } from "./cursor.js";
import { atLabel, binder, block, lfClassifier, lfObject, listAfter } from "./lf.js";

/** `ELEMENT (+ ELEMENT)*` */
export function schema(cursor: Cursor): Node {
  const first = cursor.position;

  cursor.schemaDepth = cursor.depth;
  try {
    const parts = cursor.separated("+", element);
    return node("alternatives", first, cursor.previous, undefined, parts, undefined);
  } finally {
    cursor.schemaDepth = -1;
  }
}

/** `[some [ BINDER, … ]] [block] FIELDS` */
function element(cursor: Cursor): Node {
  const first = cursor.accept("some");
  if (first === undefined) {
    return assumption(cursor);
  }

  cursor.expect("[");
  const binders = cursor.at("]") ? NO_PARTS : cursor.separated(",", parameter);
  cursor.expect("]", "`,` or `]`");

  const body = assumption(cursor);
  return node("some", first, body.last, undefined, binders, body);
}

function parameter(cursor: Cursor): Binder {
  return binder(cursor, lfObject);
}

/** Beluga lets `block` be left out. */
function assumption(cursor: Cursor): Node {
  if (cursor.at("block") || (cursor.at("(") && cursor.peek(2) === ":")) {
    return block(cursor, field);
  }

  const head = field(cursor);
  return cursor.at(",") ? listAfter(cursor, "block", ",", field, head) : head;
}

function field(cursor: Cursor): Node {
  return atLabel(cursor) ? binder(cursor, lfClassifier) : lfClassifier(cursor);
}
