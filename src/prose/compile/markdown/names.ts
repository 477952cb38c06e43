import type { StateInline } from "markdown-it";
import { matchHere } from "./rules.js";

/** The element that carries a `[[name]]` through the HTML parser and the sanitiser. */
export const NAME_ELEMENT = "sigdoc-name";

/** What `(` or a lone `[` follows is an ordinary link whose text is in brackets, as `[[1]](#ref)`. */
const REFERENCE = /(!?)\[\[(?![\s[\]])((?:(?!\[\[|\]\])[^]){1,1000})\]\](?!\(|\[[^[])/y;

/** A bar before a label, or else bars that are part of a name: `{|a b|}`, `||`, or a leading one. */
const BARS = /\{\|.*?\|\}|^\|+|\|\|+|(\|)(?=.)/g;

function split(written: string): { name: string; label: string } {
  const inner = written.replace(/\s+/g, " ").replaceAll("\\|", "|");
  const bar = [...inner.matchAll(BARS)].find((found) => found[1] !== undefined)?.index;
  const label = bar === undefined ? "" : inner.slice(bar + 1).trim();
  return { name: inner.slice(0, bar).trim(), label };
}

/** A rule of its own, because names hold `*`, `_`, `<` and `&`, which Markdown would read. */
export function declarationName(state: StateInline, isTrial: boolean): boolean {
  // A trial looks for the end of a link's text, and would take a name for a link within the link.
  const match = isTrial ? undefined : matchHere(REFERENCE, state);
  if (match === undefined) {
    return false;
  }

  const [whole, embedMark = "", written = ""] = match;
  const { name, label } = split(written);
  const token = state.push("name", NAME_ELEMENT, 0);
  token.markup = embedMark;
  token.info = name;
  token.content = label;
  state.pos += whole.length;
  return true;
}
