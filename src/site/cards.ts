import { signatureHtml } from "../html/excerpt.js";
import { PageLinks } from "../html/markup.js";
import { termSyntaxOf } from "../html/term-syntax.js";
import { termHtml } from "../html/term.js";
import { declarationUrl } from "../html/url.js";
import type { Declaration } from "../model/declaration.js";
import type { Content } from "../model/site.js";
import { summaryOf } from "../model/summary.js";
import type { Prose } from "../prose/prose.js";
import { describeNotation } from "../syntax/notation.js";
import { BRIEF } from "../terms/print/print.js";
import type { SiteContext } from "./context.js";
import { type Card, dataScript } from "./data.js";
import { cardsPath, PATHS } from "./paths.js";
import { kindInWords } from "./wording.js";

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
    : termHtml(statement, links, { syntax: termSyntaxOf(reading), limit: BRIEF });
}

function placeOf({ externalUrl, isInferred, reading, line }: Declaration): string {
  if (externalUrl !== undefined) {
    return "on another site";
  }

  return isInferred ? `${reading.path}, where it is not declared` : `${reading.path}:${line}`;
}

function cardOf(declaration: Declaration, links: PageLinks, prose: Prose): Card {
  const { qualifiedName, name, isAnonymous, notation, parent } = declaration;
  return [
    isAnonymous ? "" : links.link(declaration, parent?.isWritten ? qualifiedName : name),
    kindInWords(declaration),
    briefSignature(declaration, links),
    notation === undefined ? "" : describeNotation(notation),
    prose.summaryHtml(summaryOf(declaration)),
    placeOf(declaration),
  ];
}

/** The hover cards, in one script for each page, so that a hover loads only what is near it. */
export function cardFiles({ project, prose }: SiteContext): Map<string, Content> {
  const files = new Map<string, Content>();
  const links = new PageLinks(PATHS.front);

  for (const { page, declarations, typedParts } of project.readings) {
    const path = cardsPath(page);
    if (declarations.length > 0) {
      files.set(path, () =>
        dataScript(path, {
          cards: declarations.map((each) => [each.anchor, cardOf(each, links, prose)]),
          hasImplicit: project.settings.types && typedParts.length > 0,
        }),
      );
    }
  }

  const all = project.readings[0]?.allDeclarations ?? [];
  const external = all.filter(({ externalUrl }) => externalUrl !== undefined);
  if (external.length > 0) {
    files.set(PATHS.externalCards, () =>
      dataScript(PATHS.externalCards, {
        cards: external.map((each) => [declarationUrl(each), cardOf(each, links, prose)]),
      }),
    );
  }

  return files;
}
