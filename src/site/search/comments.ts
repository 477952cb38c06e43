import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import { plainCommentText } from "../../model/summary.js";
import type { Comment } from "../../syntax/tokens.js";

/**
 * The text of a file's ordinary comments, by the declaration that each is in, or else above.
 * Those in `summarised` are left out. In a file without declarations the key is undefined.
 */
export function commentsByDeclaration(
  reading: Reading,
  summarised: ReadonlySet<Comment>,
): Map<Declaration | undefined, string> {
  const declarations = reading.declarations
    .filter(({ isWritten }) => isWritten)
    .sort((first, second) => first.token - second.token);
  const groups = new Map<Declaration | undefined, Comment[]>();
  let next = 0;

  for (const comment of reading.tokens.comments) {
    while ((declarations[next]?.token ?? Infinity) < comment.before) {
      next++;
    }

    const previous = declarations[next - 1];
    const isInside = previous !== undefined && previous.span.last >= comment.before;
    const owner = isInside ? previous : (declarations[next] ?? previous);
    const isOrdinary = comment.kind === "line" || comment.kind === "block";

    if (
      (isOrdinary || (isInside && comment.kind === "documentation")) &&
      !summarised.has(comment)
    ) {
      const group = groups.get(owner) ?? [];
      group.push(comment);
      groups.set(owner, group);
    }
  }

  return new Map(Array.from(groups, ([owner, group]) => [owner, plainCommentText(reading, group)]));
}
