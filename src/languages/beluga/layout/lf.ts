import { BOX } from "../../../layout/boxes.js";
import {
  type Abstraction,
  type Box,
  type Closure,
  type Node,
  type Row,
  turnstileOf,
} from "../syntax.js";
import type { Layout } from "./layout.js";
import { layOutNode } from "./nodes.js";

/** The longest context variable after which a box's term stays on the same line. */
const SHORT_CONTEXT = 6;

/** `[g ⊢ M]`. A long box breaks before its turnstile, unless its context is a lone variable. */
export function layOutBox(layout: Layout, box: Box): void {
  const { boxes, tokens, isInLf } = layout;
  const { first, parts, body } = box;
  const turnstile = turnstileOf(box);
  const contextWidth =
    turnstile === first + 1 ? 0 : tokens.end(first + 1) - tokens.start(first + 1) + 1;
  const isShort = turnstile <= first + 2 && contextWidth <= SHORT_CONTEXT;

  layout.isInLf = true;
  layout.tighten(box);
  if (!isShort) {
    boxes.allOrNothing(box, 1);
    boxes.box(BOX.structural, first + 1, turnstile - 1, 0);
    layout.separate(parts, layOutNode);
  }

  if (body !== undefined) {
    if (!isShort) {
      boxes.space(turnstile);
    } else if (parts.length > 0) {
      boxes.nonBreakingSpace(turnstile);
    }

    boxes.nonBreakingSpace(turnstile + 1);
    if (body.first < body.last) {
      boxes.horizontal(body, isShort ? contextWidth + 3 : 2);
      layOutNode(layout, body);
    }
  }

  layout.isInLf = isInLf;
}

/** `M[.., x]` */
export function layOutClosure(layout: Layout, { head, parts, last }: Closure): void {
  const brackets = { first: head.last + 1, last };

  layOutNode(layout, head);
  layout.boxes.join(brackets.first);
  layout.tighten(brackets);
  if (parts.length > 1) {
    layout.boxes.structural(brackets, 2);
  }

  layout.separate(parts, layOutNode);
}

/** `\x. \y. M`. The body stays beside a single binder, and may go under several. */
export function layOutLambda(layout: Layout, lambda: Abstraction): void {
  const { boxes } = layout;
  const { first, parts, body } = lambda;

  boxes.filling(lambda, 2);
  for (const binder of parts) {
    if (binder.first - 1 > first) {
      boxes.space(binder.first - 1);
    }

    boxes.join(binder.first);
    boxes.join(binder.last + 1);
    layOutNode(layout, binder);
  }

  if (body.first === first + 3) {
    boxes.nonBreakingSpace(body.first);
  } else {
    boxes.space(body.first);
  }

  layOutNode(layout, body);
}

/** `block (x:tm, u:oft x A)`, whose fields go in a column if they do not fit. */
export function layOutBlock(layout: Layout, block: Row): void {
  const { boxes } = layout;
  const isBracketed = block.parts[0]?.first === block.first + 2;

  boxes.allOrNothing(block, isBracketed ? "block (".length : "block ".length);
  boxes.nonBreakingSpace(block.first + 1);
  if (isBracketed) {
    layout.tighten({ first: block.first + 1, last: block.last });
  }

  layout.separate<Node>(block.parts, layOutNode);
}

/** `some [A:tp] block …` */
export function layOutSome(layout: Layout, some: Abstraction): void {
  const { boxes } = layout;
  const brackets = { first: some.first + 1, last: some.body.first - 1 };

  boxes.allOrNothing(some);
  boxes.nonBreakingSpace(brackets.first);
  boxes.structural(brackets, "some [".length);
  layout.tighten(brackets);
  layout.separate(some.parts, layOutNode);

  boxes.space(some.body.first);
  layOutNode(layout, some.body);
}
