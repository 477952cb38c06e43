import type { Place, SourceFile } from "./source.js";
import type { Style } from "./style.js";

/** A token is its index in the file's `Tokens`, so that none costs an allocation. */
export type Token = number;

/** The tokens from `first` to `last`, both included. Every syntax node is one. */
export interface Span {
  readonly first: Token;
  readonly last: Token;
}

export interface Comment {
  /**
   * A `line` comment runs to the end of its line. A `documentation` comment between two blocks
   * becomes prose, and inside one stays in the code. `metadata` is shown by other means.
   */
  readonly kind: "line" | "block" | "documentation" | "metadata";
  readonly start: number;
  readonly end: number;
  /** The offsets of its text, without the delimiters. */
  readonly textStart: number;
  readonly textEnd: number;
  /** The token after it, which is `Tokens.count` at the end of the file. */
  readonly before: Token;
}

/**
 * The tokens and comments of one file. A lexer must put every character that is not white space
 * into one or the other: a page is made of these and nothing else.
 */
export class Tokens<Kind extends string = string> {
  count = 0;
  readonly kinds: Kind[] = [];
  readonly comments: Comment[] = [];
  starts: Int32Array;
  ends: Int32Array;
  styles: Uint8Array;

  constructor(readonly source: SourceFile) {
    const capacity = (source.text.length >> 2) + 16;
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.styles = new Uint8Array(capacity);
  }

  push(kind: Kind, start: number, end: number, style: Style): void {
    const token = this.count++;
    if (token === this.starts.length) {
      this.grow();
    }

    this.kinds.push(kind);
    this.starts[token] = start;
    this.ends[token] = end;
    this.styles[token] = style;
  }

  pushComment(
    kind: Comment["kind"],
    start: number,
    end: number,
    textStart: number,
    textEnd: number,
  ): void {
    this.comments.push({ kind, start, end, textStart, textEnd, before: this.count });
  }

  /** Where a token starts. Past the last token, the end of the file. */
  start(token: Token): number {
    return token < this.count ? (this.starts[token] ?? 0) : this.source.text.length;
  }

  end(token: Token): number {
    return token < this.count ? (this.ends[token] ?? 0) : this.source.text.length;
  }

  text(token: Token): string {
    return this.source.text.slice(this.start(token), this.end(token));
  }

  place(first: Token, last: Token = first): Place {
    return this.source.place(this.start(first), this.end(last));
  }

  /** The first token that ends after an offset. */
  at(offset: number): Token {
    let low = 0;
    let high = this.count;

    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.end(middle) <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }

    return low;
  }

  /** Whether white space or a comment stands between this token and the one before. */
  isSpaced(token: Token): boolean {
    return token > 0 && this.start(token) > this.end(token - 1);
  }

  /** Whether no other token stands before this one on its line. */
  startsLine(token: Token): boolean {
    return (
      token === 0 || this.source.text.slice(this.end(token - 1), this.start(token)).includes("\n")
    );
  }

  /** The index in `comments` of the first one that stands before `token` or later. */
  firstCommentFrom(token: Token): number {
    let low = 0;
    let high = this.comments.length;

    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.comments[middle]?.before ?? 0) < token) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }

    return low;
  }

  /** The first token from `token` on that has a comment before it, or -1. */
  nextCommented(token: Token): Token {
    return this.comments[this.firstCommentFrom(token)]?.before ?? -1;
  }

  /** The comments between this token and the one before. */
  commentsBefore(token: Token): Comment[] {
    return this.comments.slice(this.firstCommentFrom(token), this.firstCommentFrom(token + 1));
  }

  private grow(): void {
    const { starts, ends, styles } = this;
    this.starts = new Int32Array(2 * starts.length);
    this.ends = new Int32Array(2 * starts.length);
    this.styles = new Uint8Array(2 * starts.length);

    this.starts.set(starts);
    this.ends.set(ends);
    this.styles.set(styles);
  }
}
