/** A hover card. The links in its HTML start from the site's root. */
export type Card = readonly [
  /** Its name, as a link. */
  name: string,
  kind: string,
  signature: string,
  notation: string,
  summary: string,
  /** Its file and line, as text. */
  place: string,
];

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

/** What the scripts of data hold. One release writes and reads it, so it is not public. */
export interface SiteData {
  /** The sidebar's whole list of files, as HTML. */
  readonly files?: string;
  /** By anchor, or by URL for declarations of other sites. */
  readonly cards?: readonly (readonly [key: string, card: Card])[];
  readonly lemmas?: {
    readonly files: readonly (readonly [source: string, page: string])[];
    readonly rows: readonly LemmaRow[];
  };
}

/** A page that is opened from file:// can fetch nothing, so data comes as a classic script. */
export function dataScript(path: string, data: SiteData): string {
  return `(window.sigdocData??=new Map).set(${JSON.stringify(path)},${JSON.stringify(data)});\n`;
}
