import type { Token } from "../../../syntax/tokens.js";
import type { DeduktiFile } from "../syntax.js";

/** An arrow with a letter beside it. Most files have none, and this is quicker to see in the text. */
const TOUCHED_ARROW = /[\w'!?](?:-?->|=>|==)|(?:->|=>|==)[\w'!?]/;
const ARROW = /->|=>|==/;

/** What follows a variable where a binder or a rule's context introduces it. */
const AFTER_BINDER = new Set<string | undefined>([":", "=>", ",", "]"]);

function joinedNames({ tokens }: DeduktiFile): Token[] {
  if (!TOUCHED_ARROW.test(tokens.source.text)) {
    return [];
  }

  return tokens.kinds.flatMap((kind, token) => {
    const text = kind === "name" ? tokens.text(token) : "";
    return ARROW.test(text) && !text.startsWith("{|") ? token : [];
  });
}

/**
 * Up to Dedukti 2.7, an arrow was never part of a name. This finds the first name with an arrow that
 * shows a file to be of that age: it is bound nowhere, and the file declares no such name.
 */
export function firstJoinedArrow(
  file: DeduktiFile,
  hasMember: (module: string, name: string) => boolean,
): Token | undefined {
  const { tokens, entries, diagnostics } = file;
  const joined = joinedNames(file);
  const declared = new Set(entries.flatMap((each) => ("name" in each ? each.name : [])));
  if (joined.some((token) => declared.has(token))) {
    return undefined;
  }

  // In `x:A->y:B`, `A->y` only looks like a binder, and such a file does not parse.
  const binders = joined.filter((token) => AFTER_BINDER.has(tokens.kinds[token + 1]));
  const bound = new Set(diagnostics.length > 0 ? [] : binders.map((token) => tokens.text(token)));

  return joined.find((token) =>
    tokens.kinds[token - 1] === "qualifier"
      ? !hasMember(tokens.text(token - 2), tokens.text(token))
      : !bound.has(tokens.text(token)),
  );
}
