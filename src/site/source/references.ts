import { escapeHtml } from "../../html/escape.js";
import { fileLink, PageLinks } from "../../html/markup.js";
import { relativeUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import { isPublished } from "../../output/published.js";
import type { SiteContext } from "../context.js";
import type { LazyPage, Page } from "../page.js";
import { usersPath } from "../paths.js";
import { plainLink } from "../plain-link.js";
import { groupsOf } from "../runs.js";
import { counted, numeral } from "../wording.js";

/** How much of a list a source page shows. All of a longer one is on a page of its own. */
const SHOWN = 20;
/** A constructor in its family's panel names so many users. With more, it only counts them. */
const SHOWN_IN_ROW = 4;

export interface References {
  readonly constructors: readonly Declaration[];
  readonly lemmas: readonly Declaration[];
  readonly users: readonly Declaration[];
}

const LISTS = [
  ["constructors", "Constructors"],
  ["lemmas", "Lemmas"],
  ["users", "Used by"],
] as const;

/** A declaration and its own constructors or rules use each other, but are not listed as users. */
function findReferences(declaration: Declaration, context: SiteContext): References {
  const { project, uses, lemmas } = context;
  const isShown = (each: Declaration): boolean => isPublished(each, project);
  const parts = new Set(declaration.restsOn);
  const isOwn = (user: Declaration): boolean =>
    parts.has(user) ||
    user.family?.canonical === declaration ||
    user === declaration.family?.canonical;

  const users = declaration.isAnonymous ? [] : uses.usersOf(declaration);
  return {
    constructors: uses.constructorsOf(declaration).filter(isShown),
    lemmas: lemmas.lemmasOf(declaration).filter(isShown),
    users: users.filter((user) => !isOwn(user) && isShown(user)),
  };
}

/** A declaration belongs to one project, and its page and the page of its uses both ask for these. */
const known = new WeakMap<Declaration, References>();

export function referencesOf(declaration: Declaration, context: SiteContext): References {
  const references = known.get(declaration) ?? findReferences(declaration, context);
  known.set(declaration, references);
  return references;
}

/** Whether it is a constructor that is declared with its family, and so is in the family's panel. */
export function sharesPanel({ family, reading, token, facts }: Declaration): boolean {
  return (
    family?.canonical.reading === reading &&
    facts.length === 0 &&
    reading.blockAt(family.token) === reading.blockAt(token)
  );
}

function nameLink(declaration: Declaration, links: PageLinks): string {
  return declaration.isAnonymous
    ? links.link(declaration, `(${declaration.kind.label}, line ${declaration.line})`)
    : links.link(declaration);
}

function listHtml(label: string, listed: readonly Declaration[], links: PageLinks): string {
  if (listed.length === 0) {
    return "";
  }

  const files = [...groupsOf(listed, ({ reading }) => reading)].map(([{ page, path }, items]) => {
    const file = page === links.page ? "this file" : escapeHtml(path);
    return `<dd><small>${file}</small> ${items.map((each) => nameLink(each, links)).join(" ")}</dd>`;
  });

  return `<dt>${label}</dt>${files.join("")}`;
}

function wholeListLink({ anchor }: Declaration, text: string, { page }: PageLinks): string {
  return `<a href="${relativeUrl(page, usersPath(page), anchor)}">${text}</a>`;
}

/** The terms and descriptions of a `dl`, for the declaration's own page. */
export function referencesHtml(
  declaration: Declaration,
  links: PageLinks,
  context: SiteContext,
): string {
  const references = referencesOf(declaration, context);
  const lists = LISTS.map(([list, label]) => {
    const all = references[list];
    const listed = list === "constructors" ? all.filter((each) => !sharesPanel(each)) : all;
    if (listed.length <= SHOWN) {
      return listHtml(label, listed, links);
    }

    const rest = wholeListLink(declaration, `See all ${numeral(all.length)}`, links);
    return `${listHtml(label, listed.slice(0, SHOWN), links)}<dd>${rest}</dd>`;
  });

  return lists.join("");
}

/** A constructor and its users, as a term and its description. */
export function memberRowHtml(member: Declaration, links: PageLinks, context: SiteContext): string {
  const { users } = referencesOf(member, context);
  const listed =
    users.length > SHOWN_IN_ROW
      ? wholeListLink(member, counted(users.length, "declaration"), links)
      : users.map((user) => nameLink(user, links)).join(" ");
  return `<dt>${plainLink(member, links)}</dt><dd>${listed && `used by ${listed}`}</dd>`;
}

function isCapped(declaration: Declaration, context: SiteContext): boolean {
  // Most declarations have too few of anything to be worth sorting out.
  const { uses } = context;
  const atMost = uses.usersOf(declaration).length + uses.constructorsOf(declaration).length;
  if (atMost <= SHOWN_IN_ROW && !declaration.isTheorem) {
    return false;
  }

  const shown = sharesPanel(declaration) ? SHOWN_IN_ROW : SHOWN;
  const references = referencesOf(declaration, context);
  return LISTS.some(([list]) => references[list].length > shown);
}

function wholeListsPage(reading: Reading, capped: Declaration[], context: SiteContext): Page {
  const path = usersPath(reading.page);
  const links = new PageLinks(path);

  const sections = capped.map((declaration) => {
    const references = referencesOf(declaration, context);
    const heading = `<h2 id="${escapeHtml(declaration.anchor)}"><code>${links.link(declaration)}</code></h2>`;
    const lists = LISTS.map(([list, label]) => listHtml(label, references[list], links)).join("");
    return `${heading}\n<dl class="references">${lists}</dl>\n`;
  });

  const file = fileLink(reading, path);
  const header = `<header class="page-header"><h1>Uses</h1><p><span>The lists that ${file} cuts short</span></p></header>\n`;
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
