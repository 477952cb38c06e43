import type { Hit } from "../../search/engine.js";
import { formsIn } from "../../search/text/words.js";
import { element } from "../element.js";

const LIST_ID = "sigdoc:search-results";

/** A text in which each of the words is marked. */
function marked(text: string, words: readonly string[]): (Node | string)[] {
  if (words.length === 0) {
    return [text];
  }

  const longestFirst = words.toSorted((first, second) => second.length - first.length);
  const escaped = longestFirst.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  return text
    .split(new RegExp(`(${escaped.join("|")})`, "i"))
    .map((part, position) => (position % 2 === 1 ? element("mark", {}, part) : part));
}

/** How to show the hits of one query. */
export interface Presentation {
  readonly root: string;
  /** What to mark in names. */
  readonly nameWords: readonly string[];
  /** Its words are marked in texts, in any form. */
  readonly query: string;
  readonly signatureOf: (hit: Hit) => string;
}

function optionFor(hit: Hit, position: number, presentation: Presentation): HTMLAnchorElement {
  const { entry, passage, snippet, isInText } = hit;
  const { root, nameWords, query } = presentation;
  const signature = presentation.signatureOf(hit);

  // A span, since a link of the class `constant` would get a hover card.
  const title = entry
    ? element(
        "span",
        { class: `search-name constant ${entry.kind.className}` },
        ...marked(entry.qualifiedName, nameWords),
      )
    : element("span", { class: "search-title" }, passage?.title ?? "");
  const heading = element(
    "span",
    { class: "search-heading" },
    title,
    " ",
    element("span", { class: "search-kind" }, entry?.kind.label ?? "text"),
    " ",
    element("span", { class: "search-file" }, (entry?.file ?? passage)?.source ?? ""),
  );

  const href = root + ((entry ?? passage)?.url ?? "");
  const id = `${LIST_ID}-${position}`;
  const option = element("a", { role: "option", id, href, tabindex: "-1" }, heading);
  if (signature !== "") {
    option.append(" ", element("code", { class: "search-signature" }, signature));
  }

  if (snippet !== "") {
    const text = marked(snippet, isInText ? formsIn(snippet, query) : []);
    option.append(" ", element("span", { class: "search-snippet" }, ...text));
  }

  return option;
}

/** The listbox of a combobox: focus stays in the input, and one option is active. */
export class ResultList {
  readonly element = element("div", {
    id: LIST_ID,
    class: "search-results",
    role: "listbox",
    "aria-label": "Results",
  });
  position = 0;
  private hits: readonly Hit[] = [];
  private options: HTMLAnchorElement[] = [];

  constructor(
    private readonly input: HTMLInputElement,
    private readonly onActivate: (hit: Hit | undefined) => void,
  ) {
    input.setAttribute("aria-controls", LIST_ID);
  }

  get length(): number {
    return this.options.length;
  }

  get activeHit(): Hit | undefined {
    return this.hits[this.position];
  }

  show(hits: readonly Hit[], presentation: Presentation, position = 0): void {
    this.hits = hits;
    this.options = hits.map((hit, place) => optionFor(hit, place, presentation));
    this.element.replaceChildren();
    for (const option of this.options) {
      this.element.append(option);
    }

    this.element.hidden = hits.length === 0;
    this.input.setAttribute("aria-expanded", String(hits.length > 0));
    this.activate(position);
  }

  activate(position: number): void {
    this.options[this.position]?.removeAttribute("aria-selected");
    this.position = Math.max(0, Math.min(position, this.length - 1));

    const option = this.options[this.position];
    option?.setAttribute("aria-selected", "true");
    if (option === undefined) {
      this.input.removeAttribute("aria-activedescendant");
    } else {
      this.input.setAttribute("aria-activedescendant", option.id);
    }

    this.onActivate(this.activeHit);
  }

  reveal(): void {
    this.options[this.position]?.scrollIntoView({ block: "nearest" });
  }

  follow(): void {
    this.options[this.position]?.click();
  }
}
