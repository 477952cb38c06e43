import type { Element, ElementContent, Properties, Root } from "hast";
import type { Env, Token } from "markdown-it";
import { element, raw, text } from "../../nodes.js";
import { Budget } from "../limits.js";
import { Footnotes } from "./footnotes.js";
import { addInlines, formulaElement } from "./inlines.js";
import { type Locate, Places } from "./places.js";
import { isPlainText, SYNTAX } from "./syntax.js";

const TASK = /^\[([ \txX])\](?=\s+\S)/;

function propertiesOf(token: Token): Properties {
  const start = token.attrGet("start");
  if (start !== null) {
    return { start };
  }

  // A cell's only style is its `text-align`.
  const style = token.attrGet("style");
  return style === null ? {} : { align: String(style).replace("text-align:", "") };
}

function listingOf({ info, content }: Token): Element {
  const [language] = SYNTAX.utils.unescapeAll(info).trim().split(/\s/, 1);
  const properties = language ? { className: [`language-${language}`] } : {};
  const lines = content === "" || content.endsWith("\n") ? content : `${content}\n`;
  return element("pre", {}, [element("code", properties, [text(lines)])]);
}

function leafOf(token: Token): ElementContent | undefined {
  switch (token.type) {
    case "fence":
    case "code_block":
      return listingOf(token);
    case "math_block":
      return element("pre", {}, [formulaElement(token.content, true)]);
    case "html_block":
      return raw(token.content.replace(/\n$/, ""));
    case "hr":
      return element("hr");
    default:
      return undefined;
  }
}

/** Each block stands on lines of its own. */
function addBlock({ children }: Element, block: ElementContent): void {
  const last = children.at(-1);
  if (last?.type !== "text" || last.value !== "\n") {
    children.push(text("\n"));
  }

  children.push(block, text("\n"));
}

/** Turns the blocks of one text into HTML's elements, and reads the content of each on the way. */
class TreeBuilder {
  private readonly places: Places;
  private line = 0;

  constructor(
    markdown: string,
    private readonly env: Env,
  ) {
    this.places = new Places(markdown);
  }

  fill(container: Element, tokens: readonly Token[]): void {
    const open = [container];

    for (const token of tokens) {
      const parent = open.at(-1) ?? container;
      this.line = token.map?.[0] ?? this.line;

      if (token.type === "inline") {
        this.addContent(parent, open.at(-2), token.content);
      } else if (token.nesting > 0) {
        open.push(this.opened(parent, token));
      } else if (token.nesting < 0) {
        const closed = open.pop();
        if (token.hidden) {
          this.unwrap(closed, open.at(-1));
        }
      } else {
        this.addLeaf(parent, token);
      }
    }
  }

  private opened(parent: Element, token: Token): Element {
    const block = element(token.tag, propertiesOf(token));
    if (block.tagName === "li") {
      // Line ends between items would be a third of a long list's nodes.
      parent.children.push(block);
    } else if (!token.hidden) {
      addBlock(parent, block);
    }

    return block;
  }

  /** In a list without empty lines, an item has the content of its paragraphs and not these. */
  private unwrap(paragraph: Element | undefined, item: Element | undefined): void {
    if (paragraph === undefined || item === undefined) {
      return;
    }

    if (item.children.length === 0) {
      item.children = paragraph.children;
    } else {
      paragraph.children.forEach((child) => item.children.push(child));
    }
  }

  private addLeaf(parent: Element, token: Token): void {
    const leaf = leafOf(token);
    if (leaf !== undefined && token.map !== null) {
      const opening = leaf.type === "raw" ? leaf.value : token.type === "hr" ? "" : token.markup;
      leaf.position = this.places.ofBlock(token.map, opening);
      addBlock(parent, leaf);
    }
  }

  private addContent(block: Element, parent: Element | undefined, written: string): void {
    const isCell = parent?.tagName === "tr";
    if (!isCell && written !== "" && isPlainText(written)) {
      block.children = [text(written)];
      return;
    }

    const task = TASK.exec(written);
    const opensItem = parent?.tagName === "li" && (parent.children[1] ?? block) === block;
    const isTask = task !== null && opensItem && block.tagName === "p";
    const content = isTask ? written.slice(task[0].length) : written;

    this.env.budget.offset = this.places.lineStart(this.line);
    addInlines(block, content, this.env, this.locate(content, isCell));

    if (isTask) {
      const checked = task[1]?.trim() !== "";
      block.children.unshift(element("input", { type: "checkbox", checked, disabled: true }));
      parent.properties.className = ["task-list-item"];
    }
  }

  private locate(content: string, isCell: boolean): Locate {
    return isCell
      ? this.places.ofCell(content, this.line)
      : this.places.ofLines(content, this.line);
  }
}

/** Markdown as an HTML tree, in which the author's own HTML is still `raw`. */
export function treeOfMarkdown(written: string): Root {
  const markdown = written.replaceAll("\0", "\ufffd");
  const env: Env = { budget: new Budget(), footnotes: new Footnotes() };
  const tokens: Token[] = [];
  SYNTAX.block.parse(markdown, SYNTAX, env, tokens);

  const builder = new TreeBuilder(markdown, env);
  const body = element("body");
  builder.fill(body, tokens);

  const footnotes = env.footnotes.section((item, blocks) => builder.fill(item, blocks));
  if (footnotes !== undefined) {
    addBlock(body, footnotes);
  }

  return { type: "root", children: body.children.slice(1, -1) };
}
