import { BOX } from "../../../layout/boxes.js";
import type { Token } from "../../../syntax/tokens.js";
import {
  type Constructor,
  isProgramForm,
  isTypeForm,
  type Member,
  type Totality,
} from "../syntax/entries.js";
import type { Node } from "../syntax/terms.js";
import { layOutScript } from "./harpoon.js";
import type { Layout } from "./layout.js";
import { layOutNode } from "./nodes.js";
import { layOutBackwardArrows } from "./types.js";

/** A statement under its name stands further in than the proof or the constructors below it. */
const STATEMENT_INDENT = 4;

export function layOutMember(layout: Layout, member: Member): void {
  const { boxes } = layout;
  const { form, first, last, name = first, classifier, equals = last } = member;

  layout.isInLf = form === "old-style" || form === "LF" || form === "schema";
  if (form === "old-style" && classifier !== undefined) {
    layOutTyping(layout, first, classifier, last, 2);
    boxes.join(last);
    return;
  }

  boxes.allOrNothing(member);
  layout.unbroken({ first, last: name });
  if (classifier !== undefined) {
    layOutTyping(layout, first, classifier, equals, STATEMENT_INDENT);
  }

  boxes.nonBreakingSpace(equals);
  if (isTypeForm(form)) {
    layOutConstructors(layout, member);
  } else {
    layOutDefinition(layout, member);
  }
}

/** `name : classifier`, in a box from `first` to `last`. */
function layOutTyping(
  layout: Layout,
  first: Token,
  classifier: Node,
  last: Token,
  indent: number,
): void {
  const { boxes } = layout;

  boxes.box(BOX.allOrNothing, first, last, 0);
  boxes.nonBreakingSpace(classifier.first - 1);
  if (classifier.kind === "backward-arrows") {
    // The conclusion stays beside the name, and the premises go under it.
    boxes.box(BOX.allOrNothing, first, classifier.head.last, 0);
    boxes.space(classifier.first, indent + 2);
    layOutBackwardArrows(layout, classifier, indent);
  } else {
    boxes.space(classifier.first, indent);
    layOutNode(layout, classifier);
  }
}

function layOutConstructors(layout: Layout, { constructors, last }: Member): void {
  const { boxes } = layout;

  for (const constructor of constructors) {
    const hasBar = layout.is(constructor.first, "|");
    boxes.newline(constructor.first, hasBar ? 2 : 4);
    if (hasBar) {
      boxes.nonBreakingSpace(constructor.first + 1);
    }

    layOutConstructor(layout, constructor, hasBar ? 4 : 2);
  }

  // On a line of its own, the `;` would take the last constructor's comment along.
  if (layout.is(last, ";") && constructors.length > 0 && layout.endsCommentedLine(last)) {
    boxes.join(last);
  } else if (layout.is(last, ";")) {
    boxes.break(last, constructors.length === 0 ? 1 : 0, 0);
  }
}

function layOutConstructor(layout: Layout, constructor: Constructor, indent: number): void {
  const { boxes } = layout;
  const { first, last, name, observed, type } = constructor;
  if (type === undefined) {
    return;
  }

  if (observed === undefined) {
    layOutTyping(layout, first, type, last, indent);
    return;
  }

  boxes.allOrNothing(constructor);
  layOutTyping(layout, first, observed, type.first - 1, indent);
  if (layout.is(name - 1, "(")) {
    layout.hug({ first: name - 1, last: observed.last + 1 });
  }

  layout.afterMark(type, indent);
}

function layOutDefinition(
  layout: Layout,
  { form, totality, definition, script, last }: Member,
): void {
  const { boxes } = layout;

  if (totality !== undefined) {
    boxes.newline(totality.first, 2);
    layOutTotality(layout, totality);
  }

  if (script !== undefined) {
    boxes.newline(script.first, 2);
    layOutScript(layout, script);
  } else if (definition !== undefined) {
    boxes.space(definition.first, 2);
    layOutNode(layout, definition);
  }

  if (layout.is(last, ";")) {
    if (isProgramForm(form)) {
      boxes.cut(last);
    } else {
      boxes.join(last);
    }
  }
}

/** `/ total {m n} (f m n) /` */
function layOutTotality(layout: Layout, totality: Totality): void {
  const { boxes } = layout;

  boxes.filling(totality, 4);
  layout.words(totality, (token) => layout.isInsideBracket(token));
  boxes.nonBreakingSpace(totality.first + 1);
  boxes.nonBreakingSpace(totality.last);
}
