import type { OperatorNotation } from "../../syntax/notation.js";
import { associativityOf } from "../../syntax/operators.js";

/** What stands around a subterm, which decides whether it needs parentheses. */
export interface Position {
  /** `whole` takes any term, `operand` any but an arrow or binder, `argument` only an atom. */
  readonly role: "whole" | "operand" | "argument";
  /** The nearest operators on either side that could take a part of it for their own operand. */
  readonly before?: OperatorNotation | undefined;
  readonly after?: OperatorNotation | undefined;
}

export const WHOLE: Position = { role: "whole" };
export const OPERAND: Position = { role: "operand" };
export const ARGUMENT: Position = { role: "argument" };
/** What a tight binder is to its body. */
export const TIGHTEST: OperatorNotation = { fixity: "prefix", precedence: Infinity };

/** Whether `inner` gets the operand between it and `outer`, where `inner` is on this side. */
function wins(inner: OperatorNotation, outer: OperatorNotation, side: "left" | "right"): boolean {
  if (inner.precedence !== outer.precedence) {
    return inner.precedence > outer.precedence;
  }

  return associativityOf(inner) === side && associativityOf(outer) === side;
}

/** The inverse of `parseOperators`: whether an operation would be misread without parentheses. */
export function needsParentheses(
  notation: OperatorNotation,
  { role, before, after }: Position,
): boolean {
  const losesLeft = notation.fixity !== "prefix" && before && !wins(notation, before, "right");
  const losesRight = notation.fixity !== "postfix" && after && !wins(notation, after, "left");
  return role === "argument" || losesLeft === true || losesRight === true;
}
