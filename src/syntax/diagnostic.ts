import type { Place } from "./source.js";

/** A `note` is information only: it fails nothing, even under `--strict`. */
export type Severity = "error" | "warning" | "note";

/** The other half of a problem, such as where a misused name was bound. */
export interface RelatedPlace {
  readonly message: string;
  readonly place: Place;
}

export interface Diagnostic {
  readonly severity: Severity;
  /** A stable kebab-case name for the kind of problem, such as `unbound-name`. */
  readonly code: string;
  readonly message: string;
  readonly place?: Place | undefined;
  readonly related?: readonly RelatedPlace[] | undefined;
  /** Those of a run that have the same `cause`, such as one missing library, become one. */
  readonly cause?: string | undefined;
}

/** Bad usage, or a state in which nothing can be done. Commands exit with 2 on it. */
export class FatalError extends Error {
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

const LONGEST_QUOTE = 60;

/** The user's text as a message shows it: in backticks, on one line, and not too long. */
export function quote(text: string): string {
  const characters = Array.from(text.slice(0, 4 * LONGEST_QUOTE).replace(/\s+/g, " "));
  const shown = characters.slice(0, LONGEST_QUOTE).join("");
  return characters.length > LONGEST_QUOTE ? `\`${shown}…\`` : `\`${shown}\``;
}
