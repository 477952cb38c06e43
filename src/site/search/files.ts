import type { Project } from "../../model/project.js";
import type { Content } from "../../model/site.js";
import type { Prose } from "../../prose/prose.js";
import type { SearchData } from "../../search/data.js";
import { readPackageFile } from "../../project/package-files.js";
import { searchData } from "./data.js";

/**
 * The data as a classic script, which loads from file://. Browsers read JSON in a string faster
 * than the same as a literal, and single quotes spare escaping each of its double ones.
 */
export function searchDataScript(data: SearchData): string {
  const json = JSON.stringify(data).replace(/['\\]/g, "\\$&");
  return `window.sigdocSearchData=JSON.parse('${json}');\n`;
}

/** The files of search. No page loads them until the reader first searches. */
export function searchFiles(project: Project, prose: Prose): Map<string, Content> {
  return new Map<string, Content>([
    ["_sigdoc/search.js", () => readPackageFile("dist/browser/search.js")],
    ["_sigdoc/search-data.js", () => searchDataScript(searchData(project, prose))],
  ]);
}
