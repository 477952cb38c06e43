import { signatureText } from "../html/excerpt.js";
import { declarationUrl } from "../html/url.js";
import type { Declaration } from "../model/declaration.js";
import type { DeclarationRecord, SiteIndex } from "../model/linked-site.js";
import type { Project } from "../model/project.js";

export const INDEX_JSON = "_sigdoc/index.json";

/** Whether `--public-only` lets a declaration into indexes and search. */
export function isPublished(declaration: Declaration, { settings }: Project): boolean {
  return !settings.publicOnly || declaration.exposition !== "private";
}

export function declarationRecord(declaration: Declaration): DeclarationRecord {
  const { name, qualifiedName, kind, reading, exposition, notation, implicitArguments } =
    declaration;
  return {
    name,
    qualifiedName,
    kind: kind.className,
    source: reading.path,
    line: declaration.line,
    url: declarationUrl(declaration),
    signature: signatureText(declaration),
    exposition,
    notation,
    implicitArguments: implicitArguments?.includes(true) ? implicitArguments : undefined,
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
      .map(declarationRecord),
  };
}
