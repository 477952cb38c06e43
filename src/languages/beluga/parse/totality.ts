import type { Token } from "../../../syntax/tokens.js";
import type { Totality } from "../syntax/entries.js";
import { type Cursor, isBindable } from "./cursor.js";

/** `/ trust /` or `/ total [ORDER] [( NAME VARIABLE* )] /` */
export function totality(cursor: Cursor): Totality {
  const first = cursor.expect("/");
  const isTrusted = cursor.accept("trust") !== undefined;
  const order: Token[] = [];
  const callArguments: Token[] = [];
  let callee: Token | undefined;

  if (!isTrusted) {
    cursor.expect("total", "`total` or `trust`");
    if (!cursor.at("/") && !cursor.at("(")) {
      readOrder(cursor, order);
    }

    if (cursor.accept("(") !== undefined) {
      callee = cursor.identifier("the function's name");
      while (isBindable(cursor.peek())) {
        callArguments.push(cursor.advance());
      }

      cursor.expect(")");
    }
  }

  return { first, last: cursor.expect("/"), isTrusted, order, callee, arguments: callArguments };
}

/** `NAME`, `NUMBER`, the lexical `{ ORDER+ }` or the simultaneous `[ ORDER+ ]`. */
function readOrder(cursor: Cursor, names: Token[]): void {
  if (isBindable(cursor.peek())) {
    names.push(cursor.advance());
  } else if (cursor.at("{") || cursor.at("[")) {
    const closer = cursor.at("{") ? "}" : "]";

    cursor.advance();
    do {
      cursor.nested(() => readOrder(cursor, names));
    } while (cursor.accept(closer) === undefined);
  } else {
    cursor.expect("number", "the argument that decreases");
  }
}
