import type { Nodes as HtmlNode, Root } from "hast";
import type { Nodes as MarkdownNode, PhrasingContent, Root as MarkdownRoot } from "mdast";
import type { Extension } from "micromark-util-types";
import rehypeSanitize from "rehype-sanitize";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { seekAddressesOnlyIfPresent } from "./addresses.js";
import { displaySyntax } from "./display-syntax.js";
import { dollarSyntax } from "./dollar-syntax.js";
import { parseAroundListings } from "./fences.js";
import { nameNodes, nameSyntax } from "./name-syntax.js";
import { checkCells, checkText, markCounter, nodesOf } from "./limits.js";
import { startOf } from "./offsets.js";
import { parseInPieces } from "./pieces.js";
import { withPlainTags } from "./plain-tags.js";
import { SCHEMA, checkOpenTags, keepFalseTags } from "./raw-html.js";

function parseMarkdown(markdown: string, extension: Extension = {}): MarkdownRoot {
  const processor = unified().use(remarkParse).use(remarkGfm).use(remarkMath);

  // Of two constructs that start with the same character, the one added later is tried first.
  processor.use(function sigdocSyntax() {
    const data = this.data();
    seekAddressesOnlyIfPresent(data, markdown);
    data.micromarkExtensions?.push(
      nameSyntax(markdown),
      dollarSyntax(markdown),
      displaySyntax(markdown),
      markCounter(),
      extension,
    );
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

async function withAnyHtml(tree: Root, markdown: string): Promise<Root> {
  const { default: rehypeRaw } = await import("rehype-raw");

  // Only when given the text does the HTML parser say where its elements are.
  return unified().use(rehypeRaw).runSync(tree, markdown);
}

/**
 * Markdown as a sanitised HTML tree. Throws `PastLimit` if it is too large or too deep.
 * The short cuts change nothing but the time, which is tested by leaving them out.
 */
export async function parseProse(markdown: string, takesShortCuts = true): Promise<Root> {
  checkText(markdown);
  const markdownTree = takesShortCuts
    ? parseAroundListings(markdown, (text) => parseInPieces(text, parseMarkdown))
    : parseMarkdown(markdown);
  const nodes = nodesOf<MarkdownNode>(markdownTree);
  checkCells(nodes);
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
    tree = (takesShortCuts && withPlainTags(tree)) || (await withAnyHtml(tree, markdown));
    nodesOf<HtmlNode>(tree);
  }

  return rehypeSanitize(SCHEMA)(tree);
}
