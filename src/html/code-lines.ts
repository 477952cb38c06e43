import { displayWidth } from "../layout/width.js";
import { countLeading } from "../syntax/bisect.js";
import type { Token } from "../syntax/tokens.js";
import { flat } from "./pieces.js";

/** In columns: how far the rest of a line that wraps stands right of its start, as in `code.css`. */
const HANG = 3;
const TAB = 8;

/**
 * Some code, a line at a time. Each line is an element that knows its own indentation, which is
 * what lets the browser wrap it with a hanging indent.
 */
export class CodeLines {
  /** Each without its end. A line that goes on in the element of the one before is empty. */
  private readonly lines: string[] = [];
  /** For each line, the last token that is on it or before it. */
  private readonly reached: Token[] = [];
  private readonly indents: number[] = [];

  get count(): number {
    return this.lines.length;
  }

  add(html: string, indent: number, reached: Token): void {
    this.lines.push(html);
    this.indents.push(indent);
    this.reached.push(reached);
  }

  indentOf(line: number): number {
    return this.indents[line] ?? 0;
  }

  lastTokenOf(line: number): Token {
    return this.reached[line] ?? -1;
  }

  lineOf(token: Token): number {
    return countLeading(this.reached, (reached) => reached < token);
  }

  /** The lines from `start` up to `end`, as one `pre.source`, or nothing if there are none. */
  html(start = 0, end = this.count): string {
    let html = "";
    let last = "";
    for (let index = start; index < end; index++) {
      const line = this.lines[index] ?? "";
      if (line !== "") {
        html += last === "" ? line : `\n</span>${line}`;
        last = line;
      }
    }

    // An element without so much as a newline would take no room.
    return last && `<pre class="source">${html}${last === EMPTY_LINE ? "\n" : ""}</span></pre>`;
  }
}

/** The columns that a text takes from the start of a line. */
export function columnsOf(text: string): number {
  if (!text.includes("\t")) {
    return displayWidth(text);
  }

  const [first = "", ...rest] = text.split("\t");
  return rest.reduce(
    (column, part) => column - (column % TAB) + TAB + displayWidth(part),
    displayWidth(first),
  );
}

export interface LineStyle {
  readonly indent: number;
  readonly hang?: number | undefined;
  readonly hasTabs?: boolean | undefined;
  readonly className?: string | undefined;
  /** A length in columns, whose meaning goes with the class. */
  readonly columns?: number | undefined;
  readonly id?: string | undefined;
}

/** A line's opening tag. `id` must be escaped. */
export function lineTag({
  indent,
  hang = HANG,
  hasTabs,
  className,
  columns,
  id,
}: LineStyle): string {
  // Tab stops are counted from where the line's rest would start.
  const shownHang = hasTabs ? TAB - (indent % TAB) : hang;
  const style =
    (indent > 0 ? `;--i:${indent}` : "") +
    (shownHang === HANG ? "" : `;--h:${shownHang}`) +
    (columns === undefined ? "" : `;--c:${columns}`);

  return flat(
    "<span",
    className === undefined ? "" : ` class="${className}"`,
    id === undefined ? "" : ` id="${id}"`,
    style === "" ? ">" : ` style="${style.slice(1)}">`,
  );
}

export const EMPTY_LINE = lineTag({ indent: 0 });
