import { type Diagnostic, quote } from "./diagnostic.js";
import { LIMITS } from "./limits.js";
import type { Span, Token, Tokens } from "./tokens.js";

/** Unwinds a parser to the enclosing declaration. */
export class SyntaxFailure extends Error {
  constructor(
    message: string,
    readonly token: Token,
    readonly code: string = "syntax",
  ) {
    super(message);
  }
}

/** A cursor over tokens, for recursive descent with recovery. */
export class Parser<Kind extends string> {
  /** The next token. Assign to it to backtrack. */
  position: Token = 0;
  readonly diagnostics: Diagnostic[] = [];
  /** How deep `descend` has gone. */
  depth = 0;

  constructor(readonly tokens: Tokens<Kind>) {}

  /** The token that was read last: the `last` of the node being finished. */
  get previous(): Token {
    return this.position - 1;
  }

  get atEnd(): boolean {
    return this.position >= this.tokens.count;
  }

  /** The kind of the next token, or of one further on. Undefined at the end of the file. */
  peek(ahead = 0): Kind | undefined {
    return this.tokens.kinds[this.position + ahead];
  }

  // These read `kinds` themselves: most of a cold run is unoptimised, and there each call counts.

  at(kind: Kind): boolean {
    return this.tokens.kinds[this.position] === kind;
  }

  advance(): Token {
    if (this.atEnd) {
      this.fail("more");
    }

    return this.position++;
  }

  /** Reads the next token if it is of this kind. */
  accept(kind: Kind): Token | undefined {
    return this.tokens.kinds[this.position] === kind ? this.position++ : undefined;
  }

  /** Reads a token of this kind. `wanted` describes it, where its kind is not its spelling. */
  expect(kind: Kind, wanted?: string): Token {
    if (this.tokens.kinds[this.position] !== kind) {
      this.fail(wanted ?? quote(kind));
    }

    return this.position++;
  }

  /** Fails with "expected WANTED, but found" the next token. */
  fail(wanted: string): never {
    const found = this.atEnd ? "the end of the file" : quote(this.tokens.text(this.position));
    throw new SyntaxFailure(`expected ${wanted}, but found ${found}`, this.position);
  }

  /**
   * Counts one level of nesting, until the matching `ascend`. Call it wherever the tree gets
   * deeper, in loops too, so that no later pass can overflow the stack. Recovery resets the count.
   */
  descend(): void {
    if (++this.depth > LIMITS.nesting) {
      const message = `this is nested more than ${LIMITS.nesting} levels deep, which is the limit`;
      throw new SyntaxFailure(message, this.position, "limit");
    }
  }

  ascend(levels = 1): void {
    this.depth -= levels;
  }

  /**
   * Parses one declaration. On a failure it is reported, tokens are skipped until `canResume`
   * holds at `position`, and `broken` makes a node of all the tokens passed, one at the least.
   * `canResume` is first asked at the token that failed.
   */
  recovering<Node>(
    parse: () => Node,
    canResume: () => boolean,
    broken: (span: Span) => Node,
  ): Node {
    const { position: first, depth } = this;

    try {
      return parse();
    } catch (failure) {
      if (!(failure instanceof SyntaxFailure)) {
        throw failure;
      }

      this.report(failure);
      this.depth = depth;
      this.position = Math.min(Math.max(this.position, first + 1), this.tokens.count);
      while (!this.atEnd && !canResume()) {
        this.position++;
      }

      return broken({ first, last: this.previous });
    }
  }

  report({ code, message, token }: SyntaxFailure): void {
    const place = this.tokens.place(Math.max(0, Math.min(token, this.tokens.count - 1)));
    this.diagnostics.push({ severity: "error", code, message, place });
  }
}
