import { escapeHtml } from "../../html/escape.js";
import { PageLinks } from "../../html/markup.js";
import { relativeUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import { isPublished } from "../../output/index-json.js";
import type { SiteContext } from "../context.js";
import type { LazyPage, Page } from "../page.js";
import { usersPath } from "../paths.js";
import { runsOf } from "../runs.js";
import { numeral } from "../wording.js";

/** How much of a list a source page shows. All of a longer one is on a page of its own. */
const SHOWN = 20;

export interface References {
  readonly constructors: readonly Declaration[];
  readonly users: readonly Declaration[];
}

/** What refers to a declaration. Its constructors use it too, but are listed only as such. */
export function referencesTo(declaration: Declaration, { project, uses }: SiteContext): References {
  return {
    constructors: uses.constructorsOf(declaration).filter((each) => isPublished(each, project)),
    users: uses
      .usersOf(declaration)
      .filter((user) => user.family?.canonical !== declaration && isPublished(user, project)),
  };
}

function nameLink(declaration: Declaration, links: PageLinks): string {
  return declaration.isAnonymous
    ? links.link(declaration, `(${declaration.kind.label}, line ${declaration.line})`)
    : links.link(declaration);
}

function listHtml(label: string, listed: readonly Declaration[], links: PageLinks): string {
  const files = runsOf(listed, ({ reading }) => reading).map(({ key: { page, path }, items }) => {
    const file = page === links.page ? "this file" : escapeHtml(path);
    return `<dd><small>${file}</small> ${items.map((each) => nameLink(each, links)).join(" ")}</dd>`;
  });

  return listed.length === 0 ? "" : `<dt>${label}</dt>${files.join("")}`;
}

/** The terms and descriptions of a `dl`, for the declaration's own page. */
export function referencesHtml(
  declaration: Declaration,
  { constructors, users }: References,
  links: PageLinks,
): string {
  const cappedHtml = (label: string, listed: readonly Declaration[]): string => {
    if (listed.length <= SHOWN) {
      return listHtml(label, listed, links);
    }

    const url = relativeUrl(links.page, usersPath(links.page), declaration.anchor);
    const all = `<dd><a href="${url}">See all ${numeral(listed.length)}</a></dd>`;
    return listHtml(label, listed.slice(0, SHOWN), links) + all;
  };

  return cappedHtml("Constructors", constructors) + cappedHtml("Used by", users);
}

function isCapped(declaration: Declaration, context: SiteContext): boolean {
  const { uses } = context;
  if (uses.usersOf(declaration).length + uses.constructorsOf(declaration).length <= SHOWN) {
    return false;
  }

  const { constructors, users } = referencesTo(declaration, context);
  return constructors.length > SHOWN || users.length > SHOWN;
}

function wholeListsPage(reading: Reading, capped: Declaration[], context: SiteContext): Page {
  const path = usersPath(reading.page);
  const links = new PageLinks(path);

  const sections = capped.map((declaration) => {
    const { constructors, users } = referencesTo(declaration, context);
    const heading = `<h2 id="${escapeHtml(declaration.anchor)}"><code>${links.link(declaration)}</code></h2>`;
    const lists = listHtml("Constructors", constructors, links) + listHtml("Used by", users, links);
    return `${heading}\n<dl class="references">${lists}</dl>\n`;
  });

  const file = `<a href="${relativeUrl(path, reading.page)}">${escapeHtml(reading.path)}</a>`;
  const header = `<header class="page-header"><h1>Used by</h1><p><span>The most used declarations of ${file}</span></p></header>\n`;
  return {
    path,
    title: `Uses of ${reading.path}`,
    content: header + sections.join(""),
    outline: capped.map(({ name, anchor, kind }) => ({
      text: name,
      anchor,
      depth: 0,
      className: kind.className,
    })),
  };
}

/** For each file with a list that its page cuts short, a page with those lists whole. */
export function wholeListPages(context: SiteContext): LazyPage[] {
  return context.project.readings.flatMap((reading) => {
    const capped = reading.declarations.filter((each) => isCapped(each, context));
    const make = (): Page => wholeListsPage(reading, capped, context);
    return capped.length === 0 ? [] : [{ path: usersPath(reading.page), make }];
  });
}
