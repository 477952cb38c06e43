import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import type { Declaration } from "../../model/declaration.js";
import { nameAssumptions, splitStatement } from "../../terms/statement.js";
import type { TermStore } from "../../terms/store.js";
import { shift } from "../../terms/substitute.js";
import type { Term } from "../../terms/term.js";
import { grammarHtml, isProduction } from "./grammar.js";
import { inferenceRuleHtml } from "./inference-rule.js";
import { NARROW_LINE, Typesetter } from "./typesetter.js";

/** Subterms in one rule. Generated signatures have larger ones, which no one could read as rules. */
const LARGEST_RULE = 1000;
/** More rules than this are folded at first. */
const MOST_UNFOLDED = 40;

/** The family applied to the sorts of its indices, as papers head their rules: `of tm tp`. */
function judgementFormHtml(family: Declaration, links: PageLinks, store: TermStore): string {
  const kind = family.statement;
  if (kind === undefined || kind.size > LARGEST_RULE) {
    return links.link(family);
  }

  const { assumptions } = splitStatement(kind);
  const indices = assumptions.flatMap(({ binder, level, isPremise }) => {
    const inner = assumptions.length - level;
    if (binder.mode === "implicit") {
      return family.implicitArguments?.[level] ? store.omitted : [];
    }

    return isPremise ? shift(store, binder.domain, inner) : store.bound(inner - 1);
  });

  const form = store.applyAll(store.constant(family), indices);
  const names = nameAssumptions(assumptions);
  const { html, width } = new Typesetter(family, links).term(form, { names });
  return width > 2 * NARROW_LINE ? links.link(family) : html;
}

function leftOutHtml(constructors: readonly Declaration[], links: PageLinks): string {
  const names = constructors.map((constructor) => links.link(constructor)).join(", ");
  return names && `<p class="left-out">Shown only as code: ${names}</p>`;
}

/**
 * A type family's constructors as a paper would show them: a grammar where the family has no
 * indices, and inference rules otherwise. Empty where there is nothing to show.
 */
export function rulesHtml(
  family: Declaration,
  constructors: readonly Declaration[],
  links: PageLinks,
  store: TermStore,
): string {
  const statements = new Map<Declaration, Term>();
  for (const constructor of constructors) {
    const { statement } = constructor;
    if (statement !== undefined && statement.size <= LARGEST_RULE) {
      statements.set(constructor, statement);
    }
  }

  if (statements.size === 0) {
    return "";
  }

  const name = escapeHtml(family.name);
  const leftOut = leftOutHtml(
    constructors.filter((constructor) => !statements.has(constructor)),
    links,
  );
  const isSyntax = !family.isTheorem && !constructors.some(({ isAnonymous }) => isAnonymous);
  if (isSyntax && [...statements.values()].every(isProduction)) {
    const grammar = grammarHtml(family, statements, links, store);
    return `<figure class="rules" aria-label="Grammar of ${name}">${grammar}${leftOut}</figure>`;
  }

  const rules = Array.from(statements, ([constructor, statement]) =>
    inferenceRuleHtml(constructor, statement, links),
  );
  const form = `<figcaption>${judgementFormHtml(family, links, store)}</figcaption>`;
  const list = `<div class="rule-list">${rules.join("\n")}</div>`;
  const figure = `<figure class="rules">${form}${list}${leftOut}</figure>`;

  // The clauses of a theorem are its proof, and proofs fold.
  if (family.isTheorem || rules.length > MOST_UNFOLDED) {
    const count = `${rules.length} ${rules.length === 1 ? "rule" : "rules"}`;
    return `<details class="folded-rules"><summary>${name} as ${count}</summary>${figure}</details>`;
  }

  return figure;
}
