import { definingSpan, type Definitions, definitionsOf } from "../../analysis/definitions.js";
import { excerptHtml } from "../../html/excerpt.js";
import type { PageLinks } from "../../html/markup.js";
import { declarationUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import { StatementPrinter } from "../../prose/link/statement.js";
import type { SiteContext } from "../context.js";
import type { DefinitionEntry } from "../data.js";
import { namedResultsOf } from "../results/named.js";
import { figureOf } from "../rules/rules.js";
import { typeHtml } from "../source/unwritten.js";
import { counted } from "../wording.js";

/** A card has room for this many rules or alternatives, and for this many tokens in all of them. */
const ON_CARD = { rules: 6, alternatives: 12, tokens: 200 } as const;
/** In tokens. Longer code is generated, and is left to its own page. */
const LONGEST_CODE = 400;
const MOST_EQUATIONS = 40;

function tokenCount({ span }: Declaration): number {
  return span.last - span.first + 1;
}

/** The definitions that any theorem or main result needs. */
export function allNeeded(project: Project): Set<Declaration> {
  const stated = [
    ...project.declarations.filter(({ isTheorem }) => isTheorem),
    ...namedResultsOf(project).results.map(({ declaration }) => declaration),
  ];

  const definitions = definitionsOf(project);
  const named = stated.flatMap((theorem) => definitions.namedBy(theorem));
  return new Set(definitions.closureOf(named).definitions);
}

/** What the browser shows of one page's definitions: once each, however many theorems need them. */
export class DefinitionEntries {
  private readonly definitions: Definitions;
  private readonly printer: StatementPrinter;

  constructor(
    private readonly context: SiteContext,
    private readonly links: PageLinks,
    private readonly needed: ReadonlySet<Declaration>,
  ) {
    this.definitions = definitionsOf(context.project);
    this.printer = new StatementPrinter(context.project.settings.width);
  }

  /** Undefined where no statement needs it, and its card has no rules to show either. */
  entryOf(declaration: Declaration): DefinitionEntry | undefined {
    const { definitions, links, context } = this;
    const isNeeded = this.needed.has(declaration);
    const constructors = definitions.constructorsOf(declaration);
    const isSmall =
      constructors.length <= ON_CARD.alternatives &&
      constructors.reduce((sum, each) => sum + tokenCount(each), 0) <= ON_CARD.tokens;

    // The clauses of a theorem are its proof, unless some statement takes it as a relation.
    const isWanted = isNeeded || (isSmall && !declaration.isTheorem && constructors.length > 0);
    const figure = isWanted ? figureOf(declaration, constructors, links, context) : undefined;
    const isOnCard = isSmall && figure !== undefined && figure.ruleCount <= ON_CARD.rules;
    if (!isNeeded && !isOnCard) {
      return undefined;
    }

    const html = figure?.html ?? this.codeHtml(declaration);
    const needs = isNeeded ? definitions.needsOf(declaration) : [];
    return {
      place: definitions.placeOf(declaration),
      html: html + this.additionsHtml(declaration, constructors) + this.equationsHtml(declaration),
      needs: needs.map((needed) =>
        needed.externalUrl === undefined
          ? [declarationUrl(needed, links.page)]
          : [declarationUrl(needed, links.page), true],
      ),
      isOnCard,
    };
  }

  private codeHtml(declaration: Declaration): string {
    const { links, printer } = this;
    const span = definingSpan(declaration);
    if (span !== undefined && span.last - span.first < LONGEST_CODE) {
      return `<pre class="excerpt">${printer.laidOut(declaration, links, span.last)}</pre>`;
    }

    const { first = 0, last = 0 } = declaration.statementSpan ?? {};
    const isLong = last - first >= LONGEST_CODE;
    const type = isLong ? "…" : typeHtml(declaration, links);
    const isCut = isLong || span !== undefined;
    const note = isCut ? '<p class="left-out">It is too long to show here whole.</p>' : "";
    return `<pre class="excerpt">${links.link(declaration)}${type && ` : ${type}`}</pre>${note}`;
  }

  /** A grammar must not seem whole if other modules add to it. */
  private additionsHtml(family: Declaration, shown: readonly Declaration[]): string {
    const added = this.context.uses.constructorsOf(family).length - shown.length;
    return added === 0 || shown.length === 0
      ? ""
      : `<p class="left-out">Other modules add ${counted(added, "constant")} to it.</p>`;
  }

  private equationsHtml(symbol: Declaration): string {
    const all = this.definitions.equationsOf(symbol);
    const shown = all.filter((each) => tokenCount(each) < LONGEST_CODE).slice(0, MOST_EQUATIONS);
    const lines = shown.map(({ reading, statementSpan, span }) =>
      excerptHtml(reading, statementSpan ?? span, this.links),
    );

    const code = lines.length === 0 ? "" : `<pre class="excerpt">${lines.join("\n")}</pre>`;
    const rest = all.length - shown.length;
    return rest === 0
      ? code
      : `${code}<p class="left-out">Not shown: ${counted(rest, "rule")}.</p>`;
  }
}
