import { escapeHtml } from "../html/escape.js";
import { siteUrl } from "../html/url.js";
import type { Project } from "../model/project.js";
import type { Content, Site } from "../model/site.js";
import { INDEX_JSON, siteIndex } from "../output/index-json.js";
import { sourceContent } from "./source-page.js";

function shell(title: string, content: string): string {
  return `<!doctype html>\n<html lang="en"><meta charset="utf-8"><title>${escapeHtml(title)}</title>\n${content}</html>\n`;
}

export async function buildSite(project: Project): Promise<Site> {
  const files = new Map<string, Content>();
  for (const reading of project.readings) {
    files.set(reading.page, () => shell(reading.path, sourceContent(project, reading)));
  }

  const entries = project.readings.map(
    ({ page, path }) => `<li><a href="${siteUrl(page)}">${escapeHtml(path)}</a>`,
  );
  files.set("index.html", () => shell("Files", `<ol>${entries.join("")}</ol>`));
  files.set(INDEX_JSON, () => `${JSON.stringify(siteIndex(project))}\n`);
  files.set(".nojekyll", () => "");
  return { files, diagnostics: project.diagnostics };
}
