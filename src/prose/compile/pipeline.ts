import type { Root } from "hast";
import rehypeSanitize from "rehype-sanitize";
import rehypeStringify from "rehype-stringify";
import { type Plugin, unified } from "unified";
import { checkDepth, checkLength } from "./limits.js";
import { treeOfMarkdown } from "./markdown/blocks.js";
import { SCHEMA, parseRawHtml } from "./raw-html.js";
import { refine } from "./refine.js";

/** The library leaves `<` as it is in an attribute's value, and nowhere else. */
const TAG_WITH_ATTRIBUTES = /(?<=<)[a-z][\w-]* (?:[^">]|"[^"]*")*>/g;

const markdownIt: Plugin<[], string, Root> = function () {
  this.parser = treeOfMarkdown;
};

const pipeline = unified()
  .use(markdownIt)
  .use(() => (tree: Root, file) => parseRawHtml(tree, String(file)))
  .use(rehypeSanitize, SCHEMA)
  .use(() => (tree: Root) => checkDepth(tree))
  .use(() => refine)
  .use(rehypeStringify, {
    allowDangerousHtml: true,
    characterReferences: { useNamedReferences: true },
  })
  .freeze();

/** Markdown as a sanitised HTML tree. Throws `PastLimit` if it is too large or too deep. */
export function parseProse(markdown: string): Promise<Root> {
  checkLength(markdown);
  return pipeline.run(pipeline.parse(markdown), markdown);
}

/** No attribute's value reads as a tag, wherever a page's template puts the result. */
export function writeHtml(tree: Root): string {
  return pipeline
    .stringify(tree)
    .replace(TAG_WITH_ATTRIBUTES, (tag) => tag.replaceAll("<", "&lt;"));
}
