import type { PrintingState } from "../../html/printing-state.js";
import type { Reading } from "../../model/reading.js";
import type { Comment } from "../../syntax/tokens.js";

const SECTION_MARKER = /^%\{!!\s*(begin|end)\s+(hidden|checked)\s*!!\}%$/;
/** A key at the top level of the header, which is YAML. Nested keys are indented further. */
const HEADER_FIELD = /^ ?(title|description):(.*)$/;

/** Reads a comment such as `%{!! begin hidden !!}%`. */
export function sectionMarker(comment: string): { begins: boolean; hides: boolean } | undefined {
  const match = SECTION_MARKER.exec(comment);
  return match === null
    ? undefined
    : { begins: match[1] === "begin", hides: match[2] === "hidden" };
}

/** A YAML scalar on one line: plain, or in either kind of quotes. */
function scalar(written: string): string | undefined {
  const text = written.trim();
  const isQuoted = text.length >= 2 && text[0] === text.at(-1);

  if (isQuoted && text.startsWith('"')) {
    return text.slice(1, -1).replace(/\\(["\\])/g, "$1") || undefined;
  }

  if (isQuoted && text.startsWith("'")) {
    return text.slice(1, -1).replaceAll("''", "'") || undefined;
  }

  return text || undefined;
}

/** Takes a page's title, summary and hidden sections from the marks of the Twelf wiki. */
export function readWikiMarks({ reading, run }: PrintingState): void {
  const { source } = reading;
  let opener: Comment | undefined;

  const warn = (message: string, { start, end }: Comment): void => {
    const place = source.place(start, end);
    run.report({ severity: "warning", code: "unmatched-section", message, place });
  };

  for (const comment of reading.tokens.comments) {
    if (comment.kind !== "metadata") {
      continue;
    }

    const marker = sectionMarker(source.text.slice(comment.start, comment.end));
    if (marker === undefined) {
      readHeaderLine(reading, source.text.slice(comment.textStart, comment.textEnd));
    } else if (marker.hides && marker.begins) {
      opener ??= comment;
    } else if (marker.hides && opener !== undefined) {
      reading.hiddenRanges.push({ start: opener.start, end: comment.end });
      opener = undefined;
    } else if (marker.hides) {
      warn("no hidden section is open here", comment);
    }
  }

  if (opener !== undefined) {
    warn("this hidden section has no `%{!! end hidden !!}%`, so it is shown", opener);
  }
}

function readHeaderLine(reading: Reading, line: string): void {
  const [, key, value = ""] = HEADER_FIELD.exec(line) ?? [];

  if (key === "title") {
    reading.title = scalar(value);
  } else if (key === "description") {
    reading.summary = scalar(value);
  }
}
