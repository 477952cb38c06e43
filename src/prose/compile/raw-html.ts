import type { Html } from "mdast";
import { type Options, defaultSchema } from "rehype-sanitize";
import { LIMITS } from "../../syntax/limits.js";
import { NAME_ELEMENT } from "./name-syntax.js";
import { tooDeep } from "./limits.js";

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

/** Shows as text what only looks like a tag, such as the `<M>` of a formula, which would vanish. */
export function keepFalseTags(nodes: readonly Html[]): void {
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
export function checkOpenTags(nodes: readonly Html[]): void {
  const open = new Map<string, number>();
  let depth = 0;

  for (const { value, position } of nodes) {
    for (const { 1: slash, 2: name = "", index } of value.matchAll(TAG)) {
      const count = open.get(name.toLowerCase()) ?? 0;
      const change = slash ? -Math.min(count, 1) : 1;

      // An `a` ends the one before it, as well.
      if (!VOID.test(name) && !SELF_ENDING.test(name) && name !== "a") {
        open.set(name.toLowerCase(), count + change);
        depth += change;
      }

      if (depth > LIMITS.markdownNesting) {
        throw tooDeep((position?.start.offset ?? 0) + index);
      }
    }
  }
}
