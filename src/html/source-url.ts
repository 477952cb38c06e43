import type { Settings } from "../model/project.js";
import { FatalError, quote } from "../syntax/diagnostic.js";
import { escapeHtml } from "./escape.js";
import { siteUrl } from "./url.js";

const REFUSED_SCHEME = /^(javascript|vbscript|data|blob):/i;

/** Refuses a `--source-url` that would run as a script or stand for a document of its own. */
export function checkSourceUrl({ sourceUrl = "" }: Settings): void {
  // Browsers skip blanks and controls when they read a scheme.
  if (REFUSED_SCHEME.test(sourceUrl.replace(/[\s\p{Cc}]/gu, ""))) {
    throw new FatalError(`--source-url must lead to a file, and ${quote(sourceUrl)} does not`);
  }
}

/** Where `--source-url` puts a file, given by its path from the root, or a line of it. */
export function sourceUrlOf(settings: Settings, path: string, line?: number): string | undefined {
  // A library's files are not in the repository that the template names.
  if (!settings.sourceUrl || path.startsWith("_lib/")) {
    return undefined;
  }

  const template =
    line === undefined ? settings.sourceUrl.replace(/#.*\{line\}.*$/, "") : settings.sourceUrl;
  return template.replaceAll("{line}", String(line ?? 1)).replaceAll("{path}", () => siteUrl(path));
}

export function viewSourceLink(settings: Settings, path: string, line?: number): string {
  const url = sourceUrlOf(settings, path, line);
  return url === undefined ? "" : `<a href="${escapeHtml(url)}">View source</a>`;
}
