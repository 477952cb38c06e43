import type { QueryProblem } from "../../search/query/problem.js";
import { element } from "../element.js";

const PURPOSES: readonly (readonly [RegExp, string])[] = [
  [/^concl:/, "by conclusion"],
  [/^hyp:/, "by premise and conclusion"],
  [/^type:/, "by whole statement"],
  [/^fits:/, "what applies to a goal"],
  [/ _|_ /, "a pattern anywhere"],
];

/** A button that runs a query. The launcher handles its click. */
function queryButton(query: string, ...children: (Node | string)[]): HTMLElement {
  return element("button", { type: "button", "data-search": query }, ...children);
}

function offerOf(query: string): HTMLElement {
  return queryButton(query, "Search for ", element("code", {}, query));
}

/** A message, in which what stands in backticks is code. */
function sentence(message: string): HTMLElement {
  const parts = message.split(/`(.+?)`/);
  return element(
    "p",
    {},
    ...parts.map((part, position) => (position % 2 === 1 ? element("code", {}, part) : part)),
  );
}

/** What the dialog shows while the query is empty. */
export function examplesGuide(examples: readonly string[]): Node[] {
  const buttons = examples.map((query) => {
    const [, purpose = "by name, or words in the text"] =
      PURPOSES.find(([form]) => form.test(query)) ?? [];
    return queryButton(query, element("code", {}, query), " ", element("span", {}, purpose));
  });

  return [
    element("div", { class: "search-examples" }, ...buttons),
    sentence("You can also type a statement from memory, or a law such as `transitive`."),
    sentence("In a pattern `_` is anything, and `?m` is the same thing each time."),
  ];
}

/** How the query was read, where that took a guess. */
export function readingGuide(reading: string | undefined): Node[] {
  if (reading === undefined) {
    return [];
  }

  const end = reading.endsWith("?") ? "" : ".";
  return [sentence(reading.charAt(0).toUpperCase() + reading.slice(1) + end)];
}

/** The offer to take words that found nothing as a pattern. */
export function alternativeGuide(query: string): Node[] {
  const message = sentence("No name or text has these words, but some statements have this shape.");
  return [element("div", { class: "search-problem" }, message, offerOf(query))];
}

/** The query with the place of its problem marked, the message, and a way to mend it. */
export function problemGuide(query: string, problem: QueryProblem): Node[] {
  const { start, end } = problem.extent;
  const place = element("mark", {}, query.slice(start, end) || " ");
  const mended = problem.mend(query);
  const message = sentence(problem.message);

  const shown = element(
    "code",
    { class: "search-query" },
    query.slice(0, start),
    place,
    query.slice(end),
  );
  const offer = mended === undefined ? [] : [offerOf(mended)];
  return [element("div", { class: "search-problem" }, shown, message, ...offer)];
}
