import { CodePrinter } from "../../html/code.js";
import { PageLinks } from "../../html/markup.js";
import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import { segmentsOf } from "../../model/segments.js";
import type { SiteContext } from "../context.js";
import { invisibleAnchor, unwrittenLine, unwrittenOf } from "./unwritten.js";

/** A file's code and prose with their anchors, and nothing else, to embed in another site. */
export function sourceFragment(reading: Reading, { project, prose }: SiteContext): string {
  const links = new PageLinks(reading.page);
  const printer = new CodePrinter(reading, links, project.settings);
  const { atTop, inferred, inBlocks } = unwrittenOf(reading);
  const lineOf = (declaration: Declaration): string =>
    declaration.isAnonymous ? invisibleAnchor(declaration) : unwrittenLine(declaration, links);

  let html = atTop.map(invisibleAnchor).join("") + inferred.map(lineOf).join("\n");
  for (const segment of segmentsOf(reading, project.settings.layout === "source")) {
    if (segment.kind === "prose") {
      html += `${prose.htmlOf(segment.comment)}\n`;
    } else {
      const apart = segment.blocks
        .flatMap(({ declarations }) => declarations)
        .filter((declaration) => inBlocks.has(declaration));
      const classes = segment.emptyLinesBefore > 0 ? "entry spaced" : "entry";
      html += `<div class="${classes}">${printer.print(segment).html()}${apart.map(lineOf).join("")}</div>\n`;
    }
  }

  return html;
}
