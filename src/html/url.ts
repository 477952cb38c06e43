import type { Declaration } from "../model/declaration.js";

function encodePath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : path.split("/").map(encodeURIComponent).join("/");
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

  let up = "";
  let shared = from.lastIndexOf("/") + 1;
  while (shared > 0 && !path.startsWith(from.slice(0, shared))) {
    up += "../";
    shared = from.lastIndexOf("/", shared - 2) + 1;
  }

  return up + siteUrl(path.slice(shared), anchor);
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
