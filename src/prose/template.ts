import type { ElementContent, Root } from "hast";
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

export interface LinkSlot {
  readonly kind: "link";
  readonly url: string;
  readonly isInLink: boolean;
  readonly range: Range;
}

export interface ImageSlot {
  readonly kind: "image";
  readonly url: string;
  readonly isInLink: boolean;
  readonly range: Range;
}

/** `[[name]]`, `[[name|label]]`, or `![[name]]` within a line or as a paragraph of its own. */
export interface NameSlot {
  readonly kind: "name";
  readonly name: string;
  readonly form: "link" | "inline-statement" | "statement";
  /** Whether the element's children are a label. */
  readonly isLabelled: boolean;
  readonly isInLink: boolean;
  readonly range: Range;
}

/** An element whose place others take: a formula, or a paragraph that holds only statements. */
export interface ReplacedSlot {
  readonly kind: "replaced";
  readonly by: readonly ElementContent[];
}

export type Slot = LinkSlot | ImageSlot | NameSlot | ReplacedSlot;

declare module "hast" {
  /** Only an element that is or holds a slot or an id has any. */
  interface ElementData {
    slot?: Slot;
    /** The place of the element's id in the template's `ids`. */
    idIndex?: number;
  }
}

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
 * Markdown as a sanitised tree, with slots for all that depends on the rest of the project. It
 * depends on the text and the macros before it alone, so it is kept, unchanged, between rebuilds.
 */
export interface Template {
  readonly tree: Root;
  readonly ids: readonly WantedId[];
  readonly sections: readonly Section[];
  /** Worked out when it is first asked for, as only a summary needs it. */
  readonly lead: () => Lead;
  readonly hasMath: boolean;
  /** Those that hold after it. */
  readonly macros: Macros;
  readonly problems: readonly Problem[];
}
