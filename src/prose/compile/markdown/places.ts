import type { Element } from "hast";
import { SourceFile } from "../../../syntax/source.js";
import type { InlineRule } from "./rules.js";

export type Position = NonNullable<Element["position"]>;

/** From an offset in a block's content to the one in the Markdown. */
export type Locate = (offset: number) => number;

/** Only offsets are ever read, but the libraries drop a position that has no line and column. */
export function positionOf(start: number, end: number): Position {
  return { start: { line: 1, column: 1, offset: start }, end: { line: 1, column: 1, offset: end } };
}

/** markdown-it places only blocks. This puts into `map` the offsets of what a rule has read. */
export function placed(rule: InlineRule): InlineRule {
  return (state, isTrial) => {
    const start = state.pos;
    const first = state.tokens.length + (state.pending === "" ? 0 : 1);
    if (!rule(state, isTrial)) {
      return false;
    }

    const token = state.tokens[first];
    if (token !== undefined) {
      token.map = [start, state.pos];
    }

    return true;
  };
}

/** Finds the content of blocks in the Markdown, from which the parser has cut margins and marks. */
export class Places {
  private readonly source: SourceFile;
  private lastCell = { line: -1, end: 0 };

  constructor(markdown: string) {
    this.source = new SourceFile("", markdown);
  }

  /** Lines count from 0, as markdown-it's do. */
  lineStart(line: number): number {
    return this.source.lineStart(line + 1);
  }

  /** A block that starts with `opening`, after the marks of the quotes and lists around it. */
  ofBlock([firstLine, endLine]: readonly [number, number], opening: string): Position {
    const start = this.ofLines(opening, firstLine)(0);
    const lineEnd = this.source.text.indexOf("\n", this.lineStart(endLine - 1));
    return positionOf(start, lineEnd < 0 ? this.source.text.length : lineEnd);
  }

  /** Each line of the content is the end of a line of the Markdown, apart from white space. */
  ofLines(content: string, firstLine: number): Locate {
    const cut = new SourceFile("", content);
    const shifts: number[] = [];

    return (offset) => {
      const line = cut.lineOf(offset);
      shifts[line] ??= this.shiftOf(cut, line, firstLine + line - 1);
      return offset + shifts[line];
    };
  }

  /** Must be asked for each cell of a row in turn. A bar in a cell had a backslash before it. */
  ofCell(content: string, line: number): Locate {
    const written = content.replaceAll("|", "\\|");
    const from = this.lastCell.line === line ? this.lastCell.end : this.lineStart(line);
    const start = this.find(written, from);
    this.lastCell = { line, end: start + written.length };

    // With line ends for its bars, the number of an offset's line tells how many stand before it.
    const bars = new SourceFile("", content.replaceAll("|", "\n"));
    return (offset) => start + offset + bars.lineOf(offset) - 1;
  }

  private shiftOf(cut: SourceFile, line: number, lineInMarkdown: number): number {
    const content = cut.lineText(line);
    const margin = content.length - content.trimStart().length;
    return this.find(content.trim(), this.lineStart(lineInMarkdown)) - margin - cut.lineStart(line);
  }

  private find(written: string, from: number): number {
    return Math.max(from, this.source.text.indexOf(written, from));
  }
}
