import type { Element, ElementContent, Root } from "hast";

/** Markdown's parser replaces this character, so no comment of an author's starts with it. */
const MARK = "\0";

/**
 * Keeps from the HTML parser the content of elements that hold no HTML of the author's. It would
 * take that apart word by word and build it again, for twice the time of parsing the Markdown.
 */
export class SetAside {
  private readonly contents = new Map<string, ElementContent[]>();

  /** Leaves a comment in the place of each such content. */
  take(parent: Root | Element, holdsHtml: ReadonlySet<Root | Element>): void {
    for (const child of parent.children) {
      if (child.type === "element" && holdsHtml.has(child)) {
        this.take(child, holdsHtml);
      } else if (child.type === "element" && child.children.length > 0) {
        const value = MARK + this.contents.size;
        this.contents.set(value, child.children);
        child.children = [{ type: "comment", value }];
      }
    }
  }

  putBack(parent: Root | Element): void {
    parent.children = parent.children.flatMap((child) => {
      if (child.type === "element") {
        this.putBack(child);
      }

      return (child.type === "comment" && this.contents.get(child.value)) || child;
    });
  }
}
