import type { Reading } from "../../../model/reading.js";
import type { PrintingState } from "../../../scope/printing-state.js";
import type { Comment } from "../../../syntax/tokens.js";
import { sectionMarker } from "../lexer/lexer.js";

/** A key at the top level of the header, which is YAML, with the indented lines that go on with it. */
const HEADER_FIELD = /^ ?(title|description):(.*(?:\n(?: {2}.*| ?$))*)/gm;
/** As in `description: >-`, which says that the text is on the lines below. */
const BLOCK_INDICATOR = /^\s*[>|][+\d-]{0,2}\s*\n/;

/** A YAML scalar, on one line: a block, plain, or in either kind of quotes. */
function scalar(written: string): string | undefined {
  const text = written.replace(BLOCK_INDICATOR, "").replace(/\s+/g, " ").trim();
  const isQuoted = !BLOCK_INDICATOR.test(written) && text.length >= 2 && text[0] === text.at(-1);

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
  const header: string[] = [];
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
      header.push(source.text.slice(comment.textStart, comment.textEnd).trimEnd());
    } else if (marker.hides && marker.begins) {
      opener ??= comment;
    } else if (marker.hides && opener !== undefined) {
      reading.hiddenRanges.push({ start: opener.start, end: comment.end, label: "Hidden section" });
      opener = undefined;
    } else if (marker.hides) {
      warn("no hidden section is open here", comment);
    }
  }

  readHeader(reading, header.join("\n"));
  if (opener !== undefined) {
    warn("this hidden section has no `%{!! end hidden !!}%`, so it is shown", opener);
  }
}

function readHeader(reading: Reading, header: string): void {
  for (const [, key, value = ""] of header.matchAll(HEADER_FIELD)) {
    reading[key === "title" ? "title" : "summary"] = scalar(value);
  }
}
