import type { Nodes as HtmlNode, Root } from "hast";
import type { Nodes as MarkdownNode, PhrasingContent, Root as MarkdownRoot } from "mdast";
import rehypeSanitize from "rehype-sanitize";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { dollarSyntax } from "./dollar-syntax.js";
import { nameNodes, nameSyntax } from "./name-syntax.js";
import { checkLineStarts, markCounter, nodesOf } from "./nesting.js";
import { SCHEMA, checkOpenTags, keepFalseTags } from "./raw-html.js";

function parseMarkdown(markdown: string): MarkdownRoot {
  const processor = unified().use(remarkParse).use(remarkGfm).use(remarkMath);

  // Of two constructs that start with the same character, the one added later is tried first.
  processor.use(function sigdocSyntax() {
    const data = this.data();
    data.micromarkExtensions?.push(nameSyntax(markdown), dollarSyntax(markdown), markCounter());
    data.fromMarkdownExtensions?.push(nameNodes(parseLabel));
  });

  return processor.parse(markdown);
}

/** The text of `[[name|text]]`. Its nodes have no places, so that a problem points at the whole. */
function parseLabel(label: string): PhrasingContent[] {
  const [paragraph] = /[*_`$~\\&<]/.test(label) ? parseMarkdown(label).children : [];
  if (paragraph?.type !== "paragraph") {
    return [{ type: "text", value: label }];
  }

  for (const node of nodesOf<MarkdownNode>(paragraph)) {
    delete node.position;
  }

  return paragraph.children;
}

/** `$$…$$` as a whole paragraph is displayed, and GitHub's $`…`$ loses its backticks. */
function refineMath(node: MarkdownNode, markdown: string): void {
  const only = node.type === "paragraph" && node.children.length === 1 && node.children[0];
  if (
    only &&
    only.type === "inlineMath" &&
    markdown.startsWith("$$", only.position?.start.offset)
  ) {
    only.data = { ...only.data, hProperties: { className: ["language-math", "math-display"] } };
  }

  if (node.type === "inlineMath" && /^`.*`$/s.test(node.value)) {
    node.data = { ...node.data, hChildren: [{ type: "text", value: node.value.slice(1, -1) }] };
  }
}

/** Markdown as a sanitised HTML tree. Throws `PastLimit` if it is nested too deeply. */
export async function parseProse(markdown: string): Promise<Root> {
  checkLineStarts(markdown);
  const markdownTree = parseMarkdown(markdown);
  const nodes = nodesOf<MarkdownNode>(markdownTree);
  for (const node of nodes) {
    refineMath(node, markdown);
  }

  const html = nodes
    .filter((node) => node.type === "html")
    .sort((first, second) => startOf(first) - startOf(second));
  keepFalseTags(html);
  checkOpenTags(html);

  let tree = unified()
    .use(remarkRehype, { allowDangerousHtml: true, clobberPrefix: "" })
    .runSync(markdownTree);
  if (html.length > 0) {
    const { default: rehypeRaw } = await import("rehype-raw");

    // Only when given the text does the HTML parser say where its elements are.
    tree = unified().use(rehypeRaw).runSync(tree, markdown);
    nodesOf<HtmlNode>(tree);
  }

  return rehypeSanitize(SCHEMA)(tree);
}

function startOf({ position }: MarkdownNode): number {
  return position?.start.offset ?? 0;
}
