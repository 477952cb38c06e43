import type { Reading } from "../model/reading.js";
import { type Place, SourceFile } from "../syntax/source.js";
import type { Comment } from "../syntax/tokens.js";
import type { Range } from "./template.js";

/** Markdown taken out of a file, and the way back to the file's own offsets. */
export interface MarkdownText {
  readonly source: SourceFile;
  readonly text: string;
  placeOf(range: Range): Place;
}

const TAB_STOP = 4;

function columnAfter(character: string, column: number): number {
  return character === "\t" ? column + TAB_STOP - (column % TAB_STOP) : column + 1;
}

function indentationOf(line: string): number {
  return Array.from(/^[ \t]*/.exec(line)?.[0] ?? "").reduce(
    (column, character) => columnAfter(character, column),
    0,
  );
}

/** How many characters of white space make up a line's first `columns` columns. */
function marginLength(line: string, columns: number): number {
  let length = 0;
  for (let column = 0; column < columns && /[ \t]/.test(line.charAt(length)); length++) {
    column = columnAfter(line.charAt(length), column);
  }

  return length;
}

/** How much to cut from each line after the first, so that a comment's indentation is no code block. */
function marginsOf(lines: readonly string[], opensWithStar: boolean, most: number): number[] {
  const written = lines.filter((line) => line.trim() !== "");
  if (opensWithStar && written.every((line) => /^[ \t]+\*(\s|$)/.test(line))) {
    return lines.map((line) => /^[ \t]*\*? ?/.exec(line)?.[0].length ?? 0);
  }

  const common = written.reduce((least, line) => Math.min(least, indentationOf(line)), most);
  return lines.map((line) => marginLength(line, common));
}

/** The column at which an offset stands, if it is not very far into its line. */
function columnOf(source: SourceFile, offset: number): number {
  const lineStart = Math.max(source.lineStart(source.lineOf(offset)), offset - 200);
  return indentationOf(source.text.slice(lineStart, offset).replace(/[^\t]/g, " "));
}

/** A documentation comment's text, without its indentation or its margin of stars. */
export function markdownOfComment(reading: Reading, comment: Comment): MarkdownText {
  const { source } = reading;
  const { textStart, textEnd } = comment;
  const written = source.text.slice(textStart, textEnd);
  const [first = "", ...rest] = (reading.toMarkdown?.(written) ?? written).split("\n");

  // Lines further in than text that starts beside the opening mark are meant to be indented.
  const firstMargin = first.length - first.trimStart().length;
  const most = first.trim() === "" ? Infinity : columnOf(source, textStart + firstMargin);
  const margins = [firstMargin, ...marginsOf(rest, source.text[textStart - 1] === "*", most)];

  const lines: string[] = [];
  const lineStarts: number[] = [];
  let offset = textStart;
  for (const [index, line] of [first, ...rest].entries()) {
    const margin = margins[index] ?? 0;
    lines.push(line.slice(margin));
    lineStarts.push(offset + margin);
    offset += line.length + 1;
  }

  const cut = new SourceFile(source.path, lines.join("\n").trimEnd());
  const inSource = (at: number): number => {
    const line = cut.lineOf(at);
    return (lineStarts[line - 1] ?? textStart) + at - cut.lineStart(line);
  };

  return {
    source,
    text: cut.text,
    placeOf: ({ start, end }) => source.place(inSource(start), inSource(end)),
  };
}

/** The block of `key: value` lines with which files written for other site generators open. */
function frontMatterOf({ text }: SourceFile): string {
  const end = /^---[ \t]*\n[\w-]+:/.test(text) ? /\n---[ \t]*(\n|$)/.exec(text) : null;
  return end === null ? "" : text.slice(0, end.index + end[0].length);
}

export function frontMatterTitleOf(source: SourceFile): string | undefined {
  const title = /^title:(.*)$/m.exec(frontMatterOf(source))?.[1]?.trim();
  return title?.replace(/^(["'])(.*)\1$/, "$2") || undefined;
}

/** A Markdown file's text, without its front matter. */
export function markdownOfFile(source: SourceFile): MarkdownText {
  const skipped = frontMatterOf(source).length;
  return {
    source,
    text: source.text.slice(skipped),
    placeOf: ({ start, end }) => source.place(skipped + start, skipped + end),
  };
}
