import type { Span, Token } from "../syntax/tokens.js";

/** A type, taken apart at its binders and arrows. Each part keeps the tokens that its author wrote. */
export interface WrittenType {
  /** All of it, without the parentheses around it. */
  readonly span: Span;
  /** In the order of the arguments, which for `C <- A <- B` is not the written one. */
  readonly assumptions: readonly WrittenAssumption[];
  readonly conclusion: WrittenConclusion;
}

/** `{x:A}`, `{x}`, or the `A` of `A -> B`. */
export interface WrittenAssumption {
  readonly variable: Token | undefined;
  readonly type: WrittenType | undefined;
  readonly isImplicit: boolean;
}

export interface WrittenConclusion extends Span {
  /** Where it has the form `f a b`, with a constant first: the tokens of `a` and of `b`. */
  readonly operands?: readonly [Span, Span] | undefined;
}
