import { whereIs } from "../../check/describe.js";
import { reportable } from "../../check/reportable.js";
import { type Diagnostic, FatalError, type Severity } from "../../syntax/diagnostic.js";
import { type Colour, type Paint, painterFor, write } from "../terminal.js";
import { safeLine, safeText } from "./safe-text.js";
import { markedLine } from "./source-line.js";

const COLOUR_OF: Record<Severity, Colour> = { error: "red", warning: "yellow", note: "cyan" };

function formatPart(
  { severity, message, place }: Omit<Diagnostic, "code">,
  cwd: string,
  paint: Paint,
): string {
  const colour = COLOUR_OF[severity];
  const where = place === undefined ? "sigdoc" : safeLine(whereIs(place, cwd));
  const heading = `${paint("bold", `${where}:`)} ${paint(colour, `${severity}:`)} ${safeText(message)}\n`;
  if (place === undefined || place.source.text === "") {
    return heading;
  }

  const number = String(place.source.lineOf(place.start));
  const { text, indent, width } = markedLine(place);
  const code = `${paint("dim", `  ${number} |`)} ${text}`.trimEnd();
  const gutter = paint("dim", `  ${" ".repeat(number.length)} |`);
  return `${heading}${code}\n${gutter} ${" ".repeat(indent)}${paint(colour, "^".repeat(width))}\n`;
}

/** A diagnostic with its source line, a caret and its related places. It ends in a newline. */
export function formatDiagnostic(
  diagnostic: Diagnostic,
  cwd: string,
  paint: Paint = (_, text) => text,
): string {
  const notes = (diagnostic.related ?? []).map((related) =>
    formatPart({ ...related, severity: "note" }, cwd, paint),
  );
  return formatPart(diagnostic, cwd, paint) + notes.join("");
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], cwd: string): void {
  if (diagnostics.length > 0) {
    const paint = painterFor("stderr");
    const texts = reportable(diagnostics, cwd).map((each) => formatDiagnostic(each, cwd, paint));
    write("stderr", texts.join(""));
  }
}

/** What to tell a user of anything that was thrown. It never holds a stack trace. */
export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof FatalError) {
    return { severity: "error", code: "fatal", message: error.message, place: error.place };
  }

  const cause = error instanceof Error ? error.message : String(error);
  if (error instanceof Error && "syscall" in error) {
    return { severity: "error", code: "fatal", message: `the system refused: ${cause}` };
  }

  const message = `sigdoc has a fault, and could not finish: ${cause}`;
  return { severity: "error", code: "internal", message };
}
