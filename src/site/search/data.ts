import { signatureText } from "../../html/excerpt.js";
import { siteUrl } from "../../html/url.js";
import { LANGUAGES } from "../../languages/registry.js";
import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import { isPublished } from "../../output/published.js";
import type { Prose } from "../../prose/prose.js";
import { type EntryRow, type SearchData, STANDING } from "../../search/data.js";
import { DEFAULT_SYNTAX } from "../../terms/print/syntax.js";
import { namedResultsOf } from "../results/named.js";
import { standingOf } from "./standing.js";
import { SiteTerms } from "./symbols.js";
import { SiteTexts } from "./texts.js";

/** In characters. A result shows a longer statement in brief, printed from its term. */
const LONGEST_SIGNATURE = 320;

/** The declarations that search can find. Entry `n` of the search data is the `n`th. */
export function searchableDeclarations(project: Project): Declaration[] {
  return project.declarations.filter((declaration) => isPublished(declaration, project));
}

function numbered<Item>(items: readonly Item[]): Map<Item, number> {
  return new Map(Array.from(new Set(items), (item, number) => [item, number]));
}

function shortSignature(declaration: Declaration): string {
  const signature = signatureText(declaration);
  const isLong = signature.length > LONGEST_SIGNATURE;
  return isLong && declaration.statement !== undefined ? "" : signature;
}

/** The main results of a site, each with what a paper calls it, if that is known. */
export type ResultLabels = ReadonlyMap<Declaration, string | undefined>;

function namedLabels(project: Project): ResultLabels {
  const { results } = namedResultsOf(project);
  return new Map(results.map(({ declaration, label }) => [declaration, label]));
}

export function searchData(
  project: Project,
  prose: Prose,
  results: ResultLabels = namedLabels(project),
): SearchData {
  const { readings } = project;
  const declarations = searchableDeclarations(project);
  const files = numbered(readings);
  const kinds = numbered(declarations.map(({ kind }) => kind));
  const languages = numbered(readings.map(({ language }) => language));
  const terms = new SiteTerms(declarations);
  const texts = new SiteTexts(project, prose);

  const entries = declarations.map((declaration): EntryRow => {
    const { name, qualifiedName, kind, anchor, reading } = declaration;
    const innerComments = texts.innerCommentsOf(declaration);
    return [
      name,
      qualifiedName.endsWith(name) ? qualifiedName.slice(0, -name.length) : "",
      kinds.get(kind) ?? 0,
      files.get(reading) ?? 0,
      anchor === kind.anchorPrefix + name ? "" : anchor,
      shortSignature(declaration),
      texts.summaryOf(declaration),
      texts.commentsOf(declaration),
      terms.add(declaration.statement),
      ...(innerComments === undefined ? ([] as const) : ([innerComments] as const)),
    ];
  });
  const standings = declarations.map((each) =>
    results.has(each) ? STANDING.mainResult : standingOf(each, texts.summaryOf(each)),
  );

  return {
    files: readings.map(({ path, page, language }) => ({
      source: path,
      url: siteUrl(page),
      syntax: languages.get(language) ?? 0,
    })),
    kinds: Array.from(kinds.keys(), ({ label, className, anchorPrefix, role }) => ({
      label,
      className,
      anchorPrefix,
      role,
    })),
    syntaxes: Array.from(languages.keys(), ({ termSyntax }) => termSyntax ?? DEFAULT_SYNTAX),
    querySyntaxes: LANGUAGES.flatMap(({ querySyntax }) => querySyntax ?? []),
    entries,
    anonymous: declarations.flatMap(({ isAnonymous }, number) => (isAnonymous ? number : [])),
    standings: standings.join(""),
    labels: Array.from(results).flatMap(([declaration, label]) => {
      const entry = declarations.indexOf(declaration);
      return entry < 0 || label === undefined ? [] : [[entry, label] as const];
    }),
    ...terms.finish(),
    passages: texts.passages,
  };
}
