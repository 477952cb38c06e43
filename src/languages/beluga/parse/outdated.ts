import type { Diagnostic } from "../../../syntax/diagnostic.js";
import { LIMITS } from "../../../syntax/limits.js";
import { olderSyntaxError } from "../../../syntax/older-syntax.js";
import type { Token, Tokens } from "../../../syntax/tokens.js";
import { bracketAround } from "../lexer/brackets.js";
import type { TokenKind } from "../lexer/token-kinds.js";

const BOOLEANS = new Set(["if", "Bool", "ttrue", "ffalse"]);

/** The form from before Beluga 1.0 that an error at this token comes from, if it comes from one. */
function formAt(tokens: Tokens<TokenKind>, token: Token): string | undefined {
  const { kinds } = tokens;
  const kind = kinds[token];
  const text = tokens.text(token);
  const isDot = kind === "." || kind === "field-dot";

  if (isDot && bracketAround(kinds, token) === "[") {
    return "a box is written `[g. M]`";
  }

  if (kind === ".." && (kinds[token - 1] === "name" || kinds[token - 1] === "#name")) {
    return "a substitution is written `M ..`";
  }

  if (kind === "," && bracketAround(kinds, token) === "<") {
    return "a tuple is written `<x, y>`";
  }

  if (kind === "::" && bracketAround(kinds, token) === "{") {
    return "a binder is written `{M :: A}`";
  }

  if (kind === "in" && kinds.slice(Math.max(0, token - 30), token).includes("impossible")) {
    return kinds[token + 1] === "[" ? "it has `impossible … in`" : undefined;
  }

  return text === "datatype" || BOOLEANS.has(text) ? `it has \`${text}\`` : undefined;
}

/** The one message for a file whose errors, at these tokens, come from its age. */
export function outdatedSyntax(
  tokens: Tokens<TokenKind>,
  faults: readonly Token[],
): Diagnostic | undefined {
  const first = faults.toSorted((one, other) => one - other).slice(0, LIMITS.reported);
  for (const token of first) {
    const form = formAt(tokens, token);
    if (form !== undefined) {
      return olderSyntaxError("Beluga, before version 1.0", form, tokens.place(token));
    }
  }

  return undefined;
}
