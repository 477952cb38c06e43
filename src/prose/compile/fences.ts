import type { Code, Root } from "mdast";
import { PastLimit } from "./limits.js";
import { moveOffsets } from "./offsets.js";

/** The lines between the fences of a block of code, without the last line's end. */
interface Listing {
  readonly value: string;
  /** Where its opening fence stands in the text that is left. */
  readonly offset: number;
  /** How many characters are gone once this one is. */
  readonly removed: number;
}

const SHORTEST = 200;
const FENCE = /^( {0,3})(`{3,}|~{3,})(.*)$/gm;

/** Takes the code out of the long fenced blocks that start at the margin. */
function hollowed(markdown: string): { text: string; listings: Listing[] } {
  const listings: Listing[] = [];
  let text = "";
  let copied = 0;
  let opening: RegExpExecArray | undefined;

  for (const fence of markdown.matchAll(FENCE)) {
    const [, , marks = "", info = ""] = fence;
    if (opening === undefined) {
      opening = info.includes("`") ? undefined : fence;
    } else if (marks.startsWith(opening[2] ?? "") && /^[ \t]*$/.test(info)) {
      const start = opening.index + opening[0].length + 1;
      if (opening[1] === "" && fence.index - start >= SHORTEST) {
        const offset = opening.index - (copied - text.length);
        text += markdown.slice(copied, start);
        copied = fence.index;
        const value = markdown.slice(start, copied - 1);
        listings.push({ value, offset, removed: copied - text.length });
      }

      opening = undefined;
    }
  }

  return { text: text + markdown.slice(copied), listings };
}

/** What an offset in the hollowed text is in the whole. Only a block's end lies past its listing. */
function originalOffset(offset: number, listings: readonly Listing[]): number {
  let low = 0;
  let high = listings.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((listings[middle]?.offset ?? 0) < offset) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }

  return offset + (listings[low - 1]?.removed ?? 0);
}

/** Puts the listings back. False where what looked like a fence was none, as within HTML. */
function refill(tree: Root, listings: readonly Listing[]): boolean {
  const blocks = new Map<number | undefined, Code>();
  for (const node of tree.children.filter((each) => each.type === "code")) {
    blocks.set(node.position?.start.offset, node);
  }

  for (const { offset, value } of listings) {
    const block = blocks.get(offset);
    if (block?.value !== "") {
      return false;
    }

    block.value = value;
  }

  moveOffsets(tree, (offset) => originalOffset(offset, listings));
  return true;
}

/** The tree that `parse` gives, without having it read long listings a character at a time. */
export function parseAroundListings(markdown: string, parse: (text: string) => Root): Root {
  const { text, listings } = hollowed(markdown);
  if (listings.length === 0 || /[\0\r\u2028\u2029]/.test(markdown)) {
    return parse(markdown);
  }

  try {
    const tree = parse(text);
    if (refill(tree, listings)) {
      return tree;
    }
  } catch (error) {
    // Only a parse of the whole text can say whether a limit is passed, and where.
    if (!(error instanceof PastLimit)) {
      throw error;
    }
  }

  return parse(markdown);
}
