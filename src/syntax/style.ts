/** How a token looks: an index into a table of class names, small enough for a byte. */
export type Style = number;

const classNames: string[] = [];

/** The style with these space-separated classes. Front ends define theirs as they load. */
export function defineStyle(className: string): Style {
  const known = classNames.indexOf(className);
  return known >= 0 ? known : classNames.push(className) - 1;
}

export function classNameOf(style: Style): string {
  return classNames[style] ?? "";
}

export const STYLES = {
  /** Punctuation. It gets no element, so it must hold no letter. */
  plain: defineStyle(""),
  /** One of `->` `<-` `=>` `|-` `..`, which the pretty layout shows as one character. */
  ligature: defineStyle("ligature"),
  /** A name that nothing has resolved. Lexers give every identifier this style. */
  unresolved: defineStyle("unresolved"),
  /** The name in a declaration. Its classes come from the declaration's kind. */
  declared: defineStyle("declared"),
  /** A use of a declaration. Its classes come from the declaration's kind. */
  constant: defineStyle("constant"),
  keyword: defineStyle("keyword"),
  pragma: defineStyle("pragma"),
  builtin: defineStyle("builtin"),
  label: defineStyle("label"),
  string: defineStyle("string"),
  number: defineStyle("number"),
  /** Something left to be filled in or taken on trust. */
  hole: defineStyle("hole"),
  /** A variable, where the language has only one sort of them. */
  variable: defineStyle("variable"),
} as const;

/** What a token of the `ligature` style shows as. */
export const LIGATURES: ReadonlyMap<string, string> = new Map([
  ["->", "→"],
  ["<-", "←"],
  ["=>", "⇒"],
  ["|-", "⊢"],
  ["..", "…"],
]);
