import { LIMITS } from "../../../syntax/limits.js";
import type { Token } from "../../../syntax/tokens.js";
import type { TokenKind } from "./token-kinds.js";

const CLOSERS = new Set<TokenKind | undefined>([")", "]", "}", ">"]);
const OPENERS = new Set<TokenKind | undefined>(["(", "[", "{", "<", "#(", "#[", "$(", "$["]);

/** The kind of the bracket that is open at a token. */
export function bracketAround(kinds: readonly TokenKind[], token: Token): TokenKind | undefined {
  let depth = 0;
  for (let at = token - 1; at >= Math.max(0, token - LIMITS.bodyTokens); at--) {
    depth += Number(CLOSERS.has(kinds[at])) - Number(OPENERS.has(kinds[at]));
    if (depth < 0) {
      return kinds[at];
    }
  }

  return undefined;
}
