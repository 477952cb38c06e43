import type { Element, Nodes, Root } from "hast";
import { escapeHtml } from "../../html/escape.js";
import type { Lead } from "../template.js";
import { type Typesetter, formulaOf } from "./math.js";

const STYLING = /^(b|code|del|em|i|kbd|s|strong|sub|sup|tt|var)$/;
const BLOCK = /^(blockquote|br|d[dlt]|details|div|figcaption|h[1-6r]|li|p|pre|summary|t[dhr])$/;

export function headingLevelOf({ tagName }: Element): number | undefined {
  return /^h[1-6]$/.test(tagName) ? Number(tagName.charAt(1)) : undefined;
}

/** Whether an element's text is no part of what stands around it. */
export function isBlock({ tagName }: Element): boolean {
  return BLOCK.test(tagName);
}

/** The number of a footnote, and the way back from one. */
export function isFootnoteMark({ properties }: Element): boolean {
  return "dataFootnoteRef" in properties || "dataFootnoteBackref" in properties;
}

export function onOneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function wordsOf(node: Nodes): string {
  if (node.type === "text") {
    return node.value;
  }

  if (node.type !== "element" || isFootnoteMark(node)) {
    return "";
  }

  return node.children.map(wordsOf).join("") + (isBlock(node) ? " " : "");
}

export function plainTextOf(element: Element): string {
  return onOneLine(wordsOf(element));
}

function inlineHtmlOf(node: Nodes, typesetter: Typesetter | undefined): string {
  if (node.type !== "element" || isFootnoteMark(node)) {
    return escapeHtml(wordsOf(node));
  }

  const formula = formulaOf(node);
  const typeset = formula && typesetter?.typeset({ ...formula, isDisplayed: false }, "mathml");
  if (typeset && "html" in typeset) {
    // The wrapper would take KaTeX's fonts on those pages that have them, and not on others.
    return typeset.html.replace(/^<span class="katex">|<\/span>$/g, "");
  }

  const content = node.children.map((child) => inlineHtmlOf(child, typesetter)).join("");
  if (STYLING.test(node.tagName) && content !== "") {
    return `<${node.tagName}>${content}</${node.tagName}>`;
  }

  return isBlock(node) ? `${content} ` : content;
}

/** The first paragraph that has words, or else whatever has words first. */
export function leadOf(tree: Root, typesetter: Typesetter | undefined): Lead {
  const elements = tree.children.filter((node) => node.type === "element");
  const hasWords = (element: Element): boolean => plainTextOf(element) !== "";
  const first =
    elements.find((element) => element.tagName === "p" && hasWords(element)) ??
    elements.find(hasWords);

  return first === undefined
    ? { html: "", text: "" }
    : { html: onOneLine(inlineHtmlOf(first, typesetter)), text: plainTextOf(first) };
}
