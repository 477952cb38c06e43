import type { Reading } from "../model/reading.js";
import type { Shown } from "../model/typing.js";
import { type Naming, printTerm } from "../terms/print/print.js";
import type { PrintedTerm } from "../terms/print/row.js";
import { DEFAULT_SYNTAX } from "../terms/print/syntax.js";

/** Types are written with `→` in every language, as they are never copied back into a file. */
export function printShown({ term, names }: Shown, reading: Reading, naming?: Naming): PrintedTerm {
  const syntax = { ...(reading.language.termSyntax ?? DEFAULT_SYNTAX), arrow: "→" };
  return printTerm(term, { syntax, names, naming });
}
