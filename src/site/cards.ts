import { signatureHtml } from "../html/excerpt.js";
import { PageLinks } from "../html/markup.js";
import { termHtml } from "../html/term.js";
import { declarationUrl } from "../html/url.js";
import type { Declaration } from "../model/declaration.js";
import { introductionOf } from "../model/introduction.js";
import type { Reading } from "../model/reading.js";
import type { Content } from "../model/site.js";
import { summaryOf } from "../model/summary.js";
import type { Prose } from "../prose/prose.js";
import { describeNotation } from "../syntax/notation.js";
import { BRIEF } from "../terms/print/print.js";
import type { SiteContext } from "./context.js";
import { type Card, dataScript, type DefinitionEntry } from "./data.js";
import { allNeeded, DefinitionEntries } from "./definitions/entries.js";
import { cardsPath, PATHS } from "./paths.js";
import { claimHtml } from "./results/claim.js";
import { commentHtml } from "./summaries.js";
import { kindInWords, shownName } from "./wording.js";

/** A statement of more tokens than this is shown in brief. */
const LONGEST_STATEMENT = 200;

function briefSignature(declaration: Declaration, links: PageLinks): string {
  const { statementSpan: span, reading } = declaration;
  if (span === undefined || span.last - span.first < LONGEST_STATEMENT) {
    const written = signatureHtml(declaration, links);
    if (written !== "") {
      return written;
    }
  }

  const { statement } = declaration;
  return statement === undefined
    ? ((span && "…") ?? "")
    : termHtml(statement, links, { syntax: reading.language.termSyntax, limit: BRIEF });
}

function placeOf({ externalUrl, isInferred, reading, line }: Declaration): string {
  if (externalUrl !== undefined) {
    return "on another site";
  }

  return isInferred ? `${reading.path}, where it is not declared` : `${reading.path}:${line}`;
}

function cardOf(
  declaration: Declaration,
  links: PageLinks,
  prose: Prose,
  definition?: DefinitionEntry,
): Card {
  const { isAnonymous, isTheorem, kind, notation } = declaration;
  const isIntroduced = isTheorem || kind.role === "type";
  const card = [
    isAnonymous ? "" : links.link(declaration, shownName(declaration)),
    kindInWords(declaration),
    briefSignature(declaration, links),
    notation === undefined ? "" : describeNotation(notation),
    commentHtml(isIntroduced ? introductionOf(declaration) : summaryOf(declaration), prose),
    placeOf(declaration),
  ] as const;

  const claim = claimHtml(declaration, links) || undefined;
  return claim === undefined && definition === undefined ? card : [...card, { claim, definition }];
}

/** The hover cards, in one script for each page, so that a hover loads only what is near it. */
export function cardFiles(context: SiteContext): Map<string, Content> {
  const { project, prose } = context;
  const files = new Map<string, Content>();
  let needed: ReadonlySet<Declaration> | undefined;

  const scriptOf = ({ page, declarations, typedParts }: Reading): string => {
    const links = new PageLinks(page);
    const entries = new DefinitionEntries(context, links, (needed ??= allNeeded(project)));
    const cards = declarations.map((each): [string, Card] => [
      each.anchor,
      cardOf(each, links, prose, entries.entryOf(each)),
    ]);

    const hasImplicit = project.settings.types && typedParts.length > 0;
    return dataScript(cardsPath(page), { cards, hasImplicit });
  };

  for (const reading of project.readings.filter(({ declarations }) => declarations.length > 0)) {
    files.set(cardsPath(reading.page), () => scriptOf(reading));
  }

  const all = project.readings[0]?.allDeclarations ?? [];
  const external = all.filter(({ externalUrl }) => externalUrl !== undefined);
  if (external.length > 0) {
    const links = new PageLinks(PATHS.front);
    files.set(PATHS.externalCards, () =>
      dataScript(PATHS.externalCards, {
        cards: external.map((each) => [declarationUrl(each), cardOf(each, links, prose)]),
      }),
    );
  }

  return files;
}
