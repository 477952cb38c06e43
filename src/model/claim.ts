import type { Span } from "../syntax/tokens.js";
import type { Declaration } from "./declaration.js";
import type { Reading } from "./reading.js";

/** An object with a name, a derivation of a type, or both. */
export interface ClaimPart {
  readonly name: string | undefined;
  readonly type: Span | undefined;
}

/** What a relation with a mode claims once it is total: given its inputs, there are its outputs. */
export interface Claim {
  /** The file that holds the tokens of the parts. */
  readonly reading: Reading;
  readonly inputs: readonly ClaimPart[];
  readonly outputs: readonly ClaimPart[];
  /** The blocks of the contexts in which it is claimed. With none, it is about closed terms. */
  readonly contexts: Set<Declaration>;
}
