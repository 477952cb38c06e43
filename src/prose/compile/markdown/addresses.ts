// Bare addresses, by GitHub's rules. markdown-it's own either miss `www.` or link `notes.md`.
import type { ElementContent } from "hast";
import type { StateInline } from "markdown-it";
import { element, text } from "../../nodes.js";
import { matchHere } from "./rules.js";

export const ADDRESS_START = /(?<![a-z\d])(?:https?:\/\/|www\.)/i;

/** It ends at white space, at a tag, or where a link's text would end. */
const ADDRESS = new RegExp(
  String.raw`(${ADDRESS_START.source})(?=[\p{L}\p{N}])(?:[^\s<\]]|\](?![([]))+`,
  "iuy",
);

const TRAILING_MARKS = `!"'*,.:;?_~]`;
const TRAILING_REFERENCE = /&[a-z]+;$/i;
const LONGEST_REFERENCE = 40;

const EMAIL =
  /(?<![\w.+/-])((?:mailto:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+(?<=[a-z])(?![\w-]|\.[a-z\d]))/i;

/** Without the punctuation of the sentence around it. Parentheses stay as far as they are paired. */
function trimmed(written: string): string {
  let unpaired = written.split(")").length - written.split("(").length;
  let end = written.length;

  for (;;) {
    const last = written.charAt(end - 1);
    const tail = last === ";" ? written.slice(Math.max(0, end - LONGEST_REFERENCE), end) : "";
    if (last === ")" && unpaired > 0) {
      unpaired--;
    } else if (!TRAILING_MARKS.includes(last)) {
      return written.slice(0, end);
    }

    end -= TRAILING_REFERENCE.exec(tail)?.[0].length ?? 1;
  }
}

/** The last two parts of a host's name have no underscore. */
function hasHost(afterStart: string): boolean {
  const [host = ""] = afterStart.split(/[^\p{L}\p{N}_.-]/u, 1);
  return !host.split(".").slice(-2).join("").includes("_");
}

/** `https://…` and `www.…` are read before emphasis is, since they may hold `_` and `*`. */
export function bareAddress(state: StateInline, isTrial: boolean): boolean {
  const match = isTrial || state.linkLevel > 0 ? undefined : matchHere(ADDRESS, state);
  if (match === undefined) {
    return false;
  }

  const [written, start = ""] = match;
  const address = trimmed(written);
  if (!hasHost(address.slice(start.length))) {
    state.env.budget.spend(written.length);
    return false;
  }

  const shown = state.md.utils.unescapeMd(address);
  const url = start.endsWith(".") ? `http://${shown}` : shown;
  state.push("link_open", "a", 1).attrSet("href", state.md.normalizeLink(url));
  state.pending = shown;
  state.push("link_close", "a", -1);
  state.pos += address.length;
  return true;
}

/** Text that is outside any link, with a link for each e-mail address. */
export function withEmailLinks(value: string): ElementContent[] {
  return value.split(EMAIL).map((piece, index) => {
    const href = `mailto:${piece.replace(/^mailto:/i, "")}`;
    return index % 2 === 0 ? text(piece) : element("a", { href }, [text(piece)]);
  });
}
