import type { Element, ElementContent, Root } from "hast";
import { toString } from "hast-util-to-string";
import { element, text } from "../nodes.js";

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
  const title = text(kind.charAt(0).toUpperCase() + kind.slice(1));
  quote.children.unshift(element("p", { className: ["alert-title"] }, [title]));
}

function refineElement(node: Element): void {
  const { tagName, properties } = node;

  if (tagName === "blockquote") {
    refineQuote(node);
  } else if (tagName === "pre" || tagName === "table") {
    // These scroll when they are too wide, which the keyboard must be able to do too.
    properties.tabIndex = 0;
  } else if (tagName === "code" && toString(node).length <= SHORT_CODE) {
    properties.className ??= /[\s|-]/.test(toString(node).trim()) ? ["unbroken"] : undefined;
  } else if (tagName === "input") {
    properties.ariaLabel = properties.checked ? "done" : "not done";
  } else if (tagName === "img") {
    properties.alt ??= "";
  } else if (tagName === "a") {
    properties.id ??= properties.name;
    delete properties.name;
  }
}

/** Adds what the sanitiser would take out again. */
export function refine(parent: Root | Element): void {
  for (const child of parent.children) {
    if (child.type === "element") {
      refineElement(child);
      refine(child);
    }
  }
}
