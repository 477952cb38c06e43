import type { StateBlock, StateInline } from "markdown-it";
import type { Budget } from "../limits.js";
import type { Footnotes } from "./footnotes.js";

declare module "markdown-it" {
  /** What the rules share while one text is read. */
  interface Env {
    readonly budget: Budget;
    readonly footnotes: Footnotes;
  }
}

/** Reads a construct within a paragraph, if one starts here. A trial only moves past it. */
export type InlineRule = (state: StateInline, isTrial: boolean) => boolean;

/** Reads a block, if one starts at `line`. A trial only tells whether one does. */
export type BlockRule = (
  state: StateBlock,
  line: number,
  endLine: number,
  isTrial: boolean,
) => boolean;

/** The match of a sticky pattern where the parser stands, unless it ends past a link's text. */
export function matchHere(pattern: RegExp, state: StateInline): RegExpExecArray | undefined {
  pattern.lastIndex = state.pos;
  const match = pattern.exec(state.src);
  return match !== null && pattern.lastIndex <= state.posMax ? match : undefined;
}

/** Where a line's own text starts, after its indentation and the marks of quotes and lists. */
export function textStartOf(state: StateBlock, line: number): number {
  return (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
}

export function textOfLine(state: StateBlock, line: number): string {
  return state.src.slice(textStartOf(state, line), state.eMarks[line]);
}

/** How far a line is indented within its list item or quote. Below zero, it is outside that. */
export function indentationOf(state: StateBlock, line: number): number {
  return (state.sCount[line] ?? 0) - state.blkIndent;
}

/** A line that is indented so far is code, or goes on with a paragraph. */
export const CODE_INDENTATION = 4;
