import { escapeHtml } from "../../html/escape.js";
import { fileLink, PageLinks } from "../../html/markup.js";
import { declarationUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import { introductionOf } from "../../model/introduction.js";
import { StatementPrinter } from "../../prose/link/statement.js";
import type { SiteContext } from "../context.js";
import { neededHtml } from "../definitions/list.js";
import { gapsHtml } from "../gaps/declaration-gaps.js";
import { PATHS, RESULTS_ANCHOR } from "../paths.js";
import { commentHtml } from "../summaries.js";
import { breakableHtml, kindInWords, shownName } from "../wording.js";
import { withBracketsGrouped } from "./brackets.js";
import { chosenResults } from "./chosen.js";
import { claimHtml } from "./claim.js";
import { type MainResult, namedResultsOf } from "./named.js";

export const RESULTS_HEADING = "Main results";

/** In tokens. A longer statement is generated, and is left to its own page. */
const LONGEST_STATEMENT = 600;

const CHOSEN_NOTE =
  "Chosen by sigdoc, not by the authors: theorems that nothing else uses and that rest on much, " +
  "and those whose comment calls them a theorem.";

class ResultWriter {
  private readonly links = new PageLinks(PATHS.front);
  private readonly printer: StatementPrinter;

  constructor(private readonly context: SiteContext) {
    this.printer = new StatementPrinter(context.project.settings.width);
  }

  html({ declaration, label }: MainResult): string {
    const { links, context } = this;
    const href = escapeHtml(declarationUrl(declaration, links.page));
    const name = `<code>${breakableHtml(shownName(declaration))}</code>`;
    const title = label === undefined ? name : `${escapeHtml(label)} ${name}`;
    const file = fileLink(declaration.reading, links.page);
    const comment = commentHtml(introductionOf(declaration), context.prose);

    return '<article class="main-result">'.concat(
      `<header><h3><a href="${href}">${title}</a></h3> ${file}</header>`,
      comment && `<p class="result-comment">${comment}</p>`,
      this.statementHtml(declaration),
      claimHtml(declaration, links),
      this.statusHtml(declaration),
      neededHtml(declaration, context.project, links),
      "</article>\n",
    );
  }

  private statementHtml(declaration: Declaration): string {
    const { span, statementSpan, bodySpan, isTheorem } = declaration;
    const last = (bodySpan === undefined && isTheorem ? span : (statementSpan ?? span)).last;
    if (last - span.first > LONGEST_STATEMENT) {
      return '<p class="left-out">Its statement is too long to show here.</p>';
    }

    const code = this.printer.laidOut(declaration, this.links, last);
    return `<pre class="excerpt">${withBracketsGrouped(code)}</pre>`;
  }

  /** "No gap found" would pass what is no theorem off as proved. */
  private statusHtml(declaration: Declaration): string {
    const kind = escapeHtml(kindInWords(declaration));
    return declaration.isTheorem
      ? gapsHtml(this.context.project, declaration, this.links, { isNamed: false })
      : `<p class="status">This ${kind} is not known to be a theorem, so it has no status.</p>`;
  }
}

/** The results that the config names, or else some that are chosen. Empty where there are none. */
export function resultsHtml(context: SiteContext): string {
  const { project } = context;
  const isChosen = project.settings.mainResults === undefined;
  const results = isChosen
    ? chosenResults(context).map((declaration) => ({ declaration }))
    : namedResultsOf(project).results;
  if (results.length === 0) {
    return "";
  }

  const writer = new ResultWriter(context);
  const note = isChosen ? `<p>${CHOSEN_NOTE}</p>` : "";
  const header = `<header class="page-header"><h2 id="${RESULTS_ANCHOR}">${RESULTS_HEADING}</h2>${note}</header>`;
  const articles = results.map((result) => writer.html(result)).join("");
  return `<section class="main-results">${header}\n${articles}</section>\n`;
}
