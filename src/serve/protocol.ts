/** What the preview adds to a site, from its root. Nothing of it is ever written to disk. */
export const PREVIEW_SCRIPT = "_sigdoc/preview.js";
export const PREVIEW_EVENTS = "_sigdoc/preview-events";

/** What the server tells a page when it connects, and after each build. */
export interface PreviewState {
  /** A page of another version loads itself again. */
  readonly version: string;
  /** Each as the terminal shows it. */
  readonly errors: readonly string[];
  /** How many there are in all, as not all are sent. */
  readonly errorCount: number;
}
