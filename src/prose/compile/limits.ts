import type { Element, Root } from "hast";
import { LIMITS } from "../../syntax/limits.js";

/** Markdown that would take the parser too long, or too deep into the stack. */
export class PastLimit extends Error {
  constructor(
    what: string,
    readonly offset: number,
  ) {
    super(`${what}, which is the limit`);
  }
}

export function tooDeep(offset: number): PastLimit {
  return new PastLimit(`this Markdown is nested more than ${LIMITS.markdownNesting} deep`, offset);
}

export function checkLength(markdown: string): void {
  if (markdown.length > LIMITS.markdownLength) {
    throw new PastLimit(`this Markdown is longer than ${LIMITS.markdownLength} characters`, 0);
  }
}

/** Refuses a tree that is too deep for the passes that recurse. */
export function checkDepth(parent: Root | Element, depth = 0, around = 0): void {
  const offset = parent.position?.start.offset ?? around;
  if (depth > LIMITS.markdownNesting) {
    throw tooDeep(offset);
  }

  for (const child of parent.children) {
    if (child.type === "element") {
      checkDepth(child, depth + 1, offset);
    }
  }
}

const CHARACTERS_IN_STEP = 20;

/** What one text may still cost. A short one can be written so that it costs very much. */
export class Budget {
  /** Where the parser is, as nearly as is known. */
  offset = 0;
  private steps = 0;
  private cells = 0;

  /** A step is about the work of reading one line, or one mark within a line. */
  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > LIMITS.markdownSteps) {
      const what = `this Markdown takes more than ${LIMITS.markdownSteps} steps to read`;
      throw new PastLimit(what, this.offset);
    }
  }

  /** For text that is looked at or written once more. */
  spendOn(text: string): void {
    this.spend(text.length / CHARACTERS_IN_STEP);
  }

  /** Each row of a table gets as many cells as its heading has. */
  addCell(): void {
    this.cells++;
    if (this.cells > LIMITS.markdownCells) {
      const what = `the tables of this Markdown have more than ${LIMITS.markdownCells} cells`;
      throw new PastLimit(what, this.offset);
    }
  }
}
