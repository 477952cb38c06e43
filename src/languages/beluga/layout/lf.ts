import { BOX } from "../../../layout/boxes.js";
import type { Span } from "../../../syntax/tokens.js";
import {
  type Abstraction,
  type Box,
  type Closure,
  type Node,
  type Row,
  turnstileOf,
} from "../syntax/terms.js";
import type { Layout } from "./layout.js";
import { layOutIndented, layOutNode } from "./nodes.js";

/** The longest name after which the rest of a box or a binder hangs, lined up beside it. */
export const SHORT_NAME = 5;

/** `[g ⊢ M]`. A long box breaks before its turnstile, unless its context is a lone variable. */
export function layOutBox(layout: Layout, box: Box): void {
  const { boxes, isInLf } = layout;
  const { first, body } = box;
  const turnstile = turnstileOf(box);
  const variableLength = turnstile === first + 2 ? layout.lengthOf(first + 1) : SHORT_NAME + 1;
  let hang = layout.lengthOf(first);

  layout.isInLf = true;
  if (!layout.is(first, ":")) {
    layout.hug(box);
  }

  if (variableLength <= SHORT_NAME) {
    hang += variableLength + 1;
    if (body !== undefined) {
      boxes.nonBreakingSpace(turnstile);
    }
  } else if (turnstile > first + 1) {
    boxes.allOrNothing(box, hang);
    hang = 0;
    layOutContext(layout, box.parts, { first: first + 1, last: turnstile - 1 });
    if (body !== undefined) {
      boxes.space(turnstile);
    }
  }

  if (body !== undefined) {
    boxes.nonBreakingSpace(body.first);
    if (body.first < body.last) {
      layOutIndented(layout, body, body, hang + body.first - turnstile + 1);
    }
  }

  layout.isInLf = isInLf;
}

/** Entries fill their lines, but the block in `g, b:block (…)` stays beside the variable. */
function layOutContext(layout: Layout, entries: readonly Node[], span: Span): void {
  const { boxes } = layout;
  const [, second] = entries;

  boxes.structural(span);
  layout.list(entries);

  const isBlock = second?.kind === "binder" && second.body?.kind === "block";
  if (isBlock && second.first === span.first + 2 && layout.lengthOf(span.first) <= SHORT_NAME) {
    boxes.nonBreakingSpace(second.first);
    boxes.box(BOX.horizontal, span.first, second.last, layout.lengthOf(span.first) + ", ".length);
  }
}

/** `M[.., x]` */
export function layOutClosure(layout: Layout, { head, parts, last }: Closure): void {
  const brackets = { first: head.last + 1, last };

  layOutNode(layout, head);
  layout.boxes.join(brackets.first);
  layout.hug(brackets);
  if (parts.length > 1) {
    layout.boxes.structural(brackets, 2);
  }

  layout.list(parts);
}

/** `\x. \y. M`. The body stays beside a single binder, and may go under several. */
export function layOutLambda(layout: Layout, lambda: Abstraction): void {
  const { boxes } = layout;
  const { first, body } = lambda;
  const isSingle = body.first === first + 3 && layout.lengthOf(first + 1) <= SHORT_NAME;

  boxes.filling(lambda, isSingle ? layout.lengthOf(first + 1) + "\\. ".length : 2);
  layOutLambdaBinders(layout, lambda);

  if (isSingle) {
    boxes.nonBreakingSpace(body.first);
  } else {
    boxes.space(body.first);
  }

  layOutNode(layout, body);
}

export function layOutLambdaBinders(layout: Layout, { first, parts }: Abstraction): void {
  const { boxes } = layout;

  for (const binder of parts) {
    if (binder.first - 1 > first) {
      boxes.space(binder.first - 1);
    }

    boxes.join(binder.first);
    boxes.join(binder.last + 1);
    layOutNode(layout, binder);
  }
}

/** `block (x:tm, u:oft x A)`, whose fields go in a column if they do not fit. */
export function layOutBlock(layout: Layout, block: Row): void {
  const { boxes } = layout;
  const { first, last, parts } = block;
  const hasKeyword = layout.is(first, "block");
  const bracket = hasKeyword ? first + 1 : first;
  const isBracketed = parts[0]?.first === bracket + 1;

  boxes.allOrNothing(block, (hasKeyword ? "block ".length : 0) + (isBracketed ? 1 : 0));
  if (hasKeyword) {
    boxes.nonBreakingSpace(bracket);
  }

  if (isBracketed) {
    layout.hug({ first: bracket, last });
  }

  layout.list(parts);
}

/** `some [A:tp] block …` */
export function layOutSome(layout: Layout, some: Abstraction): void {
  const { boxes } = layout;
  const brackets = { first: some.first + 1, last: some.body.first - 1 };

  boxes.allOrNothing(some);
  boxes.nonBreakingSpace(brackets.first);
  boxes.structural(brackets, "some [".length);
  layout.hug(brackets);
  layout.list(some.parts);

  boxes.space(some.body.first);
  layOutNode(layout, some.body);
}
