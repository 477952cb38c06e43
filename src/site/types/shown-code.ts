import { codeLength } from "../../html/code-length.js";
import type { Reading } from "../../model/reading.js";
import type { Span, Token } from "../../syntax/tokens.js";

/** The tokens that a page shows, and where each stands on it, as `codeLength` measures. */
export class ShownCode {
  readonly spans: readonly Span[];
  readonly length: number;
  private readonly ends: Int32Array;

  constructor({ blocks, tokens, source }: Reading) {
    this.spans = blocks.flatMap(({ first, last, body, isElided }) =>
      isElided && body !== undefined
        ? [
            { first, last: body.first - 1 },
            { first: body.last + 1, last },
          ]
        : { first, last },
    );

    let length = 0;
    let next = 0;
    this.ends = new Int32Array(tokens.count);
    for (const { first, last } of this.spans) {
      this.ends.fill(length, next, first);
      for (next = first; next <= last; next++) {
        length += codeLength(source.text, tokens.start(next), tokens.end(next));
        this.ends[next] = length;
      }
    }

    this.length = length;
  }

  start(token: Token): number {
    return this.ends[token - 1] ?? 0;
  }

  /** It is 0 for what the page leaves out. */
  lengthOf({ first, last }: Span): number {
    return Math.max(0, (this.ends[last] ?? 0) - this.start(first));
  }
}
