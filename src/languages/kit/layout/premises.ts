import type { Boxes } from "../../../layout/boxes.js";
import { associativityOf, type Operation, type OperatorTree } from "../../../syntax/operators.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";

/** A `forward` arrow follows its premise, as in `A -> C`. A `backward` one leads it: `C <- A`. */
export type Direction = "forward" | "backward";

/**
 * Takes the breaks around each premise that the author put on a line of its own. A line that only
 * ran over, with several premises on it, is laid out afresh. The breaks must be there already.
 */
export function keepPremiseLines(
  boxes: Boxes,
  tokens: Tokens,
  premises: readonly Span[],
  direction: Direction,
): void {
  const isForward = direction === "forward";
  const endsLine = (arrow: Token): boolean =>
    tokens.startsLine(arrow) || tokens.startsLine(arrow + 1);
  const takeBreakAt = (arrow: Token): void => {
    boxes.take(arrow);
    boxes.take(arrow + 1);
  };

  // The arrow on the premise's other side, away from the conclusion.
  let other: Token | undefined;
  for (const { first, last } of isForward ? premises : premises.toReversed()) {
    const arrow = isForward ? last + 1 : first - 1;
    if (endsLine(arrow)) {
      if (isForward && tokens.startsLine(first)) {
        boxes.take(first);
        takeBreakAt(arrow);
      }

      if (other === undefined || endsLine(other)) {
        takeBreakAt(other ?? arrow);
        takeBreakAt(arrow);
      }
    }

    other = arrow;
  }
}

/** An implication that the author defined can be told only by its leaning to the right. */
export function premisesOf<Item>(operation: Operation<Item>): Span[] {
  const premises: Span[] = [];
  let rest: OperatorTree<Item> | undefined = operation;

  while (rest?.kind === "operation" && rest.notation.precedence === operation.notation.precedence) {
    const [left, right]: readonly OperatorTree<Item>[] = rest.operands;
    if (left === undefined || right === undefined || associativityOf(rest.notation) !== "right") {
      break;
    }

    premises.push(left);
    rest = right;
  }

  return premises;
}
