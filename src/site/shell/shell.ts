import { escapeHtml } from "../../html/escape.js";
import { relativeUrl, rootFrom, siteUrl } from "../../html/url.js";
import type { OutlineEntry, Page, RenderPage } from "../page.js";
import { folderAnchor, PATHS } from "../paths.js";
import { breakableHtml, splitPath } from "../wording.js";
import type { Contents } from "./contents.js";
import { compileTemplate } from "./template.js";

/** One of the site's own pages, which every page links to. */
export interface Section {
  readonly title: string;
  readonly path: string;
}

export interface ShellOptions {
  readonly template: string;
  readonly siteTitle: string;
  readonly contents: Contents;
  readonly sections: readonly Section[];
}

/**
 * No inline script and no other host. Not all browsers count `file:` as `'self'`. Typeset
 * mathematics needs style attributes, and the preview a connection to its server.
 */
const CONTENT_SECURITY_POLICY = [
  "default-src 'self' file: data:",
  "script-src 'self' file:",
  "style-src 'self' file: 'unsafe-inline'",
  "object-src 'none'",
  "frame-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const DEEPEST_OUTLINE = 4;

function headHtml({ path, styleSheets = [] }: Page): string {
  const sheets = [...styleSheets, PATHS.style].map(
    (sheet) => `<link rel="stylesheet" href="${relativeUrl(path, sheet)}">`,
  );

  // The script is not deferred, as it must set the reader's theme before anything is painted.
  return [
    `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}">`,
    `<link rel="icon" href="${relativeUrl(path, PATHS.icon)}">`,
    `<script src="${relativeUrl(path, PATHS.script)}"></script>`,
    ...sheets,
  ].join("\n");
}

function navigationHtml(sections: readonly Section[], page: string): string {
  const links = sections.map(({ title, path }) => {
    const current = path === page ? ' aria-current="page"' : "";
    return `<a href="${relativeUrl(page, path)}"${current}>${title}</a>`;
  });

  return `<nav class="sections" aria-label="Site">${links.join("")}</nav>`;
}

function outlineItem({ text, anchor, depth, className }: OutlineEntry): string {
  const item = depth === 0 ? "<li>" : `<li class="depth-${Math.min(depth, DEEPEST_OUTLINE)}">`;
  if (anchor === undefined) {
    return `${item}${escapeHtml(text)}</li>`;
  }

  const classes = className === undefined ? "" : ` class="${className}"`;
  return `${item}<a${classes} href="${siteUrl("", anchor)}">${breakableHtml(text)}</a></li>`;
}

function outlineHtml({ outline = [] }: Page): string {
  return outline.length === 0
    ? ""
    : `<nav class="outline" aria-label="On this page"><p class="caption">On this page</p><ul>${outline.map(outlineItem).join("")}</ul></nav>`;
}

function breadcrumbsHtml({ path, title }: Page, { contents }: ShellOptions): string {
  if (path === PATHS.front) {
    return "";
  }

  const source = contents.chapterAt(path)?.source;
  const { folder, name } = source === undefined ? { folder: "", name: title } : splitPath(source);
  const parts = folder.split("/").slice(0, -1);
  const folders = parts.map((part, index) => {
    const anchor = folderAnchor(parts.slice(0, index + 1).join("/"));
    return `<li><a href="${relativeUrl(path, PATHS.front, anchor)}">${escapeHtml(part)}</a></li>`;
  });

  const front = `<li><a href="${relativeUrl(path, PATHS.front)}">Overview</a></li>`;
  const here = `<li aria-current="page">${escapeHtml(name)}</li>`;
  return `<nav class="breadcrumbs" aria-label="Breadcrumbs"><ol>${front}${folders.join("")}${here}</ol></nav>`;
}

export function createShell(options: ShellOptions): RenderPage {
  const { siteTitle, contents, sections } = options;
  const fill = compileTemplate(options.template);

  return (page) =>
    fill({
      title: escapeHtml(page.path === PATHS.front ? siteTitle : `${page.title} · ${siteTitle}`),
      siteTitle: escapeHtml(siteTitle),
      root: rootFrom(page.path),
      head: headHtml(page),
      navigation: navigationHtml(sections, page.path),
      files: contents.filesHtml(page.path),
      outline: outlineHtml(page),
      breadcrumbs: breadcrumbsHtml(page, options),
      content: page.content,
      neighbours: contents.neighboursHtml(page.path),
    });
}
