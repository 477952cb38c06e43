import type { Parsed } from "../../model/language.js";
import type { Span, Tokens } from "../../syntax/tokens.js";

/** `( TERM )`, or the same in other brackets. */
export interface Group<Term> extends Span {
  readonly kind: "group";
  readonly inner: Term;
}

/** Two or more terms side by side. Only the scope can tell which of them are operators. */
export interface Row<Term> extends Span {
  readonly kind: "row";
  readonly items: Some<Term>;
}

/** One or more. */
export type Some<Item> = readonly [Item, ...Item[]];

/** What a parser makes of a file. `Entry` is a declaration, a command or whatever the file lists. */
export interface ParsedFile<Kind extends string, Entry> extends Parsed {
  readonly tokens: Tokens<Kind>;
  readonly entries: readonly Entry[];
}
