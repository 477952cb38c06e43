import { BOX } from "../../../layout/boxes.js";
import type { Token } from "../../../syntax/tokens.js";
import type { Arm, Case, Fun, Let, Node, Parameters, Sequence } from "../syntax/terms.js";
import type { Layout } from "./layout.js";
import { layOutIndented, layOutNode } from "./nodes.js";

/**
 * Functions in a row share a line, with a `case` that follows them. A chain of `let`s is a column,
 * and its last expression stands in that column too. The caller makes the box.
 */
export function layOutSequence(layout: Layout, { parts, body }: Sequence): void {
  const { boxes } = layout;
  const isChain = parts.findIndex(isLet) < parts.findLastIndex(isLet);
  let firstFunction: Token | undefined;

  for (const step of parts) {
    if (step.kind === "let") {
      boxes.box(BOX.filling, firstFunction ?? step.first, step.first - 1, 0);
      firstFunction = undefined;
      layOutLet(layout, step);
    } else {
      firstFunction ??= step.first;
      layOutParameters(layout, step);
    }

    breakAfterStep(layout, step.last + 1, isChain && step.kind === "let");
  }

  if (body.kind === "case") {
    layOutCase(layout, body, firstFunction ?? body.first);
    return;
  }

  if (firstFunction !== undefined) {
    boxes.box(BOX.allOrNothing, firstFunction, body.last, 0);
    boxes.box(BOX.filling, firstFunction, body.first - 1, 0);
    boxes.space(body.first, 2);
  }

  layOutNode(layout, body);
}

function isLet(step: Parameters | Let): boolean {
  return step.kind === "let";
}

/** In parentheses, the `let`s of `fn x ⇒ let …` are indented under the function, as any body is. */
export function isFunctionOverLets(node: Node): boolean {
  return node.kind === "sequence" && node.parts.findIndex(isLet) > 0;
}

function breakAfterStep({ boxes }: Layout, next: Token, isForced: boolean): void {
  if (isForced) {
    boxes.newline(next);
  } else {
    boxes.space(next);
  }
}

/** `fn x, y ⇒` */
function layOutParameters(layout: Layout, step: Parameters): void {
  const { boxes } = layout;

  boxes.filling(step, step.kind.length + 1);
  for (const { first } of step.parts) {
    if (first === step.first + 1) {
      boxes.nonBreakingSpace(first);
    } else {
      boxes.space(first);
    }

    if (layout.is(first + 1, ",")) {
      boxes.join(first + 1);
    }
  }

  boxes.nonBreakingSpace(step.last);
}

/** `in` ends the line of the value, unless that has steps or arms, where it would seem one of them. */
function layOutLet(layout: Layout, step: Let): void {
  const { boxes } = layout;
  const { head, body } = step;

  boxes.allOrNothing(step);
  boxes.nonBreakingSpace(head.first);
  layOutIndented(layout, head, head, "let ".length);

  layout.afterMark(body, 2);

  if (isCompound(body) || layout.followsComment(step.last)) {
    boxes.space(step.last);
  } else {
    boxes.nonBreakingSpace(step.last);
  }
}

function isCompound(expression: Node): boolean {
  const { kind } = expression;
  return kind === "group"
    ? isCompound(expression.body)
    : kind === "sequence" || kind === "case" || kind === "fun";
}

/** `first` is the start of the line that ends in `of`, which may hold functions before `case`. */
export function layOutCase(layout: Layout, expression: Case, first: Token): void {
  const { boxes } = layout;
  const { head, parts } = expression;
  const endOfHeader = (parts[0]?.first ?? expression.last) - 1;

  boxes.box(BOX.allOrNothing, first, expression.last, 0);
  boxes.box(BOX.filling, first, endOfHeader, 0);
  boxes.box(BOX.horizontal, expression.first, endOfHeader, "case ".length);
  boxes.nonBreakingSpace(head.first);
  layOutNode(layout, head);

  layout.unbroken({ first: head.last, last: endOfHeader });

  // Arms line up by their bars. A first arm without one lines up with the patterns of the rest.
  for (const arm of parts) {
    if (layout.is(arm.first, "|")) {
      boxes.newline(arm.first);
    } else if (parts.length > 1) {
      boxes.newline(arm.first, 2);
    } else {
      boxes.space(arm.first, 2);
    }

    layOutArm(layout, arm, parts.length > 1 ? 0 : 2);
  }
}

/** A first arm without a bar stays beside `fun`, and the other arms' patterns line up with it. */
export function layOutFun(layout: Layout, expression: Fun): void {
  const { boxes } = layout;
  const { first, parts } = expression;
  const hasLeadingBar = layout.is(first + 1, "|");

  boxes.horizontal(expression, hasLeadingBar ? 0 : 2);
  for (const arm of parts) {
    if (layout.is(arm.first, "|")) {
      boxes.newline(arm.first);
    } else {
      boxes.nonBreakingSpace(arm.first);
    }

    layOutArm(layout, arm, parts.length > 1 ? 2 : 0);
  }
}

/** `| patterns ⇒ body`. `bareIndent` is that of an arm without a bar. */
function layOutArm(layout: Layout, arm: Arm, bareIndent: number): void {
  const { boxes } = layout;
  const { first, parts, body } = arm;
  const hasBar = layout.is(first, "|");

  boxes.allOrNothing(arm, hasBar ? 2 : bareIndent);
  if (parts.length > 1) {
    boxes.box(BOX.structural, first, body.first - 1, 0);
  }

  for (const pattern of parts) {
    if (pattern !== parts[0]) {
      boxes.space(pattern.first, 2);
    } else if (hasBar) {
      boxes.nonBreakingSpace(pattern.first);
    }

    layOutNode(layout, pattern);
  }

  layout.breakAfterMark(body.first);

  // In the arm's own box, a `let` that goes under the pattern also ends its line.
  if (body.kind === "sequence" && body.parts[0]?.kind === "let") {
    layOutSequence(layout, body);
  } else {
    layOutNode(layout, body);
  }
}
