import type { Reading } from "../model/reading.js";
import { STYLES, type Style } from "../syntax/style.js";
import type { Span, Token } from "../syntax/tokens.js";
import { escapeHtml } from "./escape.js";
import { type PageLinks, shownText, tokenMarkup } from "./markup.js";
import { flat } from "./pieces.js";

/** The content of one or two `pre.source` elements. */
export interface CodeHtml {
  /** Up to the end of the line on which the statement ends. */
  readonly head: string;
  /** The lines of the body after that, where there are any. A page may fold these. */
  readonly tail: string | undefined;
  readonly tailLines: number;
}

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

function groupDigits(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Gathers the HTML of one segment of a file after another. */
export class CodeWriter {
  private html = "";
  private head: string | undefined;
  private tailLines = 0;
  private foldFrom = 0;
  /** By what a token resolves to, or else by its kind. Most tokens repeat an earlier one. */
  private readonly byTarget = new Map<number, Markup>();
  private readonly byKind = new Map<string | undefined, Markup>();

  constructor(
    private readonly reading: Reading,
    private readonly links: PageLinks,
    private readonly showsLigatures: boolean,
  ) {}

  /** The first line that starts at or after the token `foldFrom` will start the tail. */
  start(foldFrom: Token | undefined): void {
    this.html = "";
    this.head = undefined;
    this.tailLines = 0;
    this.foldFrom = foldFrom ?? this.reading.tokens.count + 1;
  }

  finish(): CodeHtml {
    const { head, html, tailLines } = this;
    return head === undefined
      ? { head: html, tail: undefined, tailLines }
      : { head, tail: html, tailLines };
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

    if (spacesBefore > 1) {
      this.html += spaces(spacesBefore - 1);
    }

    this.html += spacesBefore === 0 ? markup.html : markup.afterSpace;
  }

  comment(text: string): void {
    this.html += `<span class="comment">${escapeHtml(text)}</span>`;
  }

  elision({ first, last }: Span): void {
    const notice = `… ${groupDigits(last - first + 1)} tokens of generated proof are left out …`;
    this.html += `<span class="elided">${notice}</span>`;
  }

  whiteSpace(space: string): void {
    this.html += space;
  }

  /** Starts a line, on which the next token is `before`. */
  newLine(indent: number, before: Token, afterEmptyLine: boolean): void {
    if (this.head === undefined && before >= this.foldFrom) {
      this.head = this.html;
      // HTML drops a newline that opens a `pre`, so an empty first line holds a space.
      this.html = afterEmptyLine ? " \n" : "";
      this.tailLines = 1;
    } else {
      this.html += afterEmptyLine ? "\n\n" : "\n";
      this.tailLines += this.head === undefined ? 0 : 1;
    }

    this.html += spaces(indent);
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
