import { escapeHtml } from "../../html/escape.js";
import type { MarkdownFile, Project } from "../../model/project.js";
import { FRONT_PAGE } from "../../project/pages.js";
import type { Prose } from "../../prose/prose.js";
import type { Page } from "../page.js";

export interface MarkdownPage {
  /** From the site's root. The root's README has the front page. */
  readonly path: string;
  /** The file's path from the project's root. */
  readonly source: string;
  readonly title: string;
  make(): Page;
}

const DEEPEST_IN_OUTLINE = 3;

function markdownPage(file: MarkdownFile, title: string, prose: Prose): Page {
  const headings = prose.headingsIn(file);
  const hasOwnTitle = headings[0]?.level === 1;
  const listed = headings
    .slice(hasOwnTitle ? 1 : 0)
    .filter(({ level }) => level <= DEEPEST_IN_OUTLINE);
  const top = listed.reduce((least, { level }) => Math.min(least, level), DEEPEST_IN_OUTLINE);

  return {
    path: file.page,
    title,
    content: (hasOwnTitle ? "" : `<h1>${escapeHtml(title)}</h1>\n`) + prose.htmlOf(file),
    outline: listed.map(({ text, anchor, level }) => ({ text, anchor, depth: level - top })),
    styleSheets: prose.styleSheetsOf(file.page),
  };
}

/** A page for each Markdown file. `siteTitle` heads a README that has no title of its own. */
export function markdownPages(project: Project, prose: Prose, siteTitle?: string): MarkdownPage[] {
  return project.markdown.map((file) => {
    const own = prose.titleOf(file);
    const title = file.page === FRONT_PAGE && own === file.path ? (siteTitle ?? own) : own;
    return {
      path: file.page,
      source: file.path,
      title,
      make: () => markdownPage(file, title, prose),
    };
  });
}
