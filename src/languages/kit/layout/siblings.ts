import { BOX, type Boxes } from "../../../layout/boxes.js";
import type { Span, Token, Tokens } from "../../../syntax/tokens.js";

/** In tokens: the longest argument that reads as a word, as `[a]` or as `Nat.succ` and `M[..]` do. */
const LONGEST_WORD = { inBrackets: 3, bare: 5 } as const;

export function isWord({ kinds }: Tokens, { first, last }: Span): boolean {
  const length = last - first + 1;
  return (
    length <= LONGEST_WORD.inBrackets ||
    (length <= LONGEST_WORD.bare && kinds[first] !== "(" && kinds[first] !== "[")
  );
}

function hasSeveralCompounds(tokens: Tokens, siblings: readonly Span[]): boolean {
  let count = 0;
  for (let index = 0; index < siblings.length && count < 2; index++) {
    const sibling = siblings[index];
    count += sibling === undefined || isWord(tokens, sibling) ? 0 : 1;
  }

  return count === 2;
}

/**
 * The boxes of a head and its arguments, which make up `range`. If they do not fit on one line,
 * compound arguments stand under one another, and the words between them share lines:
 *
 *     f a b
 *       (g c)
 *       d e
 *       (h c)
 *
 * The caller puts a break before each argument, or before the `lead` tokens that introduce it.
 */
export function lineUp(
  boxes: Boxes,
  tokens: Tokens,
  range: Span,
  siblings: readonly Span[],
  indent: number,
  lead = 0,
): void {
  if (siblings.length < 2 || !hasSeveralCompounds(tokens, siblings)) {
    boxes.box(BOX.structural, range.first, range.last, indent);
    return;
  }

  boxes.box(BOX.allOrNothing, range.first, range.last, indent);

  let firstWord: Token | undefined = range.first;
  for (const [index, sibling] of siblings.entries()) {
    const next = siblings[index + 1];
    if (!isWord(tokens, sibling)) {
      firstWord = undefined;
      continue;
    }

    firstWord ??= sibling.first - lead;
    if (next === undefined || !isWord(tokens, next)) {
      boxes.box(BOX.structural, firstWord, sibling.last, 0);
    }
  }
}
