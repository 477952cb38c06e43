import { element } from "../element.js";
import type { SiteRoot } from "../page/site-root.js";
import type { Entry } from "../types/phrases.js";
import { signatureInLines } from "./signature-lines.js";

/** In characters. A longer name pushes only its own type aside. */
const WIDEST_NAME_COLUMN = 8;

/** `M : tm`, or with another sign, `M = app M1 M2`. A long term wraps beside its name. */
export function entryLines(root: SiteRoot, entries: readonly Entry[], sign = ":"): HTMLElement {
  const names = entries.map(({ name }) => root.fragment(name));
  const widths = names.map(({ textContent }) => textContent?.length ?? 0);
  const column = Math.max(0, ...widths.filter((width) => width <= WIDEST_NAME_COLUMN));

  const lines = entries.map(({ term }, at) => {
    const taken = Math.max(column, widths[at] ?? 0) + ` ${sign} `.length;
    return element(
      "p",
      {},
      element("span", { class: "card-name" }, names[at] ?? ""),
      ` ${sign} `,
      element("span", { class: "card-term" }, root.fragment(signatureInLines(term, taken))),
    );
  });

  const list = element("div", { class: "card-entries" }, ...lines);
  list.style.setProperty("--names", `${column}ch`);
  return list;
}

export function section(title: string, body: Node): HTMLElement {
  return element("div", { class: "card-section" }, element("small", {}, title), " ", body);
}

/** Nothing, where there are no entries. */
export function entriesSection(
  root: SiteRoot,
  title: string,
  entries: readonly Entry[],
  sign?: string,
): HTMLElement | "" {
  return entries.length === 0 ? "" : section(title, entryLines(root, entries, sign));
}
