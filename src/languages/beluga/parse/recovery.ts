import { quote } from "../../../syntax/diagnostic.js";
import { closestName } from "../../../syntax/suggest.js";
import type { Token } from "../../../syntax/tokens.js";
import type { TokenKind } from "../lexer/token-kinds.js";
import { type Cursor, isName } from "./cursor.js";

const DECLARING_KEYWORDS = [
  "LF",
  "inductive",
  "stratified",
  "coinductive",
  "schema",
  "typedef",
  "rec",
  "proof",
  "module",
] as const;

/** Keywords that stand nowhere but at the start of an entry. */
const ENTRY_KEYWORDS = new Set<TokenKind | undefined>([...DECLARING_KEYWORDS, "end"]);

const ENDS_OF_KIND = new Set<TokenKind | undefined>(["type", "ctype", "=", ";", "|", undefined]);

export function isEntryKeyword(kind: TokenKind | undefined): boolean {
  return ENTRY_KEYWORDS.has(kind);
}

function findLocalLets(kinds: readonly TokenKind[]): Set<Token> {
  const local = new Set<Token>();
  const waiting: Token[] = [];

  for (const [token, kind] of kinds.entries()) {
    const closed = kind === "in" ? waiting.pop() : undefined;
    if (closed !== undefined) {
      local.add(closed);
    } else if (kind === "let") {
      waiting.push(token);
    } else if (ENTRY_KEYWORDS.has(kind)) {
      waiting.length = 0;
    }
  }

  return local;
}

/** Whether a `let` declaration starts here, and not a `let … in` of some broken proof. */
export function atValue(cursor: Cursor): boolean {
  if (!cursor.at("let")) {
    return false;
  }

  cursor.localLets ??= findLocalLets(cursor.tokens.kinds);
  return !cursor.localLets.has(cursor.position);
}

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
      return isAfterEnd && atValue(cursor);
    default:
      // A keyword before a colon was meant as a name.
      return ENTRY_KEYWORDS.has(cursor.peek())
        ? cursor.peek(1) !== ":"
        : isAfterEnd && atNameAndColon(cursor) && cursor.peek(-3) !== "\\";
  }
}

/** As `atEntry`, after something that ends with a dot, which may be what is missing. */
export function atEntryOrLine(cursor: Cursor): boolean {
  const mayStart = atNameAndColon(cursor) || atValue(cursor);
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

/**
 * A definition whose `;` is missing reads an old-style declaration after it as an annotated
 * argument. This finds that declaration among the tokens read since `equals`: it is indented no
 * further than the definition's `first` token.
 */
export function swallowedDeclaration(
  cursor: Cursor,
  first: Token,
  equals: Token,
): Token | undefined {
  const { tokens, position } = cursor;
  const marginOf = (token: Token): number | undefined =>
    tokens.startsLine(token) ? tokens.source.marginAt(tokens.start(token))?.length : undefined;
  const margin = marginOf(first) ?? 0;

  for (let token = equals + 2; token <= position; token++) {
    if (atNameAndColon(cursor, token - position) && (marginOf(token) ?? Infinity) <= margin) {
      return token;
    }
  }

  return undefined;
}

/** Old versions of Beluga had `datatype` for both sorts of family. Its kind tells which is meant. */
function keywordOfDatatype(cursor: Cursor): "LF" | "inductive" {
  let ahead = 3;
  while (!ENDS_OF_KIND.has(cursor.peek(ahead))) {
    ahead++;
  }

  return cursor.peek(ahead) === "ctype" ? "inductive" : "LF";
}

/** Reads the `rce` of `rce f : …` as the keyword that was meant, so that `f` is still declared. */
export function mendKeyword(cursor: Cursor): void {
  const third = cursor.peek(2);
  if (!cursor.at("name") || !isName(cursor.peek(1)) || (third !== ":" && third !== "=")) {
    return;
  }

  const { tokens, position } = cursor;
  const written = tokens.text(position);
  const keywords = [...DECLARING_KEYWORDS, "let" as const];
  const meant = written === "datatype" ? keywordOfDatatype(cursor) : closestName(written, keywords);
  const keyword = keywords.find((each) => each === meant);

  if (keyword !== undefined) {
    cursor.mend(`${quote(written)} starts no declaration; did you mean ${quote(keyword)}?`);
    tokens.kinds[position] = keyword;
  }
}

/** Passes over a `;` that has more of its declaration after it. */
export function mendEarlyEnd(cursor: Cursor, continuation: "|" | "and"): void {
  if (cursor.at(";") && cursor.peek(1) === continuation && cursor.peek(2) !== ":") {
    cursor.mend(`this \`;\` ends the declaration, but ${quote(continuation)} continues it`);
    cursor.advance();
  }
}
