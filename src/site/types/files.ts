import type { Project } from "../../model/project.js";
import type { Reading } from "../../model/reading.js";
import type { Content } from "../../model/site.js";
import { dataScript } from "../data.js";
import { typesPath } from "../paths.js";
import { pageTypes } from "./page-types.js";

/** Whether a page has a script of types. Telling takes no reconstruction. */
export function hasTypes({ settings }: Project, { typedParts, binderTypes }: Reading): boolean {
  return settings.types && (typedParts.length > 0 || !binderTypes.isEmpty);
}

export function typesScript(reading: Reading): string {
  return dataScript(typesPath(reading.page), { types: pageTypes(reading) });
}

/** A script for each page. Only making that script reconstructs the page's types. */
export function typeFiles(project: Project): Map<string, Content> {
  const files = new Map<string, Content>();
  for (const reading of project.readings.filter((each) => hasTypes(project, each))) {
    files.set(typesPath(reading.page), () => typesScript(reading));
  }

  return files;
}
