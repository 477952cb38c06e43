import { displayWidth } from "../../layout/width.js";
import type { Place } from "../../syntax/source.js";
import { safeText } from "./safe-text.js";

const TAB_STOP = 8;

/** A longer line is cut to this many UTF-16 units, of which `LEAD` stand before the place. */
const LONGEST = 160;
const LEAD = 60;

export interface MarkedLine {
  /** Safe to print. */
  readonly text: string;
  /** The columns before the place, and those that it takes: at least one. */
  readonly indent: number;
  readonly width: number;
}

/** An offset that does not fall between the halves of an astral character. */
function wholeCharacterAt(text: string, offset: number): number {
  return /[\udc00-\udfff]/.test(text.charAt(offset)) ? offset - 1 : offset;
}

/** Tabs become spaces, since the gutter would shift a terminal's own stops. */
function shown(text: string): string {
  const [first = "", ...rest] = text.split("\t").map(safeText);
  return rest.reduce(
    (line, part) => line + " ".repeat(TAB_STOP - (displayWidth(line) % TAB_STOP)) + part,
    first,
  );
}

/** The line on which a place starts, and where on the screen the place falls in it. */
export function markedLine({ source, start, end }: Place): MarkedLine {
  const number = source.lineOf(start);
  const line = source.lineText(number);
  const at = start - source.lineStart(number);

  const from = line.length <= LONGEST ? 0 : wholeCharacterAt(line, Math.max(0, at - LEAD));
  const to = wholeCharacterAt(line, Math.min(line.length, from + LONGEST));
  const upTo = (offset: number): string =>
    shown((from > 0 ? "…" : "") + line.slice(from, Math.min(offset, to)));

  const indent = displayWidth(upTo(at));
  return {
    text: (upTo(to) + (to < line.length ? "…" : "")).trimEnd(),
    indent,
    width: Math.max(1, displayWidth(upTo(at + end - start)) - indent),
  };
}
