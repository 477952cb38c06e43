import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import { displayWidth } from "../../layout/width.js";
import type { Declaration } from "../../model/declaration.js";
import { summaryOf } from "../../model/summary.js";
import { DEFAULT_SYNTAX } from "../../terms/print/syntax.js";
import { splitStatement } from "../../terms/statement.js";
import type { TermStore } from "../../terms/store.js";
import type { Term } from "../../terms/term.js";
import type { RuleGroup } from "./groups.js";
import { NARROW_LINE, type Typeset } from "./typeset.js";
import { Typesetter } from "./typesetter.js";

const VARIABLES = ["x", "y", "z"];
/** With more alternatives than this, a line for each would be a long way to scroll. */
const MOST_STACKED = 12;

/** Whether no argument's type depends on another argument, which a grammar could not say. */
export function isProduction(statement: Term): boolean {
  const { parameters, conclusion } = splitStatement(statement);
  return parameters.length === 0 && conclusion.kind === "constant";
}

/** `a → b` as `x:a. b`. A variable of its body's own sort goes without saying which. */
function abstractor(store: TermStore, type: Term, position = 0): Term {
  if (type.kind !== "pi") {
    return type;
  }

  const name = type.hint || (VARIABLES[position] ?? `x${position + 1}`);
  const domain = type.domain === splitStatement(type).conclusion ? store.omitted : type.domain;
  return store.binder(
    "lambda",
    name,
    "explicit",
    domain,
    abstractor(store, type.body, position + 1),
  );
}

/** The constructor applied to the sorts of its arguments, so that it prints in its notation. */
function production(
  constructor: Declaration,
  statement: Term,
  links: PageLinks,
  store: TermStore,
): Typeset {
  const sorts = splitStatement(statement).premises.map(({ binder }) =>
    abstractor(store, binder.domain),
  );
  const { termSyntax: syntax = DEFAULT_SYNTAX } = constructor.reading.language;
  // As in abstract binding trees: `lam (x. tm)`.
  const lambda = { ...syntax.pi, open: "", close: ". " };

  return new Typesetter(constructor, links).term(
    store.applyAll(store.constant(constructor), sorts),
    { syntax: { ...syntax, lambda } },
  );
}

/** The comment at the end of a constructor's line, which often gives the paper's notation. */
function glossOf(constructor: Declaration): string {
  const summary = summaryOf(constructor);
  const isBeside =
    summary?.comments[0] !== undefined && summary.comments[0].before > constructor.token;
  return isBeside ? summary.text : "";
}

/** Alternatives flow if they are few or very many. `wide` ones are stacked only on a phone. */
function arrangementOf(family: Declaration, productions: readonly Typeset[]): string {
  const width = productions.reduce((sum, each) => sum + each.width + 3, displayWidth(family.name));
  if (productions.length > MOST_STACKED || width <= NARROW_LINE) {
    return "";
  }

  return width > 2 * NARROW_LINE ? " stacked" : " wide";
}

/** `tm ::= app tm tm | lam (x. tm)` */
export function grammarHtml(
  family: Declaration,
  statements: ReadonlyMap<Declaration, Term>,
  groups: readonly RuleGroup[],
  links: PageLinks,
  store: TermStore,
): string {
  const productions = Array.from(statements, ([constructor, statement]) =>
    production(constructor, statement, links, store),
  );
  const glosses = Array.from(statements.keys(), glossOf);
  const isGlossed = glosses.some((gloss) => gloss !== "");

  // A lone comment, or one above each alternative, groups nothing.
  const captioned = groups.filter(({ caption }) => caption !== "");
  const isGrouped =
    captioned.length > 1 && captioned.some(({ constructors }) => constructors.length > 1);
  const captions = new Map(groups.map(({ caption, constructors }) => [constructors[0], caption]));

  const alternatives = Array.from(statements.keys(), (constructor, at) => {
    const caption = isGrouped ? captions.get(constructor) : undefined;
    const above = caption ? `<p class="rule-caption">${caption}</p>` : "";
    const sign = `<span class="sign">${at === 0 ? "::=" : "|"}</span>`;
    const gloss = isGlossed ? ` <div class="gloss">${escapeHtml(glosses[at] ?? "")}</div>` : "";
    return `${above}<div>${sign} ${productions[at]?.html ?? ""}</div>${gloss}`;
  });

  const plain = isGrouped ? " stacked" : arrangementOf(family, productions);
  const arrangement = isGlossed ? " stacked glossed" : plain;
  const right = `<div class="productions${arrangement}">${alternatives.join(" ")}</div>`;
  return `<div class="grammar"><div>${links.link(family)}</div> ${right}</div>`;
}
