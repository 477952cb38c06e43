import type { Declaration } from "../model/declaration.js";
import type { Project } from "../model/project.js";

/** Whether `--public-only` lets a declaration into indexes and search. */
export function isPublished(declaration: Declaration, { settings }: Project): boolean {
  return !settings.publicOnly || declaration.exposition !== "private";
}
