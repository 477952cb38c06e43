import { signatureText } from "../html/excerpt.js";
import { declarationUrl } from "../html/url.js";
import type { Declaration } from "../model/declaration.js";
import type { DeclarationRecord, SiteIndex } from "../model/linked-site.js";
import type { Project } from "../model/project.js";
import { termText } from "../terms/print/print.js";
import { isPublished } from "./published.js";
import { statusFields } from "./status-fields.js";

export const INDEX_JSON = "_sigdoc/index.json";

/** A declaration's type as written, or else as generated, as for an induction principle. */
export function recordedSignature(declaration: Declaration): string {
  const written = signatureText(declaration);
  const generated = written === "" ? declaration.statement : undefined;
  const syntax = declaration.reading.language.termSyntax;
  return generated === undefined ? written : termText(generated, { syntax });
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
