import type { StateInline } from "markdown-it";
import { isFormula, texOf } from "./backslash-math.js";
import { matchHere } from "./rules.js";

const DOLLARS = /\$+/y;

/** As on GitHub, a formula hugs its dollars and no digit follows. Spaces on both sides pass too. */
const BETWEEN_SINGLE_DOLLARS = /\$(?:(?!\s)[^$]+(?<!\s)|\s[^$]+(?<=\s))\$(?!\d)/y;

/** Each ends at the next mark of its own kind. Within a formula, `\\[2pt]` is no such mark. */
const BETWEEN_BACKSLASHES = new RegExp(
  [
    /(\\\()(?:[^\\]|\\[^()])*\\\)/,
    /(\\\[)(?:[^\\]|\\[^[\]])*\\\]/,
    /(\\\\\()(?:(?!\\\\[()])[^])*\\\\\)/,
    /(\\\\\[)(?:(?!\\\\[[\]])[^])*\\\\\]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "y",
);

function addFormula(state: StateInline, type: string, tex: string): void {
  state.push(type, "code", 0).content = tex;
}

/** Where the next run of exactly so many dollars starts. `$$a$$$$b$$` is two formulas. */
function closerOf(
  { src, posMax, env }: StateInline,
  from: number,
  length: number,
): number | undefined {
  for (let at = src.indexOf("$", from); at >= 0; at = src.indexOf("$", DOLLARS.lastIndex)) {
    env.budget.spend(1);
    DOLLARS.lastIndex = at;
    const run = DOLLARS.exec(src)?.[0].length;
    if (run === length || (length === 2 && run === 4)) {
      return at + length <= posMax ? at : undefined;
    }
  }

  return undefined;
}

/** `$…$`, GitHub's $`…`$ and `$$…$$`. */
export function dollarMath(state: StateInline, isTrial: boolean): boolean {
  const dollars = matchHere(DOLLARS, state)?.[0];
  if (dollars === undefined) {
    return false;
  }

  const start = state.pos + dollars.length;
  const mayOpen = dollars.length > 1 || matchHere(BETWEEN_SINGLE_DOLLARS, state) !== undefined;
  const closer = mayOpen ? closerOf(state, start, dollars.length) : undefined;

  // These open no formula, as in "$5 or $10" and "$i and $o".
  if (closer === undefined) {
    state.pending += isTrial ? "" : dollars;
    state.pos = start;
    return true;
  }

  if (!isTrial) {
    const tex = state.src.slice(start, closer).trim();
    const around = state.src.charAt(state.pos - 1) + state.src.charAt(closer + dollars.length);
    const hasOwnLines = dollars.length > 1 && /^\n*$/.test(around);
    addFormula(
      state,
      hasOwnLines ? "math_on_own_lines" : "inline_math",
      tex.replace(/^`([^]*)`$/, "$1"),
    );
  }

  state.pos = closer + dollars.length;
  return true;
}

/** `\(…\)` and `\[…\]`, also with two backslashes each, unless they are only escaped brackets. */
export function backslashMath(state: StateInline, isTrial: boolean): boolean {
  const [whole, ...openers] = matchHere(BETWEEN_BACKSLASHES, state) ?? [];
  const opener = openers.find((each) => each !== undefined);
  if (whole === undefined || opener === undefined) {
    return false;
  }

  const content = whole.slice(opener.length, -opener.length);
  const before = state.src.charAt(state.pos - 1);
  const after = state.src.charAt(state.pos + whole.length);
  if (!isFormula({ opener, content, before, after })) {
    return false;
  }

  if (!isTrial) {
    addFormula(
      state,
      opener.endsWith("[") ? "displayed_math" : "inline_math",
      texOf(opener, content),
    );
  }

  state.pos += whole.length;
  return true;
}
