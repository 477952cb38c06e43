import type { Element, ElementContent, Properties } from "hast";
import type { Env, Token } from "markdown-it";
import { LIMITS } from "../../../syntax/limits.js";
import { element, raw, text } from "../../nodes.js";
import { tooDeep } from "../limits.js";
import { withEmailLinks } from "./addresses.js";
import { type Locate, positionOf } from "./places.js";
import { SYNTAX } from "./syntax.js";

export function formulaElement(tex: string, isDisplayed: boolean): Element {
  const className = ["language-math", isDisplayed ? "math-display" : "math-inline"];
  return element("code", { className }, [text(tex)]);
}

/** Each `[label]` repeats the address and the title of its definition, however long. */
function propertiesOf({ attrs }: Token, { budget }: Env): Properties {
  for (const [, value] of attrs ?? []) {
    budget.spendOn(String(value));
  }

  return Object.fromEntries(attrs ?? []);
}

function descriptionOf({ type, children, content, info }: Token): string {
  if (type === "name") {
    return content || info;
  }

  return type.endsWith("break") ? "\n" : (children?.map(descriptionOf).join("") ?? content);
}

/** Its label has no places of its own, so that a problem there points at the whole. */
function nameElement({ tag, info: name, content: label, markup }: Token, env: Env): Element {
  const node = element(tag, {
    dataName: name,
    dataEmbed: markup === "!" ? "true" : undefined,
    dataLabelled: label === "" ? undefined : "true",
  });

  if (label === "") {
    node.children.push(element("code", {}, [text(name)]));
  } else {
    addInlines(node, label, env);
  }

  return node;
}

function nodeOf(token: Token, block: Element, env: Env): ElementContent {
  switch (token.type) {
    case "code_inline":
      return element("code", {}, [text(token.content)]);
    case "html_inline":
      return raw(token.content);
    case "image":
      return element("img", { ...propertiesOf(token, env), alt: descriptionOf(token) });
    case "inline_math":
    case "displayed_math":
      return formulaElement(token.content, token.type === "displayed_math");
    case "math_on_own_lines":
      return formulaElement(token.content, block.tagName === "p");
    case "name":
      return nameElement(token, env);
    case "footnote_reference":
      return env.footnotes.referenceTo(token.info);
    default:
      return element(token.tag, propertiesOf(token, env));
  }
}

/** Pieces of text that follow one another become one node. */
function addText({ children }: Element, value: string): void {
  const last = children.at(-1);
  if (last?.type === "text") {
    last.value += value;
  } else if (value !== "") {
    children.push(text(value));
  }
}

function linkEmails(parent: Element): void {
  if (parent.tagName === "a" || parent.tagName === "code") {
    return;
  }

  parent.children = parent.children.flatMap((child) => {
    if (child.type === "element") {
      linkEmails(child);
    }

    return child.type === "text" ? withEmailLinks(child.value) : child;
  });
}

/** Reads the content of a paragraph, a heading, a cell or a label into an empty element. */
export function addInlines(block: Element, content: string, env: Env, locate?: Locate): void {
  const tokens: Token[] = [];
  SYNTAX.inline.parse(content, SYNTAX, env, tokens);

  const around: Element[] = [];
  let parent = block;
  for (const token of tokens) {
    if (token.type === "text" || token.type === "text_special") {
      addText(parent, token.content);
    } else if (token.type === "softbreak") {
      addText(parent, "\n");
    } else if (token.type === "hardbreak") {
      parent.children.push(element("br"), text("\n"));
    } else if (token.nesting < 0) {
      parent = around.pop() ?? block;
    } else {
      const node = nodeOf(token, block, env);
      parent.children.push(node);
      if (token.map !== null && locate !== undefined) {
        node.position = positionOf(locate(token.map[0]), locate(token.map[1] - 1) + 1);
      }

      if (token.nesting > 0 && node.type === "element") {
        around.push(parent);
        parent = node;
      }
    }

    if (around.length > LIMITS.markdownNesting) {
      throw tooDeep(locate?.(0) ?? env.budget.offset);
    }
  }

  if (content.includes("@")) {
    linkEmails(block);
  }
}
