import type { Project } from "../model/project.js";
import type { Diagnostic } from "../syntax/diagnostic.js";

/** The prover never loads a file that no list names, so nobody has checked what it claims. */
export function unlistedFiles(project: Project): Diagnostic[] {
  return project.unlisted.map((source) => ({
    severity: "warning",
    code: "unlisted-file",
    message: "no `.cfg` list names this file; add it to one, or to `exclude`",
    place: source.place(0),
  }));
}
