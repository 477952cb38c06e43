import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import { viewSourceLink } from "../../html/source-url.js";
import { siteUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import type { SiteContext } from "../context.js";
import { kindInWords, numeral } from "../wording.js";
import { factsHtml, hasFactsInView } from "./facts.js";
import { type References, referencesHtml, referencesOf } from "./references.js";

export interface AboutOptions {
  readonly context: SiteContext;
  readonly links: PageLinks;
  /** The line of the code, from 0, beside which the panel's handle stands. */
  readonly line: number;
}

function actionsHtml(declaration: Declaration, { project, lemmas }: SiteContext): string {
  const { anchor, reading, statementSpan, isAnonymous } = declaration;
  const button = (name: string, text: string): string =>
    `<button data-${name}="${escapeHtml(anchor)}" hidden>${text}</button>`;

  return (
    `<a href="${siteUrl("", anchor)}">Permalink</a>` +
    viewSourceLink(project, reading.source.path, declaration.line) +
    (lemmas.hasGraph(declaration) ? button("lemmas", "Lemma graph") : "") +
    (statementSpan === undefined || isAnonymous ? "" : button("similar", "Similar"))
  );
}

function entryHtml(declaration: Declaration, found: References, options: AboutOptions): string {
  const { context, links } = options;
  const { name, isAnonymous, facts } = declaration;
  const title = isAnonymous ? "" : `<b>${escapeHtml(name)}</b> `;
  const heading = `<p><span>${title}${escapeHtml(kindInWords(declaration))}</span>${actionsHtml(declaration, context)}</p>`;

  const lists =
    (facts.length === 0 || hasFactsInView(declaration, context)
      ? ""
      : factsHtml(declaration, links)) + referencesHtml(declaration, found, links);
  return lists === "" ? heading : `${heading}<dl class="references">${lists}</dl>`;
}

/** A narrow screen has no room for the words, so they are in an element of their own. */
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
 * the margin, which counts the declarations elsewhere that use them.
 */
export function aboutHtml(declarations: readonly Declaration[], options: AboutOptions): string {
  const users = new Set<Declaration>();
  let hasLemmas = false;
  let entries = "";
  for (const declaration of declarations) {
    const references = referencesOf(declaration, options.context);
    references.users.forEach((user) => users.add(user));
    hasLemmas ||= references.lemmas.length > 0;
    entries += entryHtml(declaration, references, options);
  }

  declarations.forEach((declaration) => users.delete(declaration));

  const position = options.line === 0 ? "" : ` style="--line:${options.line}"`;
  const handle = handleHtml(users.size, hasLemmas);
  return `<details class="about" name="about"${position}>${handle}<div>${entries}</div></details>`;
}
