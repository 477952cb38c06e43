import type { Project } from "../model/project.js";
import { duplicateTheorems } from "../search/duplicates.js";
import { type Diagnostic, quote } from "../syntax/diagnostic.js";

/** Theorems that state what an earlier one does. A second proof may be meant, so this fails nothing. */
export function variantTheorems(project: Project): Diagnostic[] {
  return duplicateTheorems(project.terms, project.declarations).flatMap(([first, ...later]) =>
    first === undefined
      ? []
      : later.map((theorem) => ({
          severity: "note",
          code: "duplicate-statement",
          message: `${quote(theorem.name)} states the same as ${quote(first.name)}`,
          place: theorem.place,
          related: [{ message: `${quote(first.name)} is declared here`, place: first.place }],
        })),
  );
}
