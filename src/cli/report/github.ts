import { locationOf, whereIs } from "../../check/describe.js";
import type { Diagnostic, Severity } from "../../syntax/diagnostic.js";
import type { Place } from "../../syntax/source.js";
import { safeLine, safeText } from "./safe-text.js";

const COMMAND_OF: Record<Severity, string> = { error: "error", warning: "warning", note: "notice" };

/** As GitHub's workflow commands want it: a message escapes `%`, CR and LF. */
function escapeMessage(text: string): string {
  return safeText(text.replace(/[%\r\n]/g, encodeURIComponent));
}

/** A property escapes `:` and `,` as well. */
function escapeProperty(text: string): string {
  return escapeMessage(text).replace(/[:,]/g, encodeURIComponent);
}

function propertiesOf(place: Place, top: string): string[] {
  const { file, line, column } = locationOf(place, top);
  const last = place.source.positionOf(Math.max(place.start, place.end - 1));

  const start = [`file=${escapeProperty(file)}`, `line=${line}`, `col=${column}`];

  // GitHub takes an extent in columns only for an annotation of one line.
  return last.line === line ? [...start, `endColumn=${last.column}`] : start;
}

/** A diagnostic as a workflow annotation. GitHub wants paths from the repository's `top`. */
export function formatAnnotation(diagnostic: Diagnostic, top: string): string {
  const { severity, code, message, place, related = [] } = diagnostic;
  const properties = [
    ...(place === undefined ? [] : propertiesOf(place, top)),
    `title=${escapeProperty(`sigdoc ${code}`)}`,
  ];
  // GitHub keeps ten annotations of a step. Of the others, its log shows the message alone.
  const lines = [{ message, place }, ...related].map((each) =>
    each.place === undefined
      ? each.message
      : `${safeLine(whereIs(each.place, top))}: ${each.message}`,
  );

  return `::${COMMAND_OF[severity]} ${properties.join(",")}::${escapeMessage(lines.join("\n"))}\n`;
}
