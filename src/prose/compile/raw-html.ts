import type { Element, Literal, Root } from "hast";
import { defaultSchema, type Options } from "rehype-sanitize";
import { unified } from "unified";
import { LIMITS } from "../../syntax/limits.js";
import { Budget, tooDeep } from "./limits.js";
import { NAME_ELEMENT } from "./markdown/names.js";
import { SetAside } from "./set-aside.js";

/** `source` would ask for images on its own. */
const ELEMENTS = new Set([
  ...(defaultSchema.tagNames ?? []).filter((name) => name !== "source"),
  ...["abbr", "caption", "center", "cite", "dfn", "figcaption", "figure", "mark", "small", "u"],
  NAME_ELEMENT,
]);

/** GitHub's rules, without what could take keys or focus from the page or refer to its elements. */
export const SCHEMA: Options = {
  ...defaultSchema,
  tagNames: [...ELEMENTS],
  attributes: {
    "*": ["align", "dir", "id", "lang", "title"],
    a: ["ariaLabel", "dataFootnoteBackref", "dataFootnoteRef", "href", "name"],
    code: [["className", /^language-./, "math-display", "math-inline"]],
    details: ["open"],
    img: ["alt", "height", "src", "width"],
    input: ["checked", ["disabled", true], ["type", "checkbox"]],
    li: [["className", "task-list-item"], "value"],
    ol: ["reversed", "start", "type"],
    section: [["className", "footnotes"]],
    td: ["colSpan", "rowSpan", "vAlign", "width"],
    th: ["colSpan", "rowSpan", "scope", "vAlign", "width"],
    [NAME_ELEMENT]: ["dataEmbed", "dataLabelled", "dataName"],
  },
  // Ids get no prefix, so that links to them work. Each page makes its own unique.
  clobber: [],
  protocols: { ...defaultSchema.protocols, src: ["http", "https", "data"] },
  strip: ["script", "style"],
};

const TAG = /<(\/?)([A-Za-z][\w-]*)(?=[\s/>])[^<>]*>/g;
const VOID = /^(br|col|hr|img|input|link|meta|source|wbr)$/i;

/** Elements whose end tag may be left out, so that one after another is no nesting. */
const SELF_ENDING = /^(dd|dt|li|p|td|th|tr)$/i;

/** An element such as `b` that is left open is made again in each paragraph that follows. */
const STEPS_TO_REOPEN = 4;

/** Shows as text what only looks like a tag, such as the `<M>` of a formula, which would vanish. */
function keepFalseTags(nodes: readonly Literal[]): void {
  const tags = nodes.flatMap(({ value }) => [...value.matchAll(TAG)]);
  const closed = new Set(
    tags.filter(([, slash]) => slash).map(([, , name]) => name?.toLowerCase()),
  );

  for (const node of nodes) {
    node.value = node.value.replace(TAG, (tag, _slash, name: string) => {
      const isTag =
        ELEMENTS.has(name) ||
        VOID.test(name) ||
        closed.has(name.toLowerCase()) ||
        tag.endsWith("/>");
      return isTag ? tag : `&lt;${tag.slice(1)}`;
    });
  }
}

/** Refuses HTML that opens too many elements at once, before the parser spends time on it. */
function checkOpenTags(nodes: readonly Literal[]): void {
  const open = new Map<string, number>();
  const budget = new Budget();
  let depth = 0;

  for (const { value, position } of nodes) {
    budget.offset = position?.start.offset ?? 0;
    budget.spend(depth * STEPS_TO_REOPEN);

    for (const { 1: slash, 2: name = "", index } of value.matchAll(TAG)) {
      const count = open.get(name.toLowerCase()) ?? 0;
      const change = slash ? -Math.min(count, 1) : 1;

      // An `a` ends the one before it, as well.
      if (!VOID.test(name) && !SELF_ENDING.test(name) && name !== "a") {
        open.set(name.toLowerCase(), count + change);
        depth += change;
      }

      budget.spend(depth * STEPS_TO_REOPEN);
      if (depth > LIMITS.markdownNesting) {
        throw tooDeep(budget.offset + index);
      }
    }
  }
}

/** The pieces of an author's HTML in their order, and the elements that hold some. */
class Pieces {
  readonly nodes: Literal[] = [];
  readonly holders = new Set<Root | Element>();

  constructor(tree: Root) {
    this.gather(tree);
  }

  private gather(parent: Root | Element): void {
    const before = this.nodes.length;
    for (const child of parent.children) {
      if (child.type === "raw") {
        this.nodes.push(child);
      } else if (child.type === "element") {
        this.gather(child);
      }
    }

    if (this.nodes.length > before) {
      this.holders.add(parent);

      // An element that the author left open ends where this does, and else would have no place.
      parent.position ??= this.nodes.at(-1)?.position;
    }
  }
}

/** Makes elements of the author's own HTML. The parser for that is loaded only if there is some. */
export async function parseRawHtml(tree: Root, markdown: string): Promise<Root> {
  const { nodes, holders } = new Pieces(tree);
  if (nodes.length === 0) {
    return tree;
  }

  keepFalseTags(nodes);
  checkOpenTags(nodes);

  const aside = new SetAside();
  aside.take(tree, holders);

  // Only when given the text does the HTML parser say where its elements are.
  const { default: rehypeRaw } = await import("rehype-raw");
  const { children } = unified().use(rehypeRaw).runSync(tree, markdown);
  const parsed: Root = { type: "root", children };
  aside.putBack(parsed);
  return parsed;
}
