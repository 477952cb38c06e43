import type { Reading } from "../model/reading.js";
import type { CodeSegment } from "../model/segments.js";
import type { Comment, Span, Token } from "../syntax/tokens.js";
import type { CodeWriter } from "./code-writer.js";

/** Writes a segment with the author's own white space. `indent` is for one that starts mid-line. */
export function writeAsWritten(
  { tokens, source }: Reading,
  segment: CodeSegment,
  indent: number,
  writer: CodeWriter,
): void {
  let offset = segment.start;

  function copyWhiteSpace(end: number, before: Token): void {
    const space = source.text.slice(offset, end);
    const lineEnd = space.lastIndexOf("\n");
    if (lineEnd >= 0) {
      writer.whiteSpace(space.slice(0, lineEnd));
      writer.newLine(0, before, false);
    }

    writer.whiteSpace(space.slice(lineEnd + 1));
  }

  function copyComments(comments: readonly Comment[]): void {
    for (const { start, end, before } of comments) {
      copyWhiteSpace(start, before);
      writer.comment(source.text.slice(start, end));
      offset = end;
    }
  }

  function copyTokens({ first, last }: Span, skipsFirstComments: boolean): void {
    let commented = tokens.nextCommented(skipsFirstComments ? first + 1 : first);
    for (let token = first; token <= last; token++) {
      if (token === commented) {
        copyComments(tokens.commentsBefore(token));
        commented = tokens.nextCommented(token + 1);
      }

      copyWhiteSpace(tokens.start(token), token);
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
      copyWhiteSpace(tokens.start(cut.first), cut.first);
      writer.elision(cut);
      offset = tokens.end(cut.last);
      copyTokens({ first: cut.last + 1, last: block.last }, false);
    }
  }

  copyComments(segment.beside);
}
