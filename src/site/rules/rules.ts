import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import type { Declaration } from "../../model/declaration.js";
import { nameAssumptions, splitStatement } from "../../terms/statement.js";
import type { TermStore } from "../../terms/store.js";
import { shift } from "../../terms/substitute.js";
import type { Term } from "../../terms/term.js";
import type { SiteContext } from "../context.js";
import { counted } from "../wording.js";
import { grammarHtml, isProduction } from "./grammar.js";
import { type RuleGroup, ruleGroupsOf } from "./groups.js";
import { inferenceRuleHtml } from "./inference-rule.js";
import { NARROW_LINE } from "./typeset.js";
import { Typesetter } from "./typesetter.js";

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

function groupHtml({ caption, constructors }: RuleGroup, links: PageLinks): string {
  const rules = constructors.flatMap((constructor) => {
    const type = constructor.writtenType?.();
    return type === undefined ? [] : inferenceRuleHtml(constructor, type, links);
  });

  const above = caption && `<p class="rule-caption">${caption}</p>\n`;
  return `<div class="rule-list">${above}${rules.join("\n")}</div>`;
}

/** A family's constructors as a paper would show them. */
export interface Figure {
  readonly html: string;
  /** How many inference rules it has. A grammar has none. */
  readonly ruleCount: number;
}

/** A grammar where the family has no indices, and inference rules otherwise. */
function drawFigure(
  family: Declaration,
  constructors: readonly Declaration[],
  links: PageLinks,
  { project: { terms }, prose }: SiteContext,
): Figure | undefined {
  const statements = new Map<Declaration, Term>();
  for (const constructor of constructors) {
    const { statement, writtenType } = constructor;
    if (statement && statement.size <= LARGEST_RULE && (writtenType || isProduction(statement))) {
      statements.set(constructor, statement);
    }
  }

  if (statements.size === 0) {
    return undefined;
  }

  const groups = ruleGroupsOf([...statements.keys()], prose);
  const leftOut = leftOutHtml(
    constructors.filter((constructor) => !statements.has(constructor)),
    links,
  );

  const isSyntax = !family.isTheorem && !constructors.some(({ isAnonymous }) => isAnonymous);
  if (isSyntax && [...statements.values()].every(isProduction)) {
    const label = `Grammar of ${escapeHtml(family.name)}`;
    const grammar = grammarHtml(family, statements, groups, links, terms);
    const html = `<figure class="rules" aria-label="${label}">${grammar}${leftOut}</figure>`;
    return { html, ruleCount: 0 };
  }

  const form = `<figcaption>${judgementFormHtml(family, links, terms)}</figcaption>`;
  const lists = groups.map((group) => groupHtml(group, links)).join("\n");
  const html = `<figure class="rules">${form}${lists}${leftOut}</figure>`;
  return { html, ruleCount: statements.size };
}

const drawn = new WeakMap<Declaration, Figure | undefined>();

/** A family's page and its card have the same figure, which is drawn once. A theorem's has no card. */
export function figureOf(
  family: Declaration,
  constructors: readonly Declaration[],
  links: PageLinks,
  context: SiteContext,
): Figure | undefined {
  const isWhole = constructors.length === context.uses.constructorsOf(family).length;
  if (family.isTheorem || !isWhole || links.page !== family.reading.page) {
    return drawFigure(family, constructors, links, context);
  }

  if (!drawn.has(family)) {
    drawn.set(family, drawFigure(family, constructors, links, context));
  }

  return drawn.get(family);
}

/** The figure below a family's constructors on their page. Empty where there is nothing to show. */
export function rulesHtml(family: Declaration, links: PageLinks, context: SiteContext): string {
  const constructors = context.uses.constructorsOf(family);
  const { html = "", ruleCount = 0 } = figureOf(family, constructors, links, context) ?? {};

  // The clauses of a theorem are its proof, and proofs fold.
  if (ruleCount > (family.isTheorem ? 0 : MOST_UNFOLDED)) {
    const summary = `${escapeHtml(family.name)} as ${counted(ruleCount, "rule")}`;
    return `<details class="folded-rules"><summary>${summary}</summary>${html}</details>`;
  }

  return html;
}
