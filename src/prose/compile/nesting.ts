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

/** Refuses a line that opens too many quotes or lists, before the parser spends time on it. */
export function checkLineStarts(markdown: string): void {
  const offset = markdown.search(DEEP_LINE);
  if (offset >= 0) {
    throw tooDeep(offset);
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
        const message = `this paragraph has more than ${LIMITS.markdownMarks} brackets and marks of emphasis, which is the limit`;
        throw new PastLimit(message, this.now().offset);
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
