import type { Nodes } from "mdast";
import type { ConstructRecord, Extension } from "micromark-util-types";
import type { Data } from "unified";

const ADDRESS = /@|www\.|https?:\/\//i;

function withoutEmail(extension: Extension): Extension {
  const text: ConstructRecord = {};
  for (const [code, constructs = []] of Object.entries(extension.text ?? {})) {
    const kept = [constructs].flat().filter(({ name }) => name !== "emailAutolink");
    if (kept.length > 0) {
      text[code] = kept;
    }
  }

  return { ...extension, text };
}

function hasBareAddress(node: Nodes): boolean {
  return node.type === "text"
    ? ADDRESS.test(node.value)
    : node.type !== "link" && "children" in node && node.children.some(hasBareAddress);
}

/**
 * To make links of bare addresses, GitHub's syntax stops at each word to try for an e-mail address,
 * and later searches the tree once for each kind of address. This spares a text that has none.
 */
export function seekAddressesOnlyIfPresent(data: Data, markdown: string): void {
  if (!markdown.includes("@")) {
    data.micromarkExtensions = data.micromarkExtensions?.map(withoutEmail);
  }

  for (const extension of data.fromMarkdownExtensions?.flat() ?? []) {
    if (extension.enter?.literalAutolink !== undefined) {
      extension.transforms = extension.transforms?.map(
        (search) => (tree) => (hasBareAddress(tree) ? search(tree) : tree),
      );
    }
  }
}
