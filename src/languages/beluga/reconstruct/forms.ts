import type { Span } from "../../../syntax/tokens.js";
import { CONTEXTUAL_BOX } from "../../../terms/store.js";
import type { TermSymbol } from "../../../terms/term.js";
import { Failure } from "../../kit/reconstruct/failure.js";
import type { Resolved } from "../../kit/resolve/resolved.js";
import { BUILTINS, FORMS } from "../translate/builtins.js";

export const FORM_SYMBOLS: ReadonlySet<TermSymbol> = new Set([
  ...Object.values(BUILTINS),
  ...Object.values(FORMS),
  CONTEXTUAL_BOX,
]);

/** The form that a term is, with its parts. */
export function formOf(term: Resolved): {
  symbol: TermSymbol | undefined;
  parts: readonly Resolved[];
} {
  const { head, applied: parts } = term.kind === "application" ? term : { head: term, applied: [] };
  return { symbol: head.kind === "builtin" ? head.symbol : undefined, parts };
}

export function unexpected(term: Resolved | undefined, at: Span): never {
  throw new Failure((term ?? at).first, "sigdoc has no rule for this form here");
}
