import type { Declaration } from "../model/declaration.js";
import type { Gap, Status } from "../model/gap.js";
import type { Reading } from "../model/reading.js";
import type { GapSource } from "./chains.js";

const MOST_LINES = 5;

export const CAVEAT = "Read from the source. This is no proof check.";

export const STATUS_WORDS: Record<Status, string> = {
  gaps: "rests on a gap",
  unknown: "status unknown",
  "none-found": "no gap found",
};

/** What goes before a name that is only borrowed, as a rewrite rule has that of its head. */
export function lead({ name, shape }: Declaration): string {
  return shape?.rewrites?.endsWith(`.${name}`) ? "the rule for " : "";
}

/** Whether the holder does not rest on the gap but is it, as an axiom or an asserted theorem is. */
export function isGapItself({ place }: Declaration, gap: Gap): boolean {
  const isAtName = gap.place.source === place.source && gap.place.start === place.start;
  return (isAtName ? /^an? / : /^a theorem /).test(gap.kind.label);
}

/** Such as "nat.bel, lines 4, 9", without the file if it is `known`. It need not be the holder's. */
export function placesText({ holder, gaps }: GapSource, known: Reading | undefined): string {
  const { source } = gaps[0].place;
  if (source === holder.reading.source && holder.externalUrl !== undefined) {
    return "on a linked site";
  }

  const inFile = gaps.filter(({ place }) => place.source === source);
  const lines = [...new Set(inFile.map(({ place }) => source.lineOf(place.start)))];
  const file =
    source === holder.reading.source ? holder.reading.path : source.path.replace(/.*[/\\]/, "");

  const more = lines.length > MOST_LINES || inFile.length < gaps.length ? " and more" : "";
  return `${source === known?.source ? "" : `${file}, `}${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, MOST_LINES).join(", ")}${more}`;
}

/** What the gaps of some sources say of themselves, each once. */
export function notesOf(sources: readonly GapSource[]): string[] {
  return [...new Set(sources.flatMap(({ gaps }) => gaps.flatMap(({ note }) => note ?? [])))];
}
