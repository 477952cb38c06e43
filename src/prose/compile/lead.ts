import type { Element, ElementContent, Root } from "hast";
import { element, raw, text } from "../nodes.js";
import type { Lead } from "../template.js";
import { formulaOf, type Typesetter } from "./math.js";
import { writeHtml } from "./pipeline.js";
import { isBlock, isFootnoteMark, onOneLine, plainTextOf } from "./plain-text.js";

const STYLING = /^(b|code|del|em|i|kbd|s|strong|sub|sup|tt|var)$/;

/** Words, their styling and formulas: what can stand within any line. */
function inlinesOf(node: ElementContent, typesetter: Typesetter | undefined): ElementContent[] {
  if (node.type !== "element" || isFootnoteMark(node)) {
    return node.type === "text" ? [node] : [];
  }

  const formula = formulaOf(node);
  const typeset = formula && typesetter?.typeset({ ...formula, isDisplayed: false }, "mathml");
  if (typeset && "html" in typeset) {
    // The wrapper would take KaTeX's fonts on those pages that have them, and not on others.
    return [raw(typeset.html.replace(/^<span class="katex">|<\/span>$/g, ""))];
  }

  const content = node.children.flatMap((child) => inlinesOf(child, typesetter));
  if (STYLING.test(node.tagName) && content.length > 0) {
    return [element(node.tagName, {}, content)];
  }

  return isBlock(node) ? [...content, text(" ")] : content;
}

/** The first paragraph that has words, or else whatever has words first. */
export function leadOf(tree: Root, typesetter: Typesetter | undefined): Lead {
  const blocks = tree.children.filter((node) => node.type === "element");
  const hasWords = (block: Element): boolean => plainTextOf(block) !== "";
  const first =
    blocks.find((block) => block.tagName === "p" && hasWords(block)) ?? blocks.find(hasWords);
  if (first === undefined) {
    return { html: "", text: "" };
  }

  const html = writeHtml({ type: "root", children: inlinesOf(first, typesetter) });
  return { html: onOneLine(html), text: plainTextOf(first) };
}
