import { SyntaxFailure } from "../../../syntax/failure.js";
import { type Binder, type Node, node } from "../syntax/terms.js";
import type { Cursor } from "./cursor.js";

/** What differs between the arrows of LF and those of computation types. */
export interface ArrowGrammar {
  atBinder(cursor: Cursor): boolean;
  binder(cursor: Cursor): Binder;
  operand(cursor: Cursor): Node;
}

function mixedArrows(cursor: Cursor): SyntaxFailure {
  const message = "`->` and `<-` have the same precedence and cannot be mixed; add parentheses";
  return new SyntaxFailure(message, cursor.position, "ambiguous-operators");
}

/** `(BINDER [->] | OPERAND ->)* OPERAND (<- OPERAND)*`, whose first operand may have been `read`. */
export function arrows(cursor: Cursor, grammar: ArrowGrammar, read?: Node): Node {
  const first = read?.first ?? cursor.position;
  let parts: Node[] | undefined;

  for (let pending = read; ; pending = undefined) {
    if (pending === undefined && grammar.atBinder(cursor)) {
      (parts ??= []).push(grammar.binder(cursor));
      cursor.accept("->");
      continue;
    }

    let operand = pending ?? grammar.operand(cursor);
    if (cursor.accept("->") !== undefined) {
      (parts ??= []).push(operand);
      continue;
    }

    if (cursor.at("<-")) {
      if (parts !== undefined && parts.at(-1)?.kind !== "binder") {
        throw mixedArrows(cursor);
      }

      const conclusion = operand;
      operand = cursor.nested(() => backwardArrows(cursor, grammar, conclusion));
    }

    return parts === undefined
      ? operand
      : node("arrows", first, operand.last, undefined, parts, operand);
  }
}

function backwardArrows(cursor: Cursor, grammar: ArrowGrammar, conclusion: Node): Node {
  const premises: Node[] = [];

  while (cursor.accept("<-") !== undefined) {
    // A binder reaches as far to the right as it can.
    premises.push(grammar.atBinder(cursor) ? arrows(cursor, grammar) : grammar.operand(cursor));
  }

  if (cursor.at("->")) {
    throw mixedArrows(cursor);
  }

  return node(
    "backward-arrows",
    conclusion.first,
    cursor.previous,
    conclusion,
    premises,
    undefined,
  );
}
