/** The site's own files, from its root. The browser's scripts find their data by these too. */
export const PATHS = {
  front: "index.html",
  style: "_sigdoc/style.css",
  icon: "_sigdoc/icon.svg",
  script: "_sigdoc/page.js",
  fileList: "_sigdoc/files.js",
  fileGraph: "_sigdoc/graph.html",
  gaps: "_sigdoc/gaps.html",
  lemmaScript: "_sigdoc/lemma-graph.js",
  lemmaData: "_sigdoc/lemmas.js",
  externalCards: "_sigdoc/external-cards.js",
} as const;

/** The id of the front page's list of files. No name of a declaration or heading holds a colon. */
export const OVERVIEW_ANCHOR = "sigdoc:files";

export const RESULTS_ANCHOR = "sigdoc:results";

/** The script that holds the hover cards of a source page's declarations. */
export function cardsPath(page: string): string {
  return `_sigdoc/cards/${page.replace(/\.html$/, ".js")}`;
}

/** The script that holds the types on a source page. */
export function typesPath(page: string): string {
  return `_sigdoc/types/${page.replace(/\.html$/, ".js")}`;
}

/** The id of an empty element that only a page with such a script has. */
export const TYPES_MARK = "sigdoc:types";

/** The page with the lists that are too long for a source page. */
export function usersPath(page: string): string {
  return `_sigdoc/used-by/${page}`;
}

/** A page of the index. `part` counts from 0. */
export function indexPath(order: "name" | "kind", part = 0): string {
  return `_sigdoc/index/${order}${part === 0 ? "" : `-${part + 1}`}.html`;
}

/** Where the front page's list first comes to a folder, given without its last slash. */
export function folderAnchor(folder: string): string {
  return `${OVERVIEW_ANCHOR}:${folder.replace(/[\s\p{Cc}%]/gu, encodeURIComponent)}`;
}
