import type { Reading } from "../model/reading.js";
import type { CodeSegment } from "../model/segments.js";
import type { Comment, Span } from "../syntax/tokens.js";
import type { CodeWriter } from "./code-writer.js";

/** Writes a segment with the author's own white space. `indent` is for one that starts mid-line. */
export function writeAsWritten(
  { tokens, source }: Reading,
  segment: CodeSegment,
  indent: number,
  writer: CodeWriter,
): void {
  let offset = segment.start;

  function copyWhiteSpace(end: number): void {
    const space = source.text.slice(offset, end);
    let start = 0;
    for (let at = space.indexOf("\n"); at >= 0; at = space.indexOf("\n", start)) {
      writer.whiteSpace(space.slice(start, at));
      writer.newLine(0, false);
      start = at + 1;
    }

    writer.whiteSpace(space.slice(start));
  }

  function copyComments(comments: readonly Comment[]): void {
    for (const comment of comments) {
      copyWhiteSpace(comment.start);
      writer.comment(comment, source.text.slice(comment.start, comment.end));
      offset = comment.end;
    }
  }

  function copyTokens({ first, last }: Span, skipsFirstComments: boolean): void {
    let commented = tokens.nextCommented(skipsFirstComments ? first + 1 : first);
    for (let token = first; token <= last; token++) {
      if (token === commented) {
        copyComments(tokens.commentsBefore(token));
        commented = tokens.nextCommented(token + 1);
      }

      copyWhiteSpace(tokens.start(token));
      writer.token(token, 0);
      offset = tokens.end(token);
    }
  }

  writer.whiteSpace(source.marginAt(offset) ?? " ".repeat(indent));
  copyComments(segment.above);

  for (const [index, block] of segment.blocks.entries()) {
    const cut = block.isElided ? block.body : undefined;
    copyTokens(
      { first: block.first, last: cut === undefined ? block.last : cut.first - 1 },
      index === 0,
    );

    if (cut !== undefined) {
      copyComments(tokens.commentsBefore(cut.first));
      copyWhiteSpace(tokens.start(cut.first));
      writer.elision(cut);
      offset = tokens.end(cut.last);
      copyTokens({ first: cut.last + 1, last: block.last }, false);
    }
  }

  copyComments(segment.beside);
}
