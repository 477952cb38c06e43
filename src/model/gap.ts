import type { Place } from "../syntax/source.js";

/** The order in which kinds of gap are shown: what an author has yet to write comes first. */
export const RANKS = { unfinished: 0, trusted: 1, unchecked: 2, unknown: 3, axiom: 4 } as const;

/** A way in which a proof can rest on something unproved. */
export interface GapKind {
  /** Its name in `--forbid`. */
  readonly name: string;
  /** A noun phrase, such as "a hole". */
  readonly label: string;
  readonly rank: (typeof RANKS)[keyof typeof RANKS];
}

export interface Gap {
  readonly kind: GapKind;
  readonly place: Place;
  /** A clause that says more, with code in backticks. For what is unknown, it is the reason. */
  readonly note?: string | undefined;
}

/** No gap in itself, but it may hide any. It is followed along uses as the gaps are. */
export const UNKNOWN: GapKind = {
  name: "unknown",
  label: "something that sigdoc cannot follow",
  rank: RANKS.unknown,
};

export function doubt(reason: string, place: Place): Gap {
  return { kind: UNKNOWN, place, note: reason };
}

export const STATUSES = ["gaps", "unknown", "none-found"] as const;

export type Status = (typeof STATUSES)[number];
