import type { Boxes } from "../../../layout/boxes.js";
import type { Operation, OperatorTree } from "../../../syntax/operators.js";
import type { Span } from "../../../syntax/tokens.js";

/**
 * Box rules for what `parseOperators` built. Arguments fill their lines. A run of infix operators
 * of one precedence is one box that breaks before each operator, so the loosest break first.
 */
export function layOutOperators<Item extends Span>(
  boxes: Boxes,
  tree: OperatorTree<Item>,
  layOutItem: (item: Item) => void,
): void {
  switch (tree.kind) {
    case "operand":
      layOutItem(tree.item);
      return;

    case "juxtaposition":
      boxes.structural(tree, 2);
      layOutOperators(boxes, tree.head, layOutItem);
      for (const argument of tree.arguments) {
        boxes.space(argument.first);
        layOutOperators(boxes, argument, layOutItem);
      }
      return;

    case "operation":
      boxes.allOrNothing(tree);
      layOutRun(boxes, tree, layOutItem);
  }
}

function layOutRun<Item extends Span>(
  boxes: Boxes,
  { operator, notation, operands }: Operation<Item>,
  layOutItem: (item: Item) => void,
): void {
  if (notation.fixity === "infix") {
    boxes.space(operator.first);
    boxes.nonBreakingSpace(operator.last + 1);
  }

  layOutItem(operator);
  for (const operand of operands) {
    if (operand.kind === "operation" && operand.notation.precedence === notation.precedence) {
      layOutRun(boxes, operand, layOutItem);
    } else {
      boxes.horizontal(operand, operand.first > operator.last ? 2 : 0);
      layOutOperators(boxes, operand, layOutItem);
    }
  }
}
