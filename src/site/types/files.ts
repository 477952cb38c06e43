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

/** A script for each page. Only making that script reconstructs the page's types. */
export function typeFiles(project: Project): Map<string, Content> {
  const files = new Map<string, Content>();
  for (const reading of project.readings.filter((each) => hasTypes(project, each))) {
    const path = typesPath(reading.page);
    files.set(path, () => dataScript(path, { types: pageTypes(reading) }));
  }

  return files;
}
