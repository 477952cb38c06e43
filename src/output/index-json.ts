import { gapNames, gapsOf, reasonsOf, statusOf } from "../analysis/gaps.js";
import { signatureText } from "../html/excerpt.js";
import { declarationUrl } from "../html/url.js";
import type { Declaration } from "../model/declaration.js";
import { type Gap, RANKS } from "../model/gap.js";
import type { DeclarationRecord, SiteIndex } from "../model/linked-site.js";
import type { Project } from "../model/project.js";
import { termText } from "../terms/print/print.js";

export const INDEX_JSON = "_sigdoc/index.json";

const MOST_REASONS = 3;

/** Whether `--public-only` lets a declaration into indexes and search. */
export function isPublished(declaration: Declaration, { settings }: Project): boolean {
  return !settings.publicOnly || declaration.exposition !== "private";
}

/** A declaration's type as written, or else as generated, as for an induction principle. */
export function recordedSignature(declaration: Declaration): string {
  const written = signatureText(declaration);
  const generated = written === "" ? declaration.statement : undefined;
  const syntax = declaration.reading.language.termSyntax;
  return generated === undefined ? written : termText(generated, { syntax });
}

function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length === 0 ? undefined : items;
}

const hiddenAxioms = new WeakMap<Project, Set<Declaration>>();

/** What rests on an axiom that is no published symbol, such as a rule or the word of `why3`. */
function restingOnHiddenAxioms(project: Project): Set<Declaration> {
  let resting = hiddenAxioms.get(project);
  if (resting === undefined) {
    const gaps = gapsOf(project);
    const hidden = [...gaps.sources.values()]
      .flat()
      .filter(({ kind }) => kind.rank === RANKS.axiom)
      .filter(({ holder, gaps }) => !isAxiom(holder, gaps) || !isPublished(holder, project));
    resting = gaps.restingOn(hidden, () => true);
    hiddenAxioms.set(project, resting);
  }

  return resting;
}

function isAxiom({ assumption }: Declaration, gaps: readonly Gap[]): boolean {
  return assumption === "fact" && gaps.length === 1;
}

/** What a site that links here needs to tell the status of its own theorems. */
function statusFields(declaration: Declaration, project: Project): Partial<DeclarationRecord> {
  const { assumption, isProofFamily, triggers } = declaration;
  const gaps = gapsOf(project);
  const kinds = gaps.under(declaration);
  const { symbols, hasMore } = gaps.assumedBy(declaration);
  const listed = symbols.filter((symbol) => isPublished(symbol, project));
  const isCut = hasMore && symbols.at(-1)?.assumption === "fact";
  const hidden = restingOnHiddenAxioms(project);

  return {
    status: statusOf(kinds),
    gaps: unlessEmpty(gapNames(kinds)),
    reasons: unlessEmpty(reasonsOf(kinds).slice(0, MOST_REASONS)),
    assumes: unlessEmpty(listed.map(({ qualifiedName }) => qualifiedName)),
    assumesMore: hasMore || undefined,
    hasUnlistedAxiom: isCut || hidden.has(declaration) || undefined,
    assumption,
    isProofFamily: isProofFamily || undefined,
    triggers: triggers?.map(({ qualifiedName }) => qualifiedName),
  };
}

export function declarationRecord(declaration: Declaration, project: Project): DeclarationRecord {
  const { name, qualifiedName, kind, reading, exposition, notation, implicitArguments } =
    declaration;
  return {
    name,
    qualifiedName,
    kind: kind.className,
    source: reading.path,
    line: declaration.line,
    url: declarationUrl(declaration),
    signature: recordedSignature(declaration),
    exposition,
    notation,
    implicitArguments: implicitArguments?.includes(true) ? implicitArguments : undefined,
    ...(kind.role === "module" ? {} : statusFields(declaration, project)),
  };
}

export function siteIndex(project: Project): SiteIndex {
  return {
    version: 1,
    files: [
      ...project.readings.map(({ path, page, language, module }) => ({
        source: path,
        page,
        language: language.name,
        module,
      })),
      ...project.markdown.map(({ path, page }) => ({ source: path, page, language: "markdown" })),
    ],
    declarations: project.declarations
      .filter((declaration) => isPublished(declaration, project))
      .map((declaration) => declarationRecord(declaration, project)),
  };
}
