import type { Element, ElementContent } from "hast";
import { toString } from "hast-util-to-string";
import { hasClass } from "./math.js";

const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(\n|$)/i;

/** In characters. Code this short fits a phone's line, so it need never break, as within `->`. */
const SHORT_CODE = 28;

function isElement(node: ElementContent): node is Element {
  return node.type === "element";
}

/** A quote that starts with `[!NOTE]` or the like is a titled box, as on GitHub. */
function refineQuote(quote: Element): void {
  const opening = quote.children.find(isElement)?.children[0];
  const kind = opening?.type === "text" && ALERT.exec(opening.value)?.[1]?.toLowerCase();
  if (!kind) {
    return;
  }

  opening.value = opening.value.replace(ALERT, "");
  quote.properties.className = ["alert", `alert-${kind}`];
  quote.children.unshift({
    type: "element",
    tagName: "p",
    properties: { className: ["alert-title"] },
    children: [{ type: "text", value: kind.charAt(0).toUpperCase() + kind.slice(1) }],
  });
}

/** What is added after the sanitiser, which would take it out again. */
export function refineElement(element: Element): void {
  const { tagName, properties } = element;

  if (tagName === "blockquote") {
    refineQuote(element);
  } else if (tagName === "pre" || tagName === "table") {
    // These scroll when they are too wide, which the keyboard must be able to do too.
    properties.tabIndex = 0;
  } else if (tagName === "code" && toString(element).length <= SHORT_CODE) {
    properties.className ??= /[\s|-]/.test(toString(element).trim()) ? ["unbroken"] : undefined;
  } else if (tagName === "input") {
    properties.ariaLabel = properties.checked ? "done" : "not done";
  } else if (tagName === "img") {
    properties.alt ??= "";
  } else if (tagName === "a") {
    properties.id ??= properties.name;
    delete properties.name;
  } else if (hasClass(element, "footnotes")) {
    // The heading that footnotes come with would stand in the outline, once for each comment.
    element.children = element.children.filter(
      (child) => !isElement(child) || child.properties.id !== "footnote-label",
    );
  }
}
