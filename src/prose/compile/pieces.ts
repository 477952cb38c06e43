import type { Nodes, Root, RootContent } from "mdast";
import type { Construct, Extension } from "micromark-util-types";
import { LIMITS } from "../../syntax/limits.js";
import { PastLimit, nodesOf } from "./limits.js";
import { moveOffsets, startOf } from "./offsets.js";

type Parse = (text: string, extension?: Extension) => Root;

/** A piece that ends within its first block is tried again at twice the length. */
const FIRST_LINES = LIMITS.markdownBlockLines / 8;

/** These are quick to read, however long they are. */
const PLAIN_BLOCK = /^(code|html)$/;

function afterLines(text: string, start: number, lines: number): number {
  let end = start;
  for (let line = 0; line < lines && end < text.length; line++) {
    end = text.indexOf("\n", end) + 1 || text.length;
  }

  return end;
}

function lineStartOf(node: Nodes, text: string): number {
  return text.lastIndexOf("\n", startOf(node) - 1) + 1;
}

/** The last block that owes nothing to those before it: one after an empty line or a heading. */
function lastFreshStart(blocks: readonly RootContent[], text: string): number {
  return blocks.findLastIndex((block, index) => {
    const before = blocks[index - 1];
    const between = text.slice(before?.position?.end.offset, startOf(block));
    return before !== undefined && (before.type === "heading" || /\n[ \t]*\n/.test(between));
  });
}

/** The whole blocks that the text starts with, and how much of it they take. */
function firstPiece(rest: string, parse: Parse): { blocks: RootContent[]; length: number } {
  for (let lines = FIRST_LINES; ; lines *= 2) {
    const text = rest.slice(0, afterLines(rest, 0, lines));
    const blocks = parse(text).children;
    if (text.length === rest.length) {
      return { blocks, length: text.length };
    }

    const fresh = lastFreshStart(blocks, text);
    const next = blocks[fresh];
    if (next !== undefined) {
      return { blocks: blocks.slice(0, fresh), length: lineStartOf(next, text) };
    }

    const costly = blocks.find(({ type }) => !PLAIN_BLOCK.test(type));
    if (costly !== undefined && lines >= LIMITS.markdownBlockLines) {
      const message = `this Markdown goes on for more than ${LIMITS.markdownBlockLines} lines in one block, or without an empty line, which is the limit`;
      throw new PastLimit(message, startOf(costly));
    }
  }
}

function blocksOf(markdown: string, parse: Parse): { children: RootContent[]; pieces: number } {
  const pieces: RootContent[][] = [];
  for (let start = 0; start < markdown.length;) {
    try {
      const { blocks, length } = firstPiece(markdown.slice(start), parse);
      if (start > 0) {
        moveOffsets({ type: "root", children: blocks }, (offset) => start + offset);
      }

      pieces.push(blocks);
      start += length;
    } catch (error) {
      throw error instanceof PastLimit ? new PastLimit(error.message, start + error.offset) : error;
    }
  }

  return { children: pieces.flat(), pieces: pieces.length };
}

/** Tells the parser of a piece which links and footnotes the whole text defines. */
function definitionsIn(tree: Root): Extension | undefined {
  const nodes = nodesOf<Nodes>(tree);
  const labels = (type: "definition" | "footnoteDefinition"): string[] =>
    nodes.flatMap((node) => (node.type === type ? node.identifier.toUpperCase() : []));
  const known = { defined: labels("definition"), gfmFootnotes: labels("footnoteDefinition") };

  const construct: Construct = {
    name: "knownDefinitions",
    tokenize(_effects, _ok, nok) {
      Object.assign(this.parser, known);
      return nok;
    },
  };

  const text = { ["[".charCodeAt(0)]: construct, ["]".charCodeAt(0)]: construct };
  return known.defined.length + known.gfmFootnotes.length === 0 ? undefined : { text };
}

/**
 * The tree that `parse` gives, a few hundred lines at a time. The parser goes over all that it has
 * read at the end of each list, quote and underlined heading, which takes quadratic time.
 */
export function parseInPieces(markdown: string, parse: Parse): Root {
  const { children, pieces } = blocksOf(markdown, parse);
  const tree: Root = { type: "root", children };
  const definitions = pieces > 1 ? definitionsIn(tree) : undefined;

  return definitions === undefined
    ? tree
    : { type: "root", children: blocksOf(markdown, (text) => parse(text, definitions)).children };
}
