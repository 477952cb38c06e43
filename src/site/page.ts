import type { Html } from "../html/pieces.js";

/** A line of a page's outline. Both texts are plain, and the shell escapes them. */
export interface OutlineEntry {
  readonly text: string;
  /** The id that it leads to. Without one it only labels the entries after it. */
  readonly anchor?: string | undefined;
  /** How far it is indented, from 0. */
  readonly depth: number;
  /** A declaration's classes. A heading has none. */
  readonly className?: string | undefined;
}

/** What a kind of page hands to the shell. */
export interface Page {
  /** From the site's root. */
  readonly path: string;
  /** As plain text, for the browser's tab and the breadcrumbs. */
  readonly title: string;
  /** The HTML of its main part, with its own `h1`. */
  readonly content: Html;
  readonly outline?: readonly OutlineEntry[] | undefined;
  /** Style sheets that only this page needs, as paths from the site's root. */
  readonly styleSheets?: readonly string[] | undefined;
}

/** Puts a page into the site's shell, and returns the whole document. */
export type RenderPage = (page: Page) => Html;

/** A page that is made only when it is asked for. */
export interface LazyPage {
  readonly path: string;
  readonly make: () => Page;
}
