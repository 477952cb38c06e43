import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import { viewSourceLink } from "../../html/source-url.js";
import { siteUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import type { SiteContext } from "../context.js";
import { kindInWords, numeral } from "../wording.js";
import { factsInPanelHtml } from "./facts.js";
import { memberRowHtml, referencesHtml, referencesOf, sharesPanel } from "./references.js";

export interface AboutOptions {
  readonly context: SiteContext;
  readonly links: PageLinks;
  /** The line of the code, from 0, beside which the panel's handle stands. */
  readonly line: number;
}

/** The name is the permalink. The page's script adds a search for statements like it. */
function headingHtml(declaration: Declaration, { project, lemmas }: SiteContext): string {
  const { name, anchor, reading, isAnonymous, statementSpan } = declaration;
  const kind = escapeHtml(kindInWords(declaration));
  const permalink = `<a href="${siteUrl("", anchor)}">`;
  const title = isAnonymous
    ? `${permalink}${kind}</a>`
    : `${permalink}<b>${escapeHtml(name)}</b></a> ${kind}`;

  const opening = statementSpan === undefined ? "<p data-unstated>" : "<p>";
  const source = viewSourceLink(project, reading.source.path, declaration.line);
  const graph = lemmas.hasGraph(declaration)
    ? `<button data-lemmas="${escapeHtml(anchor)}" hidden>Lemma graph</button>`
    : "";
  return `${opening}<span>${title}</span>${source}${graph}</p>`;
}

function entryHtml(declaration: Declaration, { context, links }: AboutOptions): string {
  const heading = headingHtml(declaration, context);
  const lists =
    factsInPanelHtml(declaration, links, context) + referencesHtml(declaration, links, context);
  return lists === "" ? heading : `${heading}<dl class="references">${lists}</dl>`;
}

function handleHtml(users: number, hasLemmas: boolean): string {
  if (users > 0) {
    return `<summary><span>used by </span>${numeral(users)}</summary>`;
  }

  return hasLemmas
    ? "<summary><span>lemmas </span>···</summary>"
    : '<summary aria-label="About"></summary>';
}

/**
 * The panel that tells of the declarations in a stretch of code. Closed, it is only a handle in
 * the margin, which counts the declarations elsewhere that use them. A constructor that is declared
 * with its family has one row.
 */
export function aboutHtml(declarations: readonly Declaration[], options: AboutOptions): string {
  const { context, links, line } = options;
  const users = new Set<Declaration>();
  let hasLemmas = false;
  let entries = "";
  let rows = "";

  for (const declaration of declarations) {
    const references = referencesOf(declaration, context);
    references.users.forEach((user) => users.add(user));
    hasLemmas ||= references.lemmas.length > 0;

    if (sharesPanel(declaration)) {
      rows += memberRowHtml(declaration, links, context);
    } else {
      entries += entryHtml(declaration, options);
    }
  }

  declarations.forEach((declaration) => users.delete(declaration));

  const position = line === 0 ? "" : ` style="--line:${line}"`;
  const handle = handleHtml(users.size, hasLemmas);
  const members =
    rows && `<p data-unstated>Constructors</p><dl class="references members">${rows}</dl>`;
  return `<details class="about" name="about"${position}>${handle}<div>${entries}${members}</div></details>`;
}
