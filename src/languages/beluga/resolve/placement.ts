import { quote } from "../../../syntax/diagnostic.js";
import type { Entry } from "../syntax/entries.js";
import type { Resolver } from "./resolver.js";

/**
 * Notes a file's global pragmas. Beluga's grammar has them only at a file's top, and documentation
 * only as an entry.
 */
export function checkPlacement(
  { tokens, remarks, pragmas }: Resolver,
  entries: readonly Entry[],
): void {
  let isAtTop = true;

  for (const entry of entries) {
    const { kind, first, last } = entry;
    const isGlobal = kind === "flag" && tokens.text(first) !== "--not";
    const comments = tokens.comments
      .slice(tokens.firstCommentFrom(first), tokens.firstCommentFrom(last + 1))
      .filter((comment) => comment.kind === "documentation");

    isAtTop &&= isGlobal && comments.length === 0;
    if (isAtTop) {
      pragmas.add(tokens.text(first));
    } else if (isGlobal) {
      const what = `${quote(tokens.text(first))} here: it must stand at the top of the file, before any declaration or documentation comment`;
      remarks.rejected(what, tokens.place(first));
    }

    const isBroken =
      kind === "group" ? entry.members.some((each) => each.isBroken) : kind === "broken";
    for (const { before, start, textStart } of isBroken ? [] : comments) {
      if (before > first) {
        const what = "a documentation comment inside a declaration; write it as `%{ … }%`";
        remarks.rejected(what, tokens.source.place(start, textStart), "older");
      }
    }
  }
}
