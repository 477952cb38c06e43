import type { Project, Settings } from "../model/project.js";
import { FatalError, quote } from "../syntax/diagnostic.js";
import { escapeHtml } from "./escape.js";
import { siteUrl } from "./url.js";

const REFUSED_SCHEME = /^(javascript|vbscript|data|blob):/i;

/** Refuses a `--source-url` that would run as a script or stand for a document of its own. */
export function checkSourceUrl({ sourceUrl }: Settings): void {
  // Browsers skip blanks and controls when they read a scheme.
  if (sourceUrl && REFUSED_SCHEME.test(sourceUrl.replace(/[\s\p{Cc}]/gu, ""))) {
    throw new FatalError(`--source-url must lead to a file, and ${quote(sourceUrl)} does not`);
  }
}

/** Where a file, given by its absolute path, or a line of it can be seen on the web. */
export function sourceUrlOf(project: Project, file: string, line?: number): string | undefined {
  const address = project.addressOf(file);
  if (address === undefined) {
    return undefined;
  }

  const { template: whole, path } = address;
  const template = line === undefined ? whole.replace(/#.*\{line\}.*$/, "") : whole;
  return template.replaceAll("{line}", String(line ?? 1)).replaceAll("{path}", () => siteUrl(path));
}

export function viewSourceLink(project: Project, file: string, line?: number): string {
  const url = sourceUrlOf(project, file, line);
  return url === undefined ? "" : `<a href="${escapeHtml(url)}">View source</a>`;
}
