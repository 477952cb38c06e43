import { CodePrinter } from "../html/code.js";
import { escapeHtml } from "../html/escape.js";
import { PageLinks } from "../html/markup.js";
import type { Project } from "../model/project.js";
import type { Reading } from "../model/reading.js";
import { segmentsOf } from "../model/segments.js";

/** A source file's code and prose, without the shell. */
export function sourceContent(project: Project, reading: Reading): string {
  const links = new PageLinks(reading.page);
  const printer = new CodePrinter(reading, links, project.settings);
  let html = "";

  for (const declaration of reading.declarations.filter(({ isWritten }) => !isWritten)) {
    html += `<p>${links.anchor(declaration)}</p>\n`;
  }

  for (const segment of segmentsOf(reading, project.settings.layout === "source")) {
    if (segment.kind === "prose") {
      const text = reading.source.text.slice(segment.comment.textStart, segment.comment.textEnd);
      html += `<div class="documentation">${escapeHtml(text)}</div>\n`;
    } else {
      const { head, tail } = printer.print(segment);
      html += `<pre class="source">${head}${tail === undefined ? "" : `\n${tail}`}</pre>\n`;
    }
  }

  return html;
}
