import type { Token } from "./tokens.js";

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
