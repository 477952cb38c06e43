import type { Diagnostic } from "../../syntax/diagnostic.js";
import type { SourceFile } from "../../syntax/source.js";
import { type Style, STYLES } from "../../syntax/style.js";
import { type Comment, Tokens } from "../../syntax/tokens.js";

export function isSpace(code: number): boolean {
  return code < 128
    ? code === 32 || (code >= 9 && code <= 13)
    : /\s/.test(String.fromCharCode(code));
}

/** Finds the kinds that are spelt as they are named. */
export function bySpelling<Kind extends string>(kinds: readonly Kind[]): ReadonlyMap<string, Kind> {
  return new Map(kinds.map((kind) => [kind, kind]));
}

/** What the two lexers have in common: the cursor, and all that runs up to a closing delimiter. */
export class Scanner<Kind extends string> {
  readonly text: string;
  readonly tokens: Tokens<Kind | "invalid">;
  position = 0;
  private readonly faults: Diagnostic[] = [];

  constructor(private readonly source: SourceFile) {
    this.text = source.text;
    this.tokens = new Tokens(source);
  }

  /** Moves to the next character that is not white space, and says whether there is one. */
  skipSpace(): boolean {
    const { text } = this;
    let { position } = this;
    while (position < text.length && isSpace(text.charCodeAt(position))) {
      position++;
    }

    this.position = position;
    return position < text.length;
  }

  /** Makes a token of the text from the cursor up to `end`. */
  take(kind: Kind | "invalid", end: number, style: Style = STYLES.plain): void {
    this.tokens.push(kind, this.position, end, style);
    this.position = end;
  }

  /** A character that starts no token. The parser reports it, with what it wanted there. */
  takeStray(): void {
    const isAstral = (this.text.codePointAt(this.position) ?? 0) > 0xffff;
    this.take("invalid", this.position + (isAstral ? 2 : 1), STYLES.unresolved);
  }

  /** Reports what opens at the cursor and never closes, and keeps it as one token up to `end`. */
  takeUnclosed(what: string, closer: string, end: number = this.text.length): void {
    const { source, position } = this;
    const message = `this ${what} is never closed by \`${closer}\``;
    const place = source.place(position, position + 1);
    const kept = this.text.slice(position, end).trimEnd();

    this.faults.push({ severity: "error", code: "syntax", message, place });
    this.take("invalid", position + kept.length, STYLES.unresolved);
  }

  /** A comment that nests. Both delimiters are two characters long. */
  takeComment(opener: string, closer: string, kind: Comment["kind"] = "block"): void {
    const { text, position: start } = this;
    let depth = 1;
    let at = start + 2;

    while (depth > 0 && at < text.length) {
      const change = text.startsWith(closer, at) ? -1 : Number(text.startsWith(opener, at));
      depth += change;
      at += change === 0 ? 1 : 2;
    }

    if (depth > 0) {
      this.takeUnclosed("comment", closer);
      return;
    }

    this.tokens.pushComment(kind, start, at, start + (kind === "documentation" ? 3 : 2), at - 2);
    this.position = at;
  }

  endOfLine(from: number): number {
    const end = this.text.indexOf("\n", from);
    return end < 0 ? this.text.length : end;
  }

  /** The end of the `{|…|}` that starts at `start`, or -1 if its line does not close it. */
  endOfEscapedName(start: number): number {
    const { text } = this;
    for (let at = start + 2; at < text.length && text[at] !== "\n"; at++) {
      if (text[at] === "|" && text[at + 1] === "}") {
        return at + 2;
      }
    }

    return -1;
  }

  takeUnclosedName(): void {
    this.takeUnclosed("escaped name", "|}", this.endOfLine(this.position));
  }

  /** The lexer's messages, and those of the parser that are not about the same token. */
  diagnosticsWith(syntactic: readonly Diagnostic[]): Diagnostic[] {
    const starts = new Set(this.faults.map(({ place }) => place?.start));
    return [...this.faults, ...syntactic.filter(({ place }) => !starts.has(place?.start))];
  }
}
