import { type Diagnostic, quote } from "../../syntax/diagnostic.js";
import type { SourceFile } from "../../syntax/source.js";
import { type Style, STYLES } from "../../syntax/style.js";
import { type Comment, Tokens } from "../../syntax/tokens.js";

/** How a language writes a comment that has a closing delimiter. */
export interface CommentSyntax {
  readonly opener: string;
  readonly closer: string;
  /** The first closer ends it, whatever opens in it. */
  readonly isFlat?: boolean;
  /** One star after the opener makes it documentation. A row of stars does not. */
  readonly starsDocument?: boolean;
  /** If it is never closed, the rest of the file is broken code, and not a comment. */
  readonly isCodeIfUnclosed?: boolean;
}

/** What a lexer gives a parser. */
export interface Scanned<Kind extends string> {
  readonly tokens: Tokens<Kind>;
  readonly diagnostics?: readonly Diagnostic[];
  /** An unclosed comment has taken the rest of the file, so nothing else is missing from its end. */
  readonly isCutShort?: boolean;
}

export function isSpace(code: number): boolean {
  return code < 128
    ? code === 32 || (code >= 9 && code <= 13)
    : /\s/.test(String.fromCharCode(code));
}

/** Finds the kinds that are spelt as they are named. */
export function bySpelling<Kind extends string>(kinds: readonly Kind[]): ReadonlyMap<string, Kind> {
  return new Map(kinds.map((kind) => [kind, kind]));
}

/** Splits a file. `next` is called at each character that is not white space, and must take it. */
export function scan<Kind extends string>(
  source: SourceFile,
  next: (scanner: Scanner<Kind>, code: number) => void,
): Scanner<Kind> {
  const scanner = new Scanner<Kind>(source);
  const { text } = source;

  while (scanner.position < text.length) {
    const code = text.charCodeAt(scanner.position);
    if (code === 32 || isSpace(code)) {
      scanner.position++;
    } else {
      next(scanner, code);
    }
  }

  return scanner;
}

/** A cursor over a file's text. Each `take` makes a token or a comment there, and moves past it. */
export class Scanner<Kind extends string> implements Scanned<Kind | "invalid"> {
  readonly text: string;
  readonly tokens: Tokens<Kind | "invalid">;
  readonly diagnostics: Diagnostic[] = [];
  position = 0;
  isCutShort = false;

  constructor(private readonly source: SourceFile) {
    this.text = source.text;
    this.tokens = new Tokens(source);
  }

  /** The character at the cursor, or one further on. Empty at the end of the file. */
  peek(ahead = 0): string {
    return this.text.charAt(this.position + ahead);
  }

  at(spelling: string): boolean {
    return this.text.startsWith(spelling, this.position);
  }

  /** Where a match of a sticky pattern ends. It is `from` if there is none. */
  endOf(pattern: RegExp, from: number = this.position): number {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : from;
  }

  endOfLine(from: number = this.position): number {
    const end = this.text.indexOf("\n", from);
    return end < 0 ? this.text.length : end;
  }

  /** Where the text from the cursor up to `end` stops, without its last white space. */
  trimmed(end: number = this.text.length): number {
    return this.position + this.text.slice(this.position, end).trimEnd().length;
  }

  take(kind: Kind | "invalid", end: number, style: Style = STYLES.plain): void {
    this.tokens.push(kind, this.position, end, style);
    this.position = end;
  }

  /** Takes a match of a sticky pattern, and says whether there was one. */
  takeMatch(pattern: RegExp, kind: Kind | "invalid", style: Style): boolean {
    const end = this.endOf(pattern);
    const isFound = end > this.position;
    if (isFound) {
      this.take(kind, end, style);
    }

    return isFound;
  }

  /** A character that starts no token. The parser reports it, with what it wanted there. */
  takeStray(): void {
    const isAstral = (this.text.codePointAt(this.position) ?? 0) > 0xffff;
    this.take("invalid", this.position + (isAstral ? 2 : 1), STYLES.unresolved);
  }

  /** Reports what opens at the cursor and never closes, and keeps it as one token up to `end`. */
  takeUnclosed(what: string, closer: string, end?: number): void {
    this.reportUnclosed(what, closer, 1);
    this.take("invalid", this.trimmed(end), STYLES.unresolved);
  }

  /** `textStart` and `textEnd` leave out the delimiters. */
  takeComment(kind: Comment["kind"], end: number, textStart: number, textEnd: number = end): void {
    this.tokens.pushComment(kind, this.position, end, textStart, textEnd);
    this.position = end;
  }

  takeLineComment(opener: string): void {
    this.takeComment("line", this.endOfLine(), this.position + opener.length);
  }

  /** `hint` ends the message for one that is never closed. */
  takeBlockComment(syntax: CommentSyntax, kind: Comment["kind"] = "block", hint = ""): void {
    const { opener, closer, starsDocument } = syntax;
    const textStart = this.position + opener.length;
    const end = this.endOfComment(syntax);
    const afterStar = this.text[textStart] === "*" ? this.text[textStart + 1] : "*";

    if (end === undefined) {
      this.takeUnclosedComment(syntax, hint);
    } else if (starsDocument && afterStar !== "*" && end > textStart + closer.length) {
      this.takeComment("documentation", end, textStart + 1, end - closer.length);
    } else {
      this.takeComment(kind, end, textStart, end - closer.length);
    }
  }

  /** Where the comment that opens at the cursor ends. Undefined if it never does. */
  endOfComment({ opener, closer, isFlat }: CommentSyntax): number | undefined {
    const { text } = this;
    let at = this.position + opener.length;

    for (let depth = 1; depth > 0;) {
      if (at >= text.length) {
        return undefined;
      }

      const change = text.startsWith(closer, at)
        ? -1
        : Number(!isFlat && text.startsWith(opener, at));
      depth += change;
      at += change === 0 ? 1 : (change < 0 ? closer : opener).length;
    }

    return at;
  }

  private takeUnclosedComment(syntax: CommentSyntax, hint: string): void {
    const { opener, closer, isCodeIfUnclosed } = syntax;
    this.reportUnclosed("comment", closer, opener.length, hint);
    this.isCutShort = true;

    if (isCodeIfUnclosed) {
      this.take("invalid", this.trimmed(), STYLES.unresolved);
    } else {
      this.takeComment("block", this.trimmed(), this.position + opener.length);
    }
  }

  private reportUnclosed(what: string, closer: string, length: number, hint = ""): void {
    const message = `this ${what} is never closed by ${quote(closer)}${hint}`;
    const place = this.source.place(this.position, this.position + length);
    this.diagnostics.push({ severity: "error", code: "syntax", message, place });
  }
}
