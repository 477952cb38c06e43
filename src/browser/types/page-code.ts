import { codeLength } from "../../html/code-length.js";
import { escapeHtml } from "../../html/escape.js";
import { element } from "../element.js";

/** A token's element, or the text between two, with where it stands in the page's code. */
interface Run {
  readonly node: ChildNode;
  readonly start: number;
  readonly end: number;
}

export interface Stretch {
  readonly start: number;
  readonly length: number;
}

const NO_CODE = ".comment, .elided";

/** The tokens of some code and the texts between them. Each line is an element around these. */
function partsOf(pre: Element): ChildNode[] {
  return [...pre.children].flatMap((line) => [...line.childNodes]);
}

function lengthOf({ textContent }: Node): number {
  return codeLength(textContent ?? "");
}

/** Where in some text a stretch of its code starts and ends, without white space around it. */
function boundsIn(text: string, { start, length }: Stretch): [number, number] {
  let [from, to, passed] = [0, 0, 0];
  for (; to < text.length && passed < start + length; to++) {
    from = passed <= start ? to : from;
    passed += codeLength(text, to, to + 1);
  }

  return [start < 0 ? 0 : from, to];
}

function copyOf(token: Element): string {
  const text = escapeHtml(token.textContent);
  const classes = escapeHtml(token.className.replace(/ (?:lit|binder)\b/g, ""));
  return token instanceof HTMLAnchorElement
    ? `<a class="${classes}" href="${escapeHtml(token.href)}">${text}</a>`
    : `<span class="${classes}">${text}</span>`;
}

/** The code of the open page, by places as `codeLength` measures them. Comments are no part of it. */
export class PageCode {
  readonly length: number;
  private readonly listings: { readonly pre: Element; readonly start: number }[] = [];

  constructor() {
    let start = 0;
    for (const pre of document.querySelectorAll("main .listing pre.source")) {
      this.listings.push({ pre, start });
      start += lengthOf(pre);
      pre.querySelectorAll(NO_CODE).forEach((other) => (start -= lengthOf(other)));
    }

    this.length = start;
  }

  /** A copy of some code, on one line. */
  html({ start, length }: Stretch): string {
    let html = "";
    for (const { node, ...run } of this.runsFrom(start)) {
      if (run.start >= start + length) {
        break;
      }

      const text = node.textContent ?? "";
      html +=
        node instanceof Element
          ? copyOf(node)
          : escapeHtml(text.slice(...boundsIn(text, { start: start - run.start, length })));
    }

    return html.replace(/\s+/g, " ");
  }

  /** The elements of some tokens, given in order. A token that has none is given one. */
  elementsOf<Token extends Stretch>(tokens: readonly Token[]): Map<Element, Token> {
    const elements = new Map<Element, Token>();
    const runs = [...this.runsFrom(tokens[0]?.start ?? Infinity)];

    // From the end, so that splitting a text leaves the places before the split as they were.
    for (const token of tokens.toReversed()) {
      while ((runs.at(-1)?.start ?? 0) > token.start) {
        runs.pop();
      }

      const { node, start = 0 } = runs.at(-1) ?? {};
      if (node instanceof Element) {
        elements.set(node, token);
      } else if (node instanceof Text) {
        const [from, to] = boundsIn(node.data, {
          start: token.start - start,
          length: token.length,
        });
        const made = element("span", {}, node.data.slice(from, to));
        node.after(made, node.data.slice(to));
        node.data = node.data.slice(0, from);
        elements.set(made, token);
      }
    }

    return elements;
  }

  private *runsFrom(place: number): Generator<Run> {
    const first = this.listings.findLastIndex(({ start }) => start <= place);

    for (const listing of this.listings.slice(first)) {
      let { start } = listing;
      for (const node of partsOf(listing.pre)) {
        const isCode = !(node instanceof Element && node.matches(NO_CODE));
        const end = start + (isCode ? lengthOf(node) : 0);
        if (isCode && end > place) {
          yield { node, start, end };
        }

        start = end;
      }

      // A type may go on in a fold, which starts a line.
      if (start > place) {
        yield { node: new Text(" "), start, end: start };
      }
    }
  }
}
