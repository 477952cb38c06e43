import type { Span, Token } from "../../../syntax/tokens.js";
import type { Pragma } from "../syntax/entries.js";
import type { Layout } from "./layout.js";
import { layOutNode } from "./nodes.js";

/** Words with a space between them, which wrap. A dot touches the word before it. */
function layOutWords(layout: Layout, span: Span): void {
  const isField = (token: Token): boolean =>
    layout.is(token, "field-dot") || layout.is(token - 1, "field-dot");
  layout.words(span, (token) => layout.is(token, ".") || isField(token));
}

export function layOutPragma(layout: Layout, pragma: Pragma): void {
  const { boxes } = layout;

  boxes.filling(pragma, 2);
  if (pragma.kind !== "query") {
    layOutWords(layout, pragma);
    return;
  }

  layout.isInLf = true;
  layOutWords(layout, { first: pragma.first, last: pragma.goal.first });
  layOutNode(layout, pragma.goal);
  boxes.join(pragma.last);
}

export function layOutModuleStart(layout: Layout, header: Span): void {
  layout.boxes.flowing(header, 2);
}

export function layOutModuleEnd(layout: Layout, { first, last }: Span): void {
  if (first < last) {
    layout.boxes.join(last);
  }
}
