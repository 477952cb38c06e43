// A formula of several lines is a block, since a line such as `+ b` or `=` would end a paragraph.
import type { StateBlock } from "markdown-it";
import { isFormula, texOf } from "./backslash-math.js";
import { CODE_INDENTATION, indentationOf, textOfLine, textStartOf } from "./rules.js";

const OPENER = /\$\$+|\\{1,2}\[/y;

interface Display {
  readonly content: string;
  readonly lastLine: number;
}

/** The lines up to the first closer, if that is on a later line and ends it. */
function displayAt(
  state: StateBlock,
  opener: string,
  firstLine: number,
  endLine: number,
): Display | undefined {
  const closer = opener.replace("[", "]");
  const first = textOfLine(state, firstLine).slice(opener.length);

  // Dollars on lines of their own are a fence, within which a line may be empty.
  const isFence = opener === closer && first.trim() === "";
  const lines: string[] = [];
  let hasEmptyLine = false;

  for (let line = firstLine; line < endLine; line++) {
    const written = line === firstLine ? first : textOfLine(state, line);
    const isEmpty = state.isEmpty(line);
    state.env.budget.spend(1);
    state.env.budget.spendOn(written);
    if (isEmpty ? !isFence : line > firstLine && indentationOf(state, line) < 0) {
      return undefined;
    }

    const end = written.indexOf(closer);
    if (end >= 0) {
      const endsLine = /^\$*\s*$/.test(written.slice(end + closer.length));
      const content = [...lines, written.slice(0, end)].join("\n");
      const isClosed = line > firstLine && endsLine && (end === 0 || !hasEmptyLine);
      return isClosed ? { content, lastLine: line } : undefined;
    }

    hasEmptyLine ||= isEmpty;
    lines.push(written);
  }

  return undefined;
}

/** Whether the dollars that start a line end a formula that began in the paragraph above. */
function closesFormula(state: StateBlock, line: number): boolean {
  const paragraph = state.src.slice(state.bMarks[state.line], state.bMarks[line]);
  state.env.budget.spendOn(paragraph);
  return paragraph.replace(/`[^`]*`/g, "").split("$$").length % 2 === 0;
}

/** `$$` or `\[` at the start of a line, and the mark that closes it at the end of a later one. */
export function displayMath(
  state: StateBlock,
  line: number,
  endLine: number,
  isTrial: boolean,
): boolean {
  OPENER.lastIndex = textStartOf(state, line);
  const opener = OPENER.exec(state.src)?.[0];
  if (opener === undefined || indentationOf(state, line) >= CODE_INDENTATION) {
    return false;
  }

  const display = displayAt(state, opener, line, endLine);
  if (display === undefined) {
    return false;
  }

  const { content, lastLine } = display;
  const isDisplay = opener.startsWith("$")
    ? !(isTrial && state.parentType === "paragraph" && closesFormula(state, line))
    : isFormula({ opener, content, before: "", after: "" });

  if (isDisplay && !isTrial) {
    const token = state.push("math_block", "code", 0);
    token.content = texOf(opener, content);
    token.markup = opener;
    token.map = [line, lastLine + 1];
    state.line = lastLine + 1;
  }

  return isDisplay;
}
