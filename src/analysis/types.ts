import type { Reading } from "../model/reading.js";
import type { Shown } from "../model/typing.js";
import { type Naming, printTerm } from "../terms/print/print.js";
import type { PrintedTerm } from "../terms/print/row.js";
import { DEFAULT_SYNTAX } from "../terms/print/syntax.js";

/** `->` is written `→`, as a type is never copied back into a file. ACG's `=>` is another arrow. */
export function printShown({ term, names }: Shown, reading: Reading, naming?: Naming): PrintedTerm {
  const own = reading.language.termSyntax ?? DEFAULT_SYNTAX;
  const syntax = own.arrow === "->" ? { ...own, arrow: "→" } : own;
  return printTerm(term, { syntax, names, naming });
}
