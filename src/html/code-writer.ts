import type { Reading } from "../model/reading.js";
import { type Style, STYLES } from "../syntax/style.js";
import type { Comment, Span, Token } from "../syntax/tokens.js";
import { CodeLines, columnsOf, lineTag } from "./code-lines.js";
import type { CommentPiece, CommentSetter, LonePiece } from "./comments/setter.js";
import { type PageLinks, shownText, tokenMarkup } from "./markup.js";
import { flat } from "./pieces.js";

/** The markup of a token, kept for the next one that is spelled and resolved the same. */
interface Markup {
  readonly written: string;
  readonly style: Style;
  readonly html: string;
  readonly afterSpace: string;
}

const margins: string[] = [];

function spaces(count: number): string {
  return count < 256 ? (margins[count] ??= " ".repeat(count)) : " ".repeat(count);
}

const plainTags: string[] = [];

/** The columns that a line takes, from its markup. */
function columnsOfHtml(html: string): number {
  return columnsOf(html.replace(/<[^>]*>/g, "").replace(/&\w+;/g, "&"));
}

function groupDigits(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Gathers the lines of one segment of a file after another. */
export class CodeWriter {
  private lines = new CodeLines();
  private reached: Token = -1;
  /** The line being written: its white space, what follows that, and a comment that may end it. */
  private margin = "";
  private html = "";
  private held: CommentPiece | undefined;
  private hasTabs = false;
  /** The lines just before it that hold only comments. They are set together. */
  private lone: LonePiece[] = [];
  /** By what a token resolves to, or else by its kind. Most tokens repeat an earlier one. */
  private readonly byTarget = new Map<number, Markup>();
  private readonly byKind = new Map<string | undefined, Markup>();

  constructor(
    private readonly reading: Reading,
    private readonly links: PageLinks,
    private readonly comments: CommentSetter,
    private readonly showsLigatures: boolean,
  ) {}

  /** The lines written since the last call. */
  finish(): CodeLines {
    this.newLine(0, false);
    this.addLoneComments();

    const { lines } = this;
    this.lines = new CodeLines();
    this.reached = -1;
    return lines;
  }

  token(token: Token, spacesBefore: number): void {
    const { tokens, styles, targets, source } = this.reading;
    const target = targets[token] ?? 0;
    const start = tokens.starts[token] ?? 0;

    let markup = target === 0 ? this.byKind.get(tokens.kinds[token]) : this.byTarget.get(target);
    if (
      markup === undefined ||
      markup.style !== styles[token] ||
      markup.written.length !== (tokens.ends[token] ?? 0) - start ||
      !source.text.startsWith(markup.written, start) ||
      target === -token - 1
    ) {
      markup = this.markUp(token, target);
    }

    if (this.held !== undefined) {
      this.releaseComment();
    }

    this.reached = token;
    if (spacesBefore > 1) {
      this.html += spaces(spacesBefore - 1);
    }

    this.html += spacesBefore === 0 ? markup.html : markup.afterSpace;
  }

  /** `text` is the comment's, but for the white space that starts its lines. */
  comment(comment: Comment, text: string): void {
    const lines = text.split("\n");
    this.releaseComment();
    this.held = { comment, text: lines[0] ?? "" };

    for (const line of lines.slice(1)) {
      const piece = line.trimStart();
      const margin = line.slice(0, line.length - piece.length);
      this.endLine();
      this.whiteSpace(margin);
      this.held = { comment, text: piece };
    }
  }

  elision({ first, last }: Span): void {
    const notice = `… ${groupDigits(last - first + 1)} tokens of generated proof are left out …`;
    this.releaseComment();
    this.html += `<span class="elided">${notice}</span>`;
    this.reached = last;
  }

  /** White space within a line. */
  whiteSpace(space: string): void {
    if (space === "") {
      return;
    }

    this.releaseComment();
    this.hasTabs ||= space.includes("\t");
    if (this.html === "") {
      this.margin += space;
    } else {
      this.html += space;
    }
  }

  newLine(indent: number, afterEmptyLine: boolean): void {
    this.endLine();
    if (afterEmptyLine) {
      this.endLine();
    }

    this.margin = spaces(indent);
  }

  private releaseComment(): void {
    if (this.held !== undefined) {
      this.html += this.comments.html(this.held);
      this.held = undefined;
    }
  }

  private endLine(): void {
    const { margin, html, held } = this;
    if (held !== undefined && html === "") {
      this.lone.push({ comment: held.comment, text: held.text, margin });
    } else {
      this.addLoneComments();
      this.addCodeLine();
    }

    this.margin = "";
    this.html = "";
    this.held = undefined;
    this.hasTabs = false;
  }

  private addCodeLine(): void {
    const { margin, html, held, hasTabs, lines, reached } = this;
    const indent = hasTabs ? columnsOf(margin) : margin.length;

    if (held !== undefined) {
      const columns = columnsOfHtml(margin + html);
      const tag = lineTag({ indent, hasTabs, className: "remarked", columns });
      lines.add(tag + margin + html + this.comments.html(held), indent, reached);
    } else {
      const tag = hasTabs
        ? lineTag({ indent, hasTabs })
        : (plainTags[indent] ??= lineTag({ indent }));
      lines.add(tag + margin + html, indent, reached);
    }
  }

  private addLoneComments(): void {
    if (this.lone.length > 0) {
      this.comments.addLines(this.lone, this.lines);
      this.lone = [];
    }
  }

  private markUp(token: Token, target: number): Markup {
    const { reading } = this;
    const style = reading.styles[token] ?? STYLES.plain;
    const written = reading.tokens.text(token);
    const shown =
      this.showsLigatures && style === STYLES.ligature ? shownText(reading, token) : written;
    const html = tokenMarkup(reading, token, shown, this.links);
    const markup = { written, style, html, afterSpace: target < 0 ? ` ${html}` : flat(" ", html) };

    // A name that declares or binds is marked up unlike its uses.
    if (target === 0) {
      this.byKind.set(reading.tokens.kinds[token], markup);
    } else if (style !== STYLES.declared && target !== -token - 1) {
      this.byTarget.set(target, markup);
    }

    return markup;
  }
}
