import type { TokenKind } from "../token-kinds.js";
import { type Cursor, isName } from "./cursor.js";

/** Keywords that stand nowhere but at the start of an entry. */
const ENTRY_KEYWORDS = new Set<TokenKind | undefined>([
  "LF",
  "inductive",
  "stratified",
  "coinductive",
  "schema",
  "typedef",
  "rec",
  "proof",
  "module",
  "end",
]);

/** Whether an old-style declaration or a constructor could start here. */
export function atNameAndColon(cursor: Cursor, ahead = 0): boolean {
  return isName(cursor.peek(ahead)) && cursor.peek(ahead + 1) === ":";
}

/** Whether an entry starts here, judging by what could not continue the broken one. */
export function atEntry(cursor: Cursor): boolean {
  const before = cursor.peek(-1);
  const isAfterEnd = before === ";" || before === ".";

  switch (cursor.peek()) {
    case "pragma":
      return before !== "of" && cursor.peek(1) !== "of";
    case "let":
      return isAfterEnd;
    default:
      // A keyword before a colon was meant as a name.
      return ENTRY_KEYWORDS.has(cursor.peek())
        ? cursor.peek(1) !== ":"
        : isAfterEnd && atNameAndColon(cursor) && cursor.peek(-3) !== "\\";
  }
}

/** As `atEntry`, after something that ends with a dot, which may be what is missing. */
export function atEntryOrLine(cursor: Cursor): boolean {
  const mayStart = atNameAndColon(cursor) || cursor.at("let");
  return atEntry(cursor) || (mayStart && cursor.tokens.startsLine(cursor.position));
}

export function atMember(cursor: Cursor): boolean {
  return (cursor.at("and") && cursor.peek(1) !== ":") || atEntry(cursor);
}

export function atConstructor(cursor: Cursor): boolean {
  return cursor.at("|") || atMember(cursor);
}

/**
 * A classifier whose terminator is missing takes the next line's name as its last argument, and
 * stops at the colon. This steps back to that name, which is where the mistake shows.
 */
export function giveBackName(cursor: Cursor): void {
  const tookName = cursor.at(":") && isName(cursor.peek(-1)) && cursor.peek(-2) !== ":";
  if (tookName && cursor.tokens.startsLine(cursor.previous)) {
    cursor.position--;
  }
}
