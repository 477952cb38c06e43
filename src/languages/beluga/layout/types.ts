import { BOX } from "../../../layout/boxes.js";
import type { Token } from "../../../syntax/tokens.js";
import type { Abstraction, Arrows, BackwardArrows, Binder, Node, Row } from "../syntax/terms.js";
import type { Layout } from "./layout.js";
import { SHORT_NAME } from "./lf.js";
import { layOutNode } from "./nodes.js";

/** `x:tm` in LF and `g : ctx` elsewhere, with or without brackets. */
export function layOutBinder(layout: Layout, binder: Binder): void {
  const { boxes } = layout;
  const { head, body } = binder;

  if (binder.first < head.first) {
    layout.hug(binder);
  }

  if (body === undefined) {
    return;
  }

  if (layout.isInLf) {
    const nameLength = layout.lengthOf(head.first);
    const hang = head.first - binder.first + nameLength + 1;
    boxes.horizontal(binder, nameLength <= SHORT_NAME ? hang : 2);
    boxes.join(body.first - 1);
    boxes.join(body.first);
  } else {
    boxes.allOrNothing(binder, 2);
    layout.breakAfterMark(body.first);
  }

  layOutNode(layout, body);
}

/**
 * A type that does not fit becomes a column with one premise a line, each followed by its arrow.
 * Binders fill lines of their own, but in LF they share a line with the premise after them.
 */
export function layOutArrows(layout: Layout, arrows: Arrows): void {
  const { boxes } = layout;
  const leads = arrowsLead(layout, arrows);
  let firstBinder: Token | undefined;

  boxes.allOrNothing(arrows);
  for (const part of arrows.parts.concat(arrows.body)) {
    if (part.first > arrows.first) {
      breakBeforePart(layout, part, leads);
    }

    const hasArrow = part !== arrows.body && layout.is(part.last + 1, "->");
    if (part.kind === "binder" && !hasArrow) {
      firstBinder ??= part.first;
    } else if (firstBinder !== undefined) {
      const isShared = part.kind === "binder" || (layout.isInLf && part.kind !== "backward-arrows");
      boxes.box(BOX.structural, firstBinder, isShared ? part.last : part.first - 1, 0);
      firstBinder = undefined;
    }

    layOutNode(layout, part);
  }

  layout.keepPremiseLines(arrows.parts.filter(({ last }) => layout.is(last + 1, "->")));
}

/** A comment between a premise and its arrow ends the line, so such a type starts lines with arrows. */
function arrowsLead(layout: Layout, { parts }: Arrows): boolean {
  return parts.some(({ last }) => layout.is(last + 1, "->") && layout.followsComment(last + 1));
}

function breakBeforePart(layout: Layout, part: Node, arrowLeads: boolean): void {
  const { boxes } = layout;
  const arrow = part.first - 1;

  if (!layout.is(arrow, "->")) {
    boxes.space(part.first);
  } else if (arrowLeads && !layout.followsComment(part.first)) {
    layout.breakBeforeOperator(part.first);
  } else {
    layout.breakAfterMark(part.first);
  }
}

/** The conclusion, then a line for each `← premise`. The caller makes the box. */
export function layOutBackwardArrows(
  layout: Layout,
  { head, parts }: BackwardArrows,
  offset: number,
): void {
  layOutNode(layout, head);
  for (const premise of parts) {
    layout.afterOperator(premise, 2, offset);
  }

  layout.keepPremiseLines(parts, "backward");
}

/** `A * B` and a schema's `a + b` break before each operator. */
export function layOutInfixRow(layout: Layout, row: Row): void {
  layout.boxes.allOrNothing(row);
  for (const part of row.parts) {
    if (part.first === row.first) {
      layOutNode(layout, part);
    } else {
      layout.afterOperator(part, 2, 0);
    }
  }
}

/** `{X : T} {Y : U} pattern` */
export function layOutQuantified(layout: Layout, pattern: Abstraction): void {
  layout.boxes.structural(pattern);
  layout.spaced([...pattern.parts, pattern.body], (part) => layout.term(part));
}
