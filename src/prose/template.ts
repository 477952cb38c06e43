import type { KatexOptions } from "katex";

/** What the formulas of a page have defined so far, by name. */
export type Macros = Readonly<NonNullable<KatexOptions["macros"]>>;

export const NO_MACROS: Macros = {};

/** Offsets in the Markdown that was compiled. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** An id as its author knows it. The page may have to give it another. */
export interface WantedId {
  readonly id: string;
  readonly heading?: { readonly level: number; readonly text: string } | undefined;
}

/** An `id` attribute. `index` is its place in the template's `ids`. */
export interface IdSlot {
  readonly kind: "id";
  readonly index: number;
}

export interface LinkSlot {
  readonly kind: "link";
  readonly url: string;
  /** All but `href`, each after a space. */
  readonly attributes: readonly Part[];
  readonly content: readonly Part[];
  readonly range: Range;
}

export interface ImageSlot {
  readonly kind: "image";
  readonly url: string;
  /** All but `src`, each after a space. */
  readonly attributes: readonly Part[];
  readonly description: string;
  readonly isInLink: boolean;
  readonly range: Range;
}

/** `[[name]]`, `[[name|label]]`, or `![[name]]` within a line or as a paragraph of its own. */
export interface NameSlot {
  readonly kind: "name";
  readonly name: string;
  readonly form: "link" | "inline-statement" | "statement";
  readonly label: readonly Part[] | undefined;
  readonly isInLink: boolean;
  readonly range: Range;
}

export type Part = string | IdSlot | LinkSlot | ImageSlot | NameSlot;

export interface Problem {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly range: Range;
}

/** The plain text from one heading to the next. `heading` is a place in the template's `ids`. */
export interface Section {
  readonly heading: number | undefined;
  readonly text: string;
}

/** The first paragraph. Its HTML holds no link and no id, and needs no style sheet. */
export interface Lead {
  readonly html: string;
  readonly text: string;
}

/**
 * Markdown as safe HTML, with slots for all that depends on the rest of the project. It depends on
 * the text and the macros before it alone, so it can be kept between rebuilds.
 */
export interface Template {
  readonly parts: readonly Part[];
  readonly ids: readonly WantedId[];
  readonly sections: readonly Section[];
  readonly lead: Lead;
  readonly hasMath: boolean;
  /** Those that hold after it. */
  readonly macros: Macros;
  readonly problems: readonly Problem[];
}
