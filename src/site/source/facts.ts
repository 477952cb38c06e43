import { escapeHtml } from "../../html/escape.js";
import { excerptHtml } from "../../html/excerpt.js";
import type { PageLinks } from "../../html/markup.js";
import { termHtml } from "../../html/term.js";
import { relativeUrl } from "../../html/url.js";
import type { Declaration, Fact } from "../../model/declaration.js";
import type { SiteContext } from "../context.js";
import { groupsOf } from "../runs.js";

const MOST_IN_VIEW = 12;

function factHtml(fact: Fact, owner: Declaration, links: PageLinks): string {
  const { text, excerpt } = fact;
  const parts = text === undefined ? [] : [escapeHtml(text)];

  if (excerpt !== undefined) {
    const { reading, span } = excerpt;
    parts.push(`<code>${excerptHtml(reading, span, links)}</code>`);
    if (reading.page !== links.page && reading.page !== "") {
      const url = relativeUrl(links.page, reading.page);
      parts.push(`<small>in <a href="${url}">${escapeHtml(reading.path)}</a></small>`);
    }
  }

  const term = fact.term?.();
  if (term !== undefined) {
    const syntax = owner.reading.language.termSyntax;
    parts.push(`<code>${termHtml(term, links, { syntax })}</code>`);
  }

  return parts.length === 0 ? "" : `<dd>${parts.join(" ")}</dd>`;
}

/** A declaration's facts, as the terms and descriptions of a `dl`. */
function factsHtml(owner: Declaration, facts: readonly Fact[], links: PageLinks): string {
  return [...groupsOf(facts, ({ label }) => label)]
    .map(([label, group]) => {
      const descriptions = group.map((fact) => factHtml(fact, owner, links)).join("");
      return descriptions && `<dt>${escapeHtml(label)}</dt>${descriptions}`;
    })
    .join("");
}

/**
 * The few facts of a family or a module, such as its mode, say what it is, so they stay in view.
 * So do those that another file adds, which a reader could not guess. The rest wait in the panel,
 * as do those of a theorem that is read as a sentence.
 */
function hasFactsInView(declaration: Declaration, { uses }: SiteContext): boolean {
  const { facts, kind, reading, isTheorem, claim } = declaration;
  return (
    (!isTheorem || claim === undefined) &&
    facts.length > 0 &&
    facts.length <= MOST_IN_VIEW &&
    (kind.role === "module" ||
      uses.constructorsOf(declaration).length > 0 ||
      facts.some(({ excerpt }) => excerpt !== undefined && excerpt.reading !== reading))
  );
}

/** Whether the page shows a fact's own code anyway: just below the declaration, or as a mode. */
function isInSight({ excerpt, isShownOnce }: Fact, owner: Declaration): boolean {
  const { reading, token } = owner;
  if (excerpt?.reading !== reading) {
    return false;
  }

  const { first } = excerpt.span;
  const isJustBelow = first > token && reading.blockAt(first - 1) === reading.blockAt(token);
  return isShownOnce === true || (isJustBelow && first > owner.span.last);
}

export function factsInViewHtml(
  owner: Declaration,
  links: PageLinks,
  context: SiteContext,
): string {
  if (!hasFactsInView(owner, context)) {
    return "";
  }

  const facts = owner.facts.filter((fact) => !isInSight(fact, owner));
  const html = factsHtml(owner, facts, links);
  return html && `<dl class="references facts">${html}</dl>`;
}

/** The terms and descriptions of a `dl`. */
export function factsInPanelHtml(
  owner: Declaration,
  links: PageLinks,
  context: SiteContext,
): string {
  if (owner.facts.length === 0 || hasFactsInView(owner, context)) {
    return "";
  }

  const facts = owner.facts.filter((fact) => !fact.isShownOnce || !isInSight(fact, owner));
  return factsHtml(owner, facts, links);
}
