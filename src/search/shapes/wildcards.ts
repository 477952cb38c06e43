import { headOf, isBinder } from "../../terms/inspect.js";
import type { TermStore } from "../../terms/store.js";
import type { Term } from "../../terms/term.js";

/**
 * Makes a variable of each `_` that an abbreviation is applied to, since unfolding may copy it and
 * the copies must stay one thing. Under a named binder it is left, as it may use that variable.
 */
export function nameWildcards(store: TermStore, pattern: Term, isCopied = false): Term {
  if (pattern.kind === "omitted") {
    return isCopied ? store.freshMeta() : pattern;
  }

  if (pattern.kind === "application") {
    const head = headOf(pattern);
    const copies = isCopied || (head.kind === "constant" && head.symbol.isAbbreviation === true);
    const callee = nameWildcards(store, pattern.callee, copies);
    return store.reapply(pattern, callee, nameWildcards(store, pattern.argument, copies));
  }

  if (isBinder(pattern) && pattern.hint === "") {
    const domain = nameWildcards(store, pattern.domain, isCopied);
    return store.rebind(pattern, domain, nameWildcards(store, pattern.body, isCopied));
  }

  return pattern;
}
