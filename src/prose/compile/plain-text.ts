import type { Element, Nodes } from "hast";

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
