import { signatureText } from "../../html/excerpt.js";
import { siteUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import { summaryOf } from "../../model/summary.js";
import { isPublished } from "../../output/index-json.js";
import type { EntryRow, Passage, SearchData } from "../../search/data.js";
import { DEFAULT_SYNTAX } from "../../terms/print/syntax.js";
import { commentsByDeclaration } from "./comments.js";
import { SiteTerms } from "./symbols.js";

/** In tokens. A result shows a longer statement in brief, printed from its term. */
const LONGEST_SIGNATURE = 80;

/** The declarations that search can find. Entry `n` of the search data is the `n`th. */
export function searchableDeclarations(project: Project): Declaration[] {
  return project.declarations.filter((declaration) => isPublished(declaration, project));
}

function numbered<Item>(items: readonly Item[]): Map<Item, number> {
  return new Map(Array.from(new Set(items), (item, number) => [item, number]));
}

function shortSignature(declaration: Declaration): string {
  const { statementSpan: span, statement } = declaration;
  const isLong = span !== undefined && span.last - span.first >= LONGEST_SIGNATURE;
  return isLong && statement !== undefined ? "" : signatureText(declaration);
}

export function searchData(project: Project): SearchData {
  const { readings } = project;
  const declarations = searchableDeclarations(project);
  const files = numbered(readings);
  const kinds = numbered(declarations.map(({ kind }) => kind));
  const languages = numbered(readings.map(({ language }) => language));
  const terms = new SiteTerms(declarations);

  const summaries = new Map(project.declarations.map((each) => [each, summaryOf(each)]));
  const summarised = new Set([...summaries.values()].flatMap((each) => each?.comments ?? []));
  const comments = readings.map((reading) => commentsByDeclaration(reading, summarised));

  const entries = declarations.map((declaration): EntryRow => {
    const { name, qualifiedName, kind, anchor, reading } = declaration;
    const file = files.get(reading) ?? 0;
    return [
      name,
      qualifiedName.endsWith(name) ? qualifiedName.slice(0, -name.length) : "",
      kinds.get(kind) ?? 0,
      file,
      anchor === kind.anchorPrefix + name ? "" : anchor,
      shortSignature(declaration),
      summaries.get(declaration)?.text ?? "",
      comments[file]?.get(declaration) ?? "",
      terms.add(declaration.statement),
    ];
  });

  const passages = readings.flatMap(({ path, page, title = path }, file): Passage | [] => {
    const text = comments[file]?.get(undefined);
    return text ? { title, source: path, url: siteUrl(page), text } : [];
  });

  return {
    files: readings.map(({ path, page, language }) => ({
      source: path,
      url: siteUrl(page),
      syntax: languages.get(language) ?? 0,
    })),
    kinds: Array.from(kinds.keys(), ({ label, className, anchorPrefix }) => ({
      label,
      className,
      anchorPrefix,
    })),
    syntaxes: Array.from(languages.keys(), ({ termSyntax }) => termSyntax ?? DEFAULT_SYNTAX),
    entries,
    ...terms.finish(),
    passages,
  };
}
