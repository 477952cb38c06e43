import type { Token, Tokens } from "../../../syntax/tokens.js";
import type { TokenKind } from "../lexer/token-kinds.js";

const LATER_SIGILS: readonly TokenKind[] = ["$name", "$[", "$(", "#[", "#("];

/** `M[#S` or `#S : [h |-# g]` */
function standsAsSubstitution({ kinds }: Tokens<TokenKind>, token: Token): boolean {
  if (kinds[token + 1] === ":") {
    return kinds.slice(token, token + 8).includes("renaming");
  }

  return kinds[token - 1] === "[";
}

/**
 * Before version 1.0, `#` and a capital made a substitution variable. Now `#P` is a parameter, so
 * these are the names that stand where a substitution does, in a file with no later sigil.
 */
export function hashSubstitutionsIn(tokens: Tokens<TokenKind>): Set<string> {
  const { kinds } = tokens;
  const names = new Set<string>();
  if (LATER_SIGILS.some((kind) => kinds.includes(kind))) {
    return names;
  }

  for (let token = kinds.indexOf("#name"); token >= 0; token = kinds.indexOf("#name", token + 1)) {
    if (/^#\p{Lu}/u.test(tokens.text(token)) && standsAsSubstitution(tokens, token)) {
      names.add(tokens.text(token));
    }
  }

  return names;
}
