import { siteUrl } from "../../html/url.js";
import type { Settings } from "../../model/project.js";

/** Where `--source-url` shows a file, given by its path from the root, or one of its lines. */
export function sourceUrlOf(
  { sourceUrl }: Pick<Settings, "sourceUrl">,
  path: string,
  line?: number,
): string | undefined {
  const template = line === undefined ? sourceUrl?.replace(/#[^#]*\{line\}.*$/, "") : sourceUrl;
  return template
    ?.replaceAll("{line}", String(line ?? 1))
    .replaceAll("{path}", () => siteUrl(path));
}
