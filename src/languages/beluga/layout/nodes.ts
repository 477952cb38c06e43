import { BOX } from "../../../layout/boxes.js";
import type { Span, Token } from "../../../syntax/tokens.js";
import type { Annotated, Node } from "../syntax/terms.js";
import { isFunctionOverLets, layOutCase, layOutFun, layOutSequence } from "./expressions.js";
import type { Layout } from "./layout.js";
import { layOutBlock, layOutBox, layOutClosure, layOutLambda, layOutSome } from "./lf.js";
import {
  layOutArrows,
  layOutBackwardArrows,
  layOutBinder,
  layOutInfixRow,
  layOutQuantified,
} from "./types.js";

export function layOutNode(layout: Layout, node: Node): void {
  const { boxes } = layout;

  switch (node.kind) {
    case "name":
    case "wildcard":
      return;

    case "box":
      layOutBox(layout, node);
      return;

    case "application":
      layOutIndented(layout, node, node, 0);
      return;

    case "group":
      layout.hug(node);
      layOutIndented(layout, node.body, node, isFunctionOverLets(node.body) ? 3 : 1);
      return;

    case "sequence":
      boxes.allOrNothing(node);
      layOutSequence(layout, node);
      return;

    case "case":
      layOutCase(layout, node, node.first);
      return;

    case "fun":
      layOutFun(layout, node);
      return;

    case "impossible":
      layOutAfterKeyword(layout, node.first, node.body);
      return;

    case "closure":
      layOutClosure(layout, node);
      return;

    case "lambda":
      layOutLambda(layout, node);
      return;

    case "binder":
      layOutBinder(layout, node);
      return;

    case "arrows":
      layOutArrows(layout, node);
      return;

    case "backward-arrows":
      boxes.allOrNothing(node);
      layOutBackwardArrows(layout, node, 0);
      return;

    case "annotated":
      layOutAnnotated(layout, node);
      return;

    case "tuple":
      boxes.allOrNothing(node, 1);
      layout.hug(node);
      layout.list(node.parts);
      return;

    case "lf-tuple":
      // `<` and `>` keep their spacing, since next to a `-` they would become arrows.
      boxes.structural(node, 1);
      layout.list(node.parts);
      return;

    case "list":
      boxes.structural(node);
      layout.list(node.parts);
      return;

    case "product":
    case "alternatives":
      layOutInfixRow(layout, node);
      return;

    case "block":
      layOutBlock(layout, node);
      return;

    case "some":
      layOutSome(layout, node);
      return;

    case "quantified":
      layOutQuantified(layout, node);
      return;

    case "projection":
      layOutNode(layout, node.head);
      return;

    default:
  }
}

/** `impossible f a b` fills its lines as if the keyword were the head of the application. */
export function layOutAfterKeyword(layout: Layout, first: Token, expression: Node): void {
  const call = layout.callOf(expression);
  const words = call === undefined ? [expression] : [call.head, ...call.parts];

  layout.lineUp({ first, last: expression.last }, words, 2);
  for (const word of words) {
    layout.boxes.space(word.first);
    layOutNode(layout, word);
  }
}

/** A long `subject : type` breaks before its colon, but a lone name keeps it, as a binder does. */
function layOutAnnotated(layout: Layout, annotated: Annotated): void {
  const { boxes } = layout;
  const { head, body } = annotated;

  boxes.allOrNothing(annotated);
  layOutNode(layout, head);
  if (head.first === head.last) {
    layout.afterMark(body, 2);
  } else {
    layout.afterOperator(body, 2, 2);
  }
}

/**
 * Lays out a node in a box over `range` that only indents. A plain application, which is what most
 * brackets hold, shares that box.
 */
export function layOutIndented(layout: Layout, node: Node, range: Span, indent: number): void {
  const { boxes, trees } = layout;
  if (node.kind !== "application") {
    boxes.box(BOX.horizontal, range.first, range.last, indent);
    layOutNode(layout, node);
    return;
  }

  const tree = trees.size === 0 ? undefined : trees.get(node);
  if (tree !== undefined) {
    boxes.horizontal(range, indent);
    layout.operators(tree, (item) => layout.term(item));
    return;
  }

  // A parenthesis adds nothing, or arguments within arguments would soon be far to the right.
  layout.application(range, node, range.first < node.first ? 2 : indent + 2);
}
