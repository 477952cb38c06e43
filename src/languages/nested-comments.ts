import { type Diagnostic, quote } from "../syntax/diagnostic.js";
import type { Tokens } from "../syntax/tokens.js";

/** The delimiters of comments that may stand inside one another. */
export class NestedComments {
  private readonly delimiter: RegExp;

  constructor(
    private readonly opener: string,
    private readonly closer: string,
  ) {
    const escaped = [opener, closer].map((text) => text.replace(/\W/g, "\\$&"));
    this.delimiter = new RegExp(escaped.join("|"), "g");
  }

  /** Where the comment that opens at `start` ends. Undefined if it never does. */
  endOf(text: string, start: number): number | undefined {
    let depth = 0;

    this.delimiter.lastIndex = start;
    do {
      const found = this.delimiter.exec(text);
      if (found === null) {
        return undefined;
      }

      depth += found[0] === this.opener ? 1 : -1;
    } while (depth > 0);

    return this.delimiter.lastIndex;
  }

  /** Makes a comment of the rest of the file, and returns the error to report. */
  takeUnclosed(tokens: Tokens, start: number, hint = ""): Diagnostic {
    const { source } = tokens;
    const textStart = start + this.opener.length;
    const end = source.text.trimEnd().length;
    const message = `this comment is never closed by ${quote(this.closer)}${hint}`;

    tokens.pushComment("block", start, end, textStart, end);
    return { severity: "error", code: "syntax", message, place: source.place(start, textStart) };
  }
}
