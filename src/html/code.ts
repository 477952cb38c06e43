import { indentationOf } from "../layout/lines.js";
import type { Block, Reading } from "../model/reading.js";
import { type CodeSegment, countNewlines } from "../model/segments.js";
import type { Comment, Span, Token } from "../syntax/tokens.js";
import { type PageLinks, commentMarkup, commentText, shownText, tokenMarkup } from "./markup.js";
import { TokenLayout, countInline } from "./token-layout.js";

export interface CodeOptions {
  readonly width: number;
  readonly layout: "pretty" | "source";
}

/** The content of one or two `pre.source` elements. */
export interface CodeHtml {
  /** Up to the end of the line on which the statement ends. */
  readonly head: string;
  /** The lines of the body after that, where there are any. A page may fold these. */
  readonly tail: string | undefined;
  readonly tailLines: number;
}

const INDENT_PER_LEVEL = 2;

function groupDigits(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

function elision({ first, last }: Span): string {
  const notice = `… ${groupDigits(last - first + 1)} tokens of generated proof are left out …`;
  return `<span class="elided">${notice}</span>`;
}

/** Writes one file's code as HTML, a segment at a time. Only white space differs from the source. */
export class CodePrinter {
  private readonly text: string;
  private layout: TokenLayout | undefined;
  private html = "";
  private head: string | undefined;
  private tailLines = 0;
  /** The first line that starts at or after this token starts the tail. */
  private foldFrom = Infinity;

  constructor(
    private readonly reading: Reading,
    private readonly links: PageLinks,
    private readonly options: CodeOptions,
  ) {
    this.text = reading.source.text;
  }

  print(segment: CodeSegment): CodeHtml {
    const [block] = segment.blocks;
    this.html = "";
    this.head = undefined;
    this.tailLines = 0;
    this.foldFrom = (segment.blocks.length === 1 ? block?.body?.first : undefined) ?? Infinity;

    if (this.options.layout === "source" || (block && (block.isBroken || !block.layOut))) {
      this.printAsWritten(segment);
    } else {
      this.printLaidOut(segment, block);
    }

    const { head, html, tailLines } = this;
    return head === undefined
      ? { head: html, tail: undefined, tailLines }
      : { head, tail: html, tailLines };
  }

  private printAsWritten(segment: CodeSegment): void {
    const { reading, text } = this;
    const { tokens } = reading;
    const first = segment.blocks[0]?.first ?? 0;
    const last = segment.blocks.at(-1)?.last ?? -1;
    const cuts = new Map(
      segment.blocks.flatMap(({ isElided, body }) =>
        isElided && body ? [[body.first, body]] : [],
      ),
    );

    // The author's empty lines beyond the one that the page itself shows between segments.
    const keepsAll = this.options.layout === "source";
    this.html = keepsAll ? " \n".repeat(Math.max(0, segment.emptyLinesBefore - 1)) : "";
    this.html += this.marginAt(segment.start) ?? " ".repeat(INDENT_PER_LEVEL * segment.depth);

    let offset = this.copyComments(segment.above, segment.start);
    let nextComment = tokens.firstCommentFrom(first + 1);
    for (let token = first; token <= last; token++) {
      if (tokens.comments[nextComment]?.before === token) {
        offset = this.copyComments(tokens.commentsBefore(token), offset);
        nextComment = tokens.firstCommentFrom(token + 1);
      }

      this.copyWhiteSpace(text.slice(offset, tokens.start(token)), token);
      const cut = cuts.size === 0 ? undefined : cuts.get(token);
      if (cut === undefined) {
        this.html += tokenMarkup(reading, token, tokens.text(token), this.links);
      } else {
        this.html += elision(cut);
        token = cut.last;
        nextComment = tokens.firstCommentFrom(token + 1);
      }

      offset = tokens.end(token);
    }

    this.copyComments(segment.beside, offset);
  }

  private copyComments(comments: readonly Comment[], from: number): number {
    let offset = from;
    for (const comment of comments) {
      this.copyWhiteSpace(this.text.slice(offset, comment.start), comment.before);
      this.html += commentMarkup(commentText(this.reading, comment));
      offset = comment.end;
    }

    return offset;
  }

  private copyWhiteSpace(space: string, before: Token): void {
    const lineEnd = space.lastIndexOf("\n");
    if (lineEnd < 0) {
      this.html += space;
    } else {
      this.html += space.slice(0, lineEnd);
      this.newLine(0, before, false);
      this.html += space.slice(lineEnd + 1);
    }
  }

  private printLaidOut(segment: CodeSegment, block: Block | undefined): void {
    const indent = Math.min(INDENT_PER_LEVEL * segment.depth, this.options.width >> 1);
    this.html = " ".repeat(indent);

    if (block === undefined) {
      this.placeComments(segment.above, undefined, indent);
      return;
    }

    const { tokens } = this.reading;
    if (segment.above.length > 0) {
      const end = this.placeComments(segment.above, undefined, indent);
      this.separate(end, tokens.start(block.first), indent, -1);
    }

    const cut = block.isElided ? block.body : undefined;
    this.placeTokens(block, cut === undefined ? block.last : cut.first - 1, indent);
    if (cut !== undefined) {
      this.newLine(indent + INDENT_PER_LEVEL, -1, false);
      this.html += elision(cut);
      for (let token = cut.last + 1; token <= block.last; token++) {
        this.html += ` ${tokenMarkup(this.reading, token, tokens.text(token), this.links)}`;
      }
    }

    this.placeComments(segment.beside, tokens.end(block.last), indent);
  }

  private placeTokens(block: Block, last: Token, indent: number): void {
    const { reading, links, text } = this;
    const { tokens } = reading;
    this.layout ??= new TokenLayout(reading, this.options.width);
    const spacing = this.layout.spacingOf(block, last, indent);
    let commented = tokens.comments[tokens.firstCommentFrom(block.first + 1)]?.before;

    for (let token = block.first; token <= last; token++) {
      const before = spacing[token - block.first] ?? 0;
      if (token === commented) {
        this.placeGapWithComments(token, before);
        commented = tokens.comments[tokens.firstCommentFrom(token + 1)]?.before;
      } else if (before < 0) {
        const hadEmptyLine = countNewlines(text, tokens.end(token - 1), tokens.start(token)) > 1;
        this.newLine(indentationOf(before), token, hadEmptyLine);
      } else if (before > 0) {
        this.html += before === 1 ? " " : " ".repeat(before);
      }

      this.html += tokenMarkup(reading, token, shownText(reading, token), links);
    }
  }

  private placeGapWithComments(token: Token, before: number): void {
    const { tokens } = this.reading;
    const comments = tokens.commentsBefore(token);
    const apart = comments.length - countInline(this.text, comments, tokens.start(token));
    const inline = comments.slice(apart);

    if (before < 0) {
      const indent = indentationOf(before);
      const end = this.placeComments(comments.slice(0, apart), tokens.end(token - 1), indent);
      const next = inline[0]?.start ?? tokens.start(token);
      this.newLine(indent, token, countNewlines(this.text, end, next) > 1);
    } else {
      this.html += " ".repeat(Math.max(before, 1));
    }

    for (const comment of inline) {
      this.html += `${commentMarkup(commentText(this.reading, comment))} `;
    }
  }

  /** Each comment keeps its line: beside what ends at `from`, or on its own. Returns their end. */
  private placeComments(
    comments: readonly Comment[],
    from: number | undefined,
    indent: number,
  ): number {
    let end = from;
    for (const comment of comments) {
      if (end !== undefined) {
        this.separate(end, comment.start, indent, comment.before);
      }

      this.html += commentMarkup(this.shifted(comment, indent));
      end = comment.end;
    }

    return end ?? 0;
  }

  private separate(end: number, start: number, indent: number, before: Token): void {
    const newlines = countNewlines(this.text, end, start);
    if (newlines === 0) {
      this.html += " ";
    } else {
      this.newLine(indent, before, newlines > 1);
    }
  }

  /** A comment of several lines that starts its own line moves as a whole, to keep its shape. */
  private shifted(comment: Comment, indent: number): string {
    const written = commentText(this.reading, comment).trimEnd();
    const margin = written.includes("\n") ? this.marginAt(comment.start) : undefined;
    if (margin === undefined) {
      return written;
    }

    const [opening = "", ...lines] = written.split("\n");
    if (!lines.every((line) => line.startsWith(margin) || line.trim() === "")) {
      return written;
    }

    const moved = lines.map(
      (line) => line.trim() && " ".repeat(indent) + line.slice(margin.length),
    );
    return [opening, ...moved].join("\n");
  }

  /** The white space before an offset, if nothing else stands before it on its line. */
  private marginAt(offset: number): string | undefined {
    let start = offset;
    while (this.text[start - 1] === " " || this.text[start - 1] === "\t") {
      start--;
    }

    return start === 0 || this.text[start - 1] === "\n"
      ? this.text.slice(start, offset)
      : undefined;
  }

  private newLine(indent: number, before: Token, afterEmptyLine: boolean): void {
    if (this.head === undefined && before >= this.foldFrom) {
      this.head = this.html;
      // HTML drops a newline that opens a `pre`, so an empty first line holds a space.
      this.html = afterEmptyLine ? " \n" : "";
      this.tailLines = 1;
    } else {
      this.html += afterEmptyLine ? "\n\n" : "\n";
      this.tailLines += this.head === undefined ? 0 : 1;
    }

    this.html += " ".repeat(indent);
  }
}
