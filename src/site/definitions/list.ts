import { definitionsOf } from "../../analysis/definitions.js";
import type { PageLinks } from "../../html/markup.js";
import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import { plainLink } from "../plain-link.js";
import { counted, shownName } from "../wording.js";

/** A page links to this many. The browser finds the rest from them. */
const MOST_LINKED = 30;

/** Neighbouring theorems need much the same definitions, so each page keeps what it has made. */
interface Made {
  readonly links: Map<Declaration, string>;
  readonly lists: Map<string, string>;
}

const madeByPage = new WeakMap<PageLinks, Made>();

function madeOn(links: PageLinks): Made {
  const made = madeByPage.get(links) ?? { links: new Map(), lists: new Map() };
  madeByPage.set(links, made);
  return made;
}

function linkTo(definition: Declaration, links: PageLinks): string {
  const made = madeOn(links).links;
  const link = made.get(definition) ?? plainLink(definition, links, shownName(definition));
  made.set(definition, link);
  return link;
}

function listHtml(named: readonly Declaration[], project: Project, links: PageLinks): string {
  const { definitions, hasMore } = definitionsOf(project).closureOf(named, MOST_LINKED);
  const count = `${hasMore ? "over " : ""}${counted(definitions.length, "definition")}`;
  const names = definitions.map((definition) => linkTo(definition, links)).join(" ");
  const list = `<p>${names}${hasMore ? " and those that they name" : ""}</p>`;
  return `<details class="definitions"><summary>Its statement needs ${count}</summary>${list}</details>`;
}

/**
 * A line that opens to the definitions that a theorem's statement needs. The page has only links to
 * them, and its script puts their rules in place of these, from the data of the cards.
 */
export function neededHtml(theorem: Declaration, project: Project, links: PageLinks): string {
  const named = definitionsOf(project).namedBy(theorem);
  if (named.length === 0) {
    return "";
  }

  const { lists } = madeOn(links);
  const key = named.map(({ id }) => id).join();
  const html = lists.get(key) ?? listHtml(named, project, links);
  lists.set(key, html);
  return html;
}
