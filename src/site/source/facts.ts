import { escapeHtml } from "../../html/escape.js";
import { excerptHtml } from "../../html/excerpt.js";
import type { PageLinks } from "../../html/markup.js";
import { termSyntaxOf } from "../../html/term-syntax.js";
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
    const syntax = termSyntaxOf(owner.reading);
    parts.push(`<code>${termHtml(term, links, { syntax })}</code>`);
  }

  return parts.length === 0 ? "" : `<dd>${parts.join(" ")}</dd>`;
}

/** A declaration's facts, as the terms and descriptions of a `dl`. */
export function factsHtml(owner: Declaration, links: PageLinks): string {
  return [...groupsOf(owner.facts, ({ label }) => label)]
    .map(([label, group]) => {
      const descriptions = group.map((fact) => factHtml(fact, owner, links)).join("");
      return descriptions && `<dt>${escapeHtml(label)}</dt>${descriptions}`;
    })
    .join("");
}

/**
 * The few facts of a family or a module, such as its mode, say what it is, so they stay in view.
 * So do those that another file adds, which a reader could not guess. The rest wait in the panel.
 */
export function hasFactsInView(declaration: Declaration, { uses }: SiteContext): boolean {
  const { facts, kind, reading } = declaration;
  return (
    facts.length > 0 &&
    facts.length <= MOST_IN_VIEW &&
    (kind.role === "module" ||
      uses.constructorsOf(declaration).length > 0 ||
      facts.some(({ excerpt }) => excerpt !== undefined && excerpt.reading !== reading))
  );
}
