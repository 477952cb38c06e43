import type { Nodes } from "mdast";
import type { Construct, Extension, TokenizeContext } from "micromark-util-types";
import { LIMITS } from "../../syntax/limits.js";

/** Markdown that would take the parser too long, or too deep into the stack. */
export class PastLimit extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export function tooDeep(offset: number): PastLimit {
  const message = `this Markdown is nested more than ${LIMITS.markdownNesting} deep, which is the limit`;
  return new PastLimit(message, offset);
}

const CONTAINER = String.raw`[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t]|\[\^[^\s\]]{1,999}\]:)`;
const DEEP_LINE = new RegExp(`^(?:${CONTAINER}){${LIMITS.markdownNesting + 1}}`, "m");

/** What may end a bare address. From each such mark, the parser looks ahead over all the others. */
const TRAILING_MARK = String.raw`[!"')*,.:;?_~\]]|&[a-z]{1,40};`;
const TRAILING_MARKS = new RegExp(`(?:${TRAILING_MARK}){20,${LIMITS.markdownMarks + 1}}`, "gi");

function tooManyMarks(offset: number): PastLimit {
  const message = `this paragraph has more than ${LIMITS.markdownMarks} brackets and marks of emphasis, which is the limit`;
  return new PastLimit(message, offset);
}

/** Refuses what can be seen to be past a limit, before the parser spends time on it. */
export function checkText(markdown: string): void {
  if (markdown.length > LIMITS.markdownLength) {
    const message = `this Markdown is longer than ${LIMITS.markdownLength} characters, which is the limit`;
    throw new PastLimit(message, 0);
  }

  const offset = markdown.search(DEEP_LINE);
  if (offset >= 0) {
    throw tooDeep(offset);
  }

  for (const { 0: marks, index } of markdown.matchAll(TRAILING_MARKS)) {
    if (marks.length > LIMITS.markdownMarks) {
      throw tooManyMarks(index);
    }
  }
}

/** Each row of a table gets the cells of its heading, so a short text can make very many. */
export function checkCells(nodes: readonly Nodes[]): void {
  let cells = 0;
  for (const { children, align, position } of nodes.filter((node) => node.type === "table")) {
    cells += children.length * (align?.length ?? 1);
    if (cells > LIMITS.markdownCells) {
      const message = `the tables of this Markdown have more than ${LIMITS.markdownCells} cells, which is the limit`;
      throw new PastLimit(message, position?.start.offset ?? 0);
    }
  }
}

/** Counts the marks in each paragraph, because pairing them up takes quadratic time. */
export function markCounter(): Extension {
  const counts = new WeakMap<TokenizeContext["events"], number>();
  const construct: Construct = {
    name: "markCounter",
    tokenize(_effects, _ok, nok) {
      const count = (counts.get(this.events) ?? 0) + 1;
      counts.set(this.events, count);
      if (count > LIMITS.markdownMarks) {
        throw tooManyMarks(this.now().offset);
      }

      return nok;
    },
  };

  const codes = Array.from("*_~[]<`", (mark) => mark.charCodeAt(0));
  return { text: Object.fromEntries(codes.map((code) => [code, construct])) };
}

export interface TreeNode<Child> {
  readonly type: string;
  readonly children?: readonly Child[];
  readonly position?: { readonly start: { readonly offset?: number | undefined } } | undefined;
}

/** A tree's nodes, level by level. It refuses a tree too deep for the passes that recurse. */
export function nodesOf<Node extends TreeNode<Node>>(root: Node): Node[] {
  const levels: Node[][] = [];
  for (let level = [root]; level.length > 0; level = level.flatMap((node) => node.children ?? [])) {
    if (levels.length > LIMITS.markdownNesting) {
      throw tooDeep(level[0]?.position?.start.offset ?? 0);
    }

    levels.push(level);
  }

  return levels.flat();
}
