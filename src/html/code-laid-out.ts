import { indentationOf } from "../layout/lines.js";
import type { Block, Reading } from "../model/reading.js";
import { type CodeSegment, countNewlines } from "../model/segments.js";
import type { Comment, Token, Tokens } from "../syntax/tokens.js";
import type { CodeWriter } from "./code-writer.js";
import { paddingOfComments } from "./comment-columns.js";
import { countInline, TokenLayout } from "./token-layout.js";

/** Writes segments with the lines that their box rules give, and puts their comments back in. */
export class LaidOutCode {
  private readonly layout: TokenLayout;
  private readonly tokens: Tokens;
  private readonly text: string;
  private padding = new Map<Comment, number>();

  constructor(
    reading: Reading,
    private readonly writer: CodeWriter,
    private readonly width: number,
  ) {
    this.layout = new TokenLayout(reading, width);
    this.tokens = reading.tokens;
    this.text = reading.source.text;
  }

  write({ blocks: [block], above, beside }: CodeSegment, indent: number): void {
    const { tokens, writer } = this;
    writer.whiteSpace(" ".repeat(indent));

    const aboveEnd = this.placeComments(above, undefined, indent);
    if (block === undefined) {
      return;
    }

    if (aboveEnd !== undefined) {
      this.separate(aboveEnd, tokens.start(block.first), indent);
    }

    const cut = block.isElided ? block.body : undefined;
    this.placeTokens(block, cut === undefined ? block.last : cut.first - 1, indent);
    if (cut !== undefined) {
      writer.newLine(indent + 2, false);
      writer.elision(cut);
      for (let token = cut.last + 1; token <= block.last; token++) {
        writer.token(token, 1);
      }
    }

    this.placeComments(beside, tokens.end(block.last), indent);
  }

  private placeTokens(block: Block, last: Token, indent: number): void {
    const { tokens, writer, text } = this;
    const { first } = block;
    const spacing = this.layout.spacingOf(block, last, indent);
    let commented = tokens.nextCommented(first + 1);
    if (commented >= 0 && commented <= last) {
      const { widths } = this.layout;
      this.padding = paddingOfComments(
        tokens,
        { first, last, spacing, widths, indent },
        this.width,
      );
    }

    for (let token = first; token <= last; token++) {
      let before = spacing[token - first] ?? 0;
      if (token === commented) {
        this.placeGapWithComments(token, before);
        commented = tokens.nextCommented(token + 1);
        before = 0;
      } else if (before < 0) {
        const hadEmptyLine = countNewlines(text, tokens.end(token - 1), tokens.start(token)) > 1;
        writer.newLine(indentationOf(before), hadEmptyLine);
        before = 0;
      }

      writer.token(token, before);
    }
  }

  private placeGapWithComments(token: Token, before: number): void {
    const { tokens, writer, text } = this;
    const comments = tokens.commentsBefore(token);
    const apart = comments.length - countInline(text, comments, tokens.start(token));
    const inline = comments.slice(apart);

    if (before < 0) {
      const indent = indentationOf(before);
      const previousEnd = tokens.end(token - 1);
      const end = this.placeComments(comments.slice(0, apart), previousEnd, indent) ?? previousEnd;
      const next = inline[0]?.start ?? tokens.start(token);
      writer.newLine(indent, countNewlines(text, end, next) > 1);
    } else {
      writer.whiteSpace(" ");
    }

    for (const comment of inline) {
      writer.comment(comment, text.slice(comment.start, comment.end));
      writer.whiteSpace(" ");
    }
  }

  /** Each comment keeps its line: beside what ends at `from`, or on its own. Returns their end. */
  private placeComments(
    comments: readonly Comment[],
    from: number | undefined,
    indent: number,
  ): number | undefined {
    let end = from;
    for (const comment of comments) {
      if (end !== undefined) {
        this.separate(end, comment.start, indent);
        this.writer.whiteSpace(" ".repeat(this.padding.get(comment) ?? 0));
      }

      this.writer.comment(comment, this.shifted(comment, indent));
      end = comment.end;
    }

    return end;
  }

  private separate(end: number, start: number, indent: number): void {
    const newlines = countNewlines(this.text, end, start);
    if (newlines === 0) {
      this.writer.whiteSpace(" ");
    } else {
      this.writer.newLine(indent, newlines > 1);
    }
  }

  /** A comment of several lines that starts its own line moves as a whole, to keep its shape. */
  private shifted({ start, end }: Comment, indent: number): string {
    const written = this.text.slice(start, end).trimEnd();
    const margin = written.includes("\n") ? this.tokens.source.marginAt(start) : undefined;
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
}
