import type { GapSource } from "../../analysis/chains.js";
import { notesOf, placesText } from "../../analysis/gap-wording.js";
import type { Gaps } from "../../analysis/gaps.js";
import { escapeHtml } from "../../html/escape.js";
import { signatureHtml } from "../../html/excerpt.js";
import { fileLink, type PageLinks } from "../../html/markup.js";
import type { Declaration } from "../../model/declaration.js";
import type { Reading } from "../../model/reading.js";
import { groupsOf } from "../runs.js";
import { counted } from "../wording.js";
import { nameHtml } from "./names.js";
import { notesHtml } from "./notes.js";

/** Each count takes a pass over all uses, so later gaps of a kind are listed by name alone. */
const MOST_DESCRIBED = 1000;
const LONGEST_STATEMENT = 300;

export interface Listing {
  readonly gaps: Gaps;
  readonly links: PageLinks;
  readonly theorems: ReadonlySet<Declaration>;
  readonly isShown: (declaration: Declaration) => boolean;
}

function statementHtml(holder: Declaration, { links, isShown }: Listing): string {
  const { first = 0, last = 0 } = holder.statementSpan ?? {};
  const html =
    isShown(holder) && last - first < LONGEST_STATEMENT ? signatureHtml(holder, links) : "";
  return html === "" ? "" : `<p class="gap-statement"><code>${html}</code></p>`;
}

function sourceHtml(
  source: GapSource,
  listing: Listing,
  isDescribed: boolean,
  notes: string,
): string {
  const { gaps, links, theorems } = listing;
  const { holder } = source;
  const facts = [placesText(source, holder.reading)];
  if (isDescribed) {
    const resting = gaps.restingOn([source], (user) => theorems.has(user));
    const noun = resting.delete(holder) ? "other theorem" : "theorem";
    const { size } = resting;
    facts.push(
      `${size === 0 ? `no ${noun}` : counted(size, noun)} ${size > 1 ? "rest" : "rests"} on it`,
    );
  }

  const line = `${nameHtml(holder, links)} <span class="gap-place">${escapeHtml(facts.join(" · "))}</span>`;
  return `<li>${line}${isDescribed ? statementHtml(holder, listing) + notes : ""}</li>`;
}

function fileHtml(reading: Reading, links: PageLinks): string {
  return reading.page === "" ? escapeHtml(reading.source.path) : fileLink(reading, links.page);
}

/** The gaps of one kind, by file. The note that most of them share stands once, above them. */
export function gapListHtml(sources: readonly GapSource[], listing: Listing): string {
  const described = new Set(sources.slice(0, MOST_DESCRIBED));
  const notes = new Map(sources.map((source) => [source, notesHtml(notesOf([source]))]));
  const [commonest = []] = [...groupsOf([...notes.values()], (html) => html).values()].sort(
    (one, other) => other.length - one.length,
  );
  const shared = commonest.length > 1 ? (commonest[0] ?? "") : "";
  const isOfAll = commonest.length === sources.length;

  const files = [...groupsOf(sources, ({ holder }) => holder.reading)].map(([reading, inFile]) => {
    const entries = inFile.map((source) => {
      const own = notes.get(source) ?? "";
      return sourceHtml(source, listing, described.has(source), own === shared ? "" : own);
    });
    return `<div><dt>${fileHtml(reading, listing.links)}</dt><dd><ul>${entries.join("")}</ul></dd></div>`;
  });

  const lead = isOfAll ? shared : shared.replace(">", ">Where nothing else is said: ");
  return `${lead}<dl class="gap-list">${files.join("")}</dl>`;
}
