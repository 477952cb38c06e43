import { LIGATURES } from "../syntax/style.js";

const SPACE = 32;
const LAST_ASCII = 127;

const LIGATURE_LENGTHS = new Map(
  Array.from(LIGATURES, ([written, shown]) => [shown.charCodeAt(0), written.length]),
);

/**
 * The length of some code in a measure that no layout changes: white space counts for nothing, and
 * `→` for as much as `->`. The build and the browser both use it, so that data can point at a
 * token that has no markup of its own.
 */
export function codeLength(text: string, start = 0, end = text.length): number {
  let length = 0;
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    if (unit <= LAST_ASCII) {
      length += unit > SPACE ? 1 : 0;
    } else {
      length += LIGATURE_LENGTHS.get(unit) ?? (/\s/.test(text.charAt(at)) ? 0 : 1);
    }
  }

  return length;
}
