import type { Declaration } from "../model/declaration.js";

function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** The URL of a file of the site, and of an anchor in it, from the site's root. */
export function siteUrl(path: string, anchor?: string): string {
  return encodePath(path) + (anchor === undefined ? "" : `#${encodeURIComponent(anchor)}`);
}

/** The URL of a file of the site, and of an anchor in it, from the page at `from`. */
export function relativeUrl(from: string, path: string, anchor?: string): string {
  if (from === path && anchor !== undefined) {
    return siteUrl("", anchor);
  }

  const folders = from.split("/").slice(0, -1);
  const parts = path.split("/");
  let shared = 0;
  while (
    shared < folders.length &&
    shared < parts.length - 1 &&
    folders[shared] === parts[shared]
  ) {
    shared++;
  }

  return "../".repeat(folders.length - shared) + siteUrl(parts.slice(shared).join("/"), anchor);
}

/** What leads from a page to the site's root: nothing, or some `../`. */
export function rootFrom(page: string): string {
  return "../".repeat(page.split("/").length - 1);
}

/** A declaration's URL from the page at `from`, or else from the site's root. */
export function declarationUrl(declaration: Declaration, from?: string): string {
  const { externalUrl, reading, anchor } = declaration.canonical;
  if (externalUrl !== undefined) {
    const isAbsolute = /^(https?:|\/)/i.test(externalUrl);
    return isAbsolute || from === undefined ? externalUrl : rootFrom(from) + externalUrl;
  }

  return from === undefined
    ? siteUrl(reading.page, anchor)
    : relativeUrl(from, reading.page, anchor);
}
