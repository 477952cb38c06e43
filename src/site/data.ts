/** A hover card. The links in its HTML start from its page, or from the root if it has none. */
export type Card = readonly [
  /** Its name, as a link. */
  name: string,
  kind: string,
  signature: string,
  notation: string,
  summary: string,
  /** Its file and line, as text. */
  place: string,
  details?: CardDetails,
];

/** What few cards have. */
export interface CardDetails {
  /** A theorem read from its mode, as a paragraph. */
  readonly claim?: string | undefined;
  readonly definition?: DefinitionEntry | undefined;
}

/** A definition as rules, a grammar or code. */
export interface DefinitionEntry {
  /** Its place in reading order. */
  readonly place: number;
  readonly html: string;
  /** The definitions that it names, by their URLs from its page. */
  readonly needs: readonly (readonly [url: string, isExternal?: true])[];
  /** It is so short that its card shows it too. */
  readonly isOnCard: boolean;
}

/** A theorem, or something through which one rests on another. */
export type LemmaRow = readonly [
  name: string,
  /** Its place among the files. */
  file: number,
  anchor: string,
  /** Empty where it is no theorem, and so is not drawn. */
  className: string,
  /** The places of the rows that it uses. */
  uses: readonly number[],
];

/** Some HTML, whose links start from the site's root, or a row of earlier phrases by their places. */
export type Phrase = string | readonly number[];

/** Stands for a phrase where nothing is known. */
export const NO_PHRASE = -1;

/** What holds at a token. A list is a phrase whose parts are pairs of a name and a term. */
export type SituationRow = readonly [
  start: number,
  length: number,
  hypotheses: number,
  learnt: number,
  goal: number,
];

/** The types on one page. Places in its code are measured by `codeLength`, without comments. */
export interface PageTypes {
  /** That of all its code. A page of another length is not the one that this was made for. */
  readonly codeLength: number;
  /** A binder's token, then the type at each occurrence. The last holds for those that remain. */
  readonly variables: readonly (readonly [binder: number, ...types: number[]])[];
  /**
   * The types that stand in the code, as three numbers each: the binder's token and the type's
   * start, both counted from those of the entry before, and the type's length.
   */
  readonly written: readonly number[];
  /** In the order of the page. */
  readonly situations: readonly SituationRow[];
  readonly implicit: readonly (readonly [anchor: string, list: number])[];
  readonly phrases: readonly Phrase[];
}

/** What the scripts of data hold. One release writes and reads it, so it is not public. */
export interface SiteData {
  /** The sidebar's whole list of files, as HTML. */
  readonly files?: string;
  /** By anchor, or by URL for declarations of other sites. */
  readonly cards?: readonly (readonly [key: string, card: Card])[];
  /** With cards: their page's script of types may hold implicit parameters for them. */
  readonly hasImplicit?: boolean;
  readonly types?: PageTypes;
  readonly lemmas?: {
    readonly files: readonly (readonly [source: string, page: string])[];
    readonly rows: readonly LemmaRow[];
  };
}

/** A page that is opened from file:// can fetch nothing, so data comes as a classic script. */
export function dataScript(path: string, data: SiteData): string {
  return `(window.sigdocData??=new Map).set(${JSON.stringify(path)},${JSON.stringify(data)});\n`;
}
