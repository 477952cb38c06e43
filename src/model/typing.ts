import type { Token } from "../syntax/tokens.js";
import type { Term } from "../terms/term.js";
import type { Declaration } from "./declaration.js";

/** A term as a reader should see it: no implicit arguments, and the author's names. */
export interface Shown {
  readonly term: Term;
  /** The names of its loose variables, outermost first, as the printer takes them. */
  readonly names: readonly string[];
}

/** A variable with its type or its value. */
export interface Named {
  readonly name: string;
  readonly shown: Shown;
}

/** What holds at a place in a proof: the arrow of a branch, or a hole. */
export interface Situation {
  readonly token: Token;
  /** The variables in scope, oldest first. One whose type is not known is left out. */
  readonly hypotheses: readonly Named[];
  /** What the match just before the arrow has taught, such as that `M` is `app M1 M2`. */
  readonly learnt: readonly Named[];
  readonly goal: Shown | undefined;
}

/** Where reconstruction gave up, for a whole declaration or for one branch. It is never an error. */
export interface Setback {
  readonly token: Token;
  readonly reason: string;
}

/** The types in one declaration. Where two places have the same, they share one `Shown`. */
export interface Typing {
  /** For each occurrence of a variable whose type is known, the type that holds there. */
  readonly variables: ReadonlyMap<Token, Shown>;
  readonly situations: readonly Situation[];
  /** The declaration's implicit parameters with their types, in order. */
  readonly implicit: readonly Named[];
  readonly setbacks: readonly Setback[];
}

/** A stretch of a file whose types can be asked for. Nothing is worked out until they are. */
export interface TypedPart {
  /** Undefined for a directive that declares nothing. */
  readonly declaration: Declaration | undefined;
  /** It is worked out anew at each call, so that no build holds all types at once. */
  readonly reconstruct: () => Typing;
}
