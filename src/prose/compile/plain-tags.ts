import type { Element, ElementContent, Root, RootContent } from "hast";

/** Elements that an HTML parser simply nests, wherever text may stand. */
const INLINE = /^(b|code|del|em|i|ins|kbd|mark|s|small|strong|sub|sup|u|var)$/;
/** These end an open paragraph, so they are taken only outside all of Markdown's own elements. */
const BLOCK = /^(details|summary)$/;

/** A comment, a tag without attributes, or text without a character reference. */
const PIECE = /<!--(?![->])(?:(?!--!?>)[^])*-->|<(\/?)([a-z]+)>|([^<&\0]+)/y;

class Nester {
  readonly top: RootContent[] = [];
  private readonly open: Element[] = [];

  constructor(private readonly isRoot: boolean) {}

  get isBalanced(): boolean {
    return this.open.length === 0;
  }

  add(node: ElementContent): void {
    (this.open.at(-1)?.children ?? this.top).push(node);
  }

  /** Whether all of it was plain. */
  read(html: string): boolean {
    for (let at = 0; at < html.length; at = PIECE.lastIndex) {
      PIECE.lastIndex = at;
      const [piece, slash, name, value] = PIECE.exec(html) ?? [];
      if (piece === undefined || (name !== undefined && !this.tag(name, slash === "/"))) {
        return false;
      }

      if (value !== undefined) {
        this.add({ type: "text", value });
      }
    }

    return true;
  }

  private tag(tagName: string, isEnd: boolean): boolean {
    if (isEnd) {
      return this.open.pop()?.tagName === tagName;
    }

    const element: Element = { type: "element", tagName, properties: {}, children: [] };
    this.add(element);
    if (tagName === "br") {
      return true;
    }

    this.open.push(element);
    return INLINE.test(tagName) || (this.isRoot && BLOCK.test(tagName));
  }
}

function nested(children: readonly RootContent[], isRoot: boolean): RootContent[] | undefined {
  const nester = new Nester(isRoot);
  for (const child of children) {
    if (child.type === "raw") {
      if (!nester.read(child.value)) {
        return undefined;
      }
    } else if (child.type === "element") {
      const inner = nested(child.children, false)?.filter((each) => each.type !== "doctype");
      if (inner === undefined) {
        return undefined;
      }

      nester.add({ ...child, children: inner });
    } else if (child.type === "text") {
      nester.add(child);
    }
  }

  return nester.isBalanced ? nester.top : undefined;
}

/**
 * Most HTML in Markdown is a few bare tags in pairs, such as `<sup>` and `<details>`, and comments.
 * This makes elements of those without an HTML parser. It is undefined for a tree with any other.
 */
export function withPlainTags(tree: Root): Root | undefined {
  const children = nested(tree.children, true);
  return children && { ...tree, children };
}
