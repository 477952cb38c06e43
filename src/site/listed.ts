import type { Declaration } from "../model/declaration.js";
import type { Project } from "../model/project.js";
import { isPublished } from "../output/published.js";
import { counted } from "./wording.js";

/** Whether indexes, outlines and counts take a declaration in. A file's own module is its page. */
export function isListed(declaration: Declaration, project: Project): boolean {
  return (
    !declaration.isAnonymous && !isFileModule(declaration) && isPublished(declaration, project)
  );
}

export function isFileModule(declaration: Declaration): boolean {
  return declaration.kind.role === "module" && !declaration.isWritten;
}

/** Such as "12 declarations" and "3 theorems". What there is none of is left out. */
export function countsInWords(declarations: readonly Declaration[], project: Project): string[] {
  const { listed, theorems } = countsOf(declarations, project);
  return [
    ...(listed > 0 ? [counted(listed, "declaration")] : []),
    ...(theorems > 0 ? [counted(theorems, "theorem")] : []),
  ];
}

export function countsOf(
  declarations: readonly Declaration[],
  project: Project,
): { listed: number; theorems: number } {
  const listed = declarations.filter((declaration) => isListed(declaration, project));
  return { listed: listed.length, theorems: listed.filter(({ isTheorem }) => isTheorem).length };
}
