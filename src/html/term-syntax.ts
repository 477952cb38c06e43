import type { Reading } from "../model/reading.js";
import { DEFAULT_SYNTAX, type TermSyntax } from "../terms/print/syntax.js";

const known = new WeakMap<Reading, TermSyntax>();

/** The colon of most of a file's binders, with its spaces. */
function commonestColon(reading: Reading, { pi, lambda }: TermSyntax): string | undefined {
  const { tokens } = reading;
  const counts = new Map<string, number>();

  for (let token = 1; token + 2 < tokens.count; token++) {
    const isTyped = reading.binderOf(token) === token && tokens.text(token + 1) === ":";
    if (isTyped && [pi.open, lambda.open].includes(tokens.text(token - 1))) {
      const colon = [token + 1, token + 2].map((each) => (tokens.isSpaced(each) ? " " : ""));
      const text = colon.join(":");
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
  }

  return [...counts].sort(([, one], [, other]) => other - one)[0]?.[0];
}

/** How generated terms are written on a file's page, so that they are spaced as its code is. */
export function termSyntaxOf(reading: Reading): TermSyntax {
  const { termSyntax: own = DEFAULT_SYNTAX, keepsColonSpacing } = reading.language;
  if (keepsColonSpacing !== true) {
    return own;
  }

  let syntax = known.get(reading);
  if (syntax === undefined) {
    const colon = commonestColon(reading, own);
    syntax = colon ? { ...own, pi: { ...own.pi, colon }, lambda: { ...own.lambda, colon } } : own;
    known.set(reading, syntax);
  }

  return syntax;
}
