import type { Token } from "../../../syntax/tokens.js";

/** What Beluga 1.0 or the version before it took, and Beluga 1.1 rejects. sigdoc reads all these. */
export const OLDER_FORMS = {
  plainAnd: "since version 1.0, `and` is followed by a keyword, as in `and rec`",
  hashSubstitution: "since version 1.0, a substitution variable is written `$S`, not `#S`",
  parameterType: "since version 1.1, the type of a parameter is written `#[g |- A]`",
  substitutionBox: "since version 1.1, a substitution and its type are written `$[g |- …]`",
  turnstileHash: "since version 1.1, `|-#` is one sign, so a parameter needs a space before it",
  overloading: "since version 1.1, a name hides an earlier one even of another sort",
  prefixDestructor: "since version 1.1, a destructor follows its argument, as in `s .head`",
  doubleColon: "since version 1.1, a name in a module is written `M.x`, not `M::x`",
  bareBox: "since version 1.1, a contextual type stands in brackets",
  boxedSchema: "since version 1.1, a schema stands in no box",
  bareFunction: "since version 1.1, a function that is an argument stands in parentheses",
  lambdaBeforeArrow: "since version 1.1, a lambda reaches over an arrow, so it needs parentheses",
  dotBeforeName: "since version 1.1, a declaration's dot needs white space after it",
} as const;

export type OlderForm = keyof typeof OLDER_FORMS;

export interface OlderUse {
  readonly form: OlderForm;
  readonly token: Token;
}
