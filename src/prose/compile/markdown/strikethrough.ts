// As on GitHub, one tilde strikes text out as two do. markdown-it's own rule knows only two.
import type { Delimiter, StateInline, Token } from "markdown-it";

/** The parser pairs delimiters that have the same marker. No character has these codes. */
const MARKERS = [-1, -2];

export function tildes(state: StateInline, isTrial: boolean): boolean {
  if (isTrial || state.src[state.pos] !== "~") {
    return false;
  }

  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true);
  state.push("text", "", 0).content = "~".repeat(length);
  state.pos += length;

  const marker = MARKERS[length - 1];
  if (marker !== undefined) {
    const token = state.tokens.length - 1;
    state.delimiters.push({ marker, length: 0, token, end: -1, open, close });
  }

  return true;
}

function turnIntoTag(token: Token | undefined, type: string, nesting: Token["nesting"]): void {
  if (token !== undefined) {
    Object.assign(token, { type, tag: "del", nesting, content: "" });
  }
}

function strikePairs(delimiters: readonly Delimiter[], tokens: readonly Token[]): void {
  for (const { marker, token, end } of delimiters) {
    const closer = MARKERS.includes(marker) ? delimiters[end] : undefined;
    if (closer !== undefined) {
      turnIntoTag(tokens[token], "del_open", 1);
      turnIntoTag(tokens[closer.token], "del_close", -1);
    }
  }
}

/** Runs once the delimiters are paired. Those in a link's text are kept apart from the rest. */
export function strikeOut({ delimiters, tokens, tokens_meta: links }: StateInline): void {
  strikePairs(delimiters, tokens);
  for (const link of links) {
    strikePairs(link?.delimiters ?? [], tokens);
  }
}
