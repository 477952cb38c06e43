import { eastAsianWidth } from "get-east-asian-width";

/** Anything but Latin, Greek and Cyrillic letters, and the blocks of arrows and mathematics. */
const UNUSUAL =
  /[^\0-\u02ff\u0370-\u0482\u1d00-\u1dbf\u2010-\u2027\u2030-\u205e\u2070-\u20bf\u2100-\u22ff\u27c0-\u27ff\u2900-\u2aff]/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** Whether every UTF-16 unit of a text takes one column. */
export function isNarrow(text: string): boolean {
  return !UNUSUAL.test(text);
}

/** The columns that a text takes in a monospaced font. */
export function displayWidth(text: string): number {
  if (isNarrow(text)) {
    return text.length;
  }

  let width = 0;
  for (const character of text) {
    width += ZERO_WIDTH.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
  }

  return width;
}
