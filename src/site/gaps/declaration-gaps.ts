import {
  type Chain,
  type GapSource,
  type GapsOfKind,
  gapsOf,
  stepsOf,
} from "../../analysis/gaps.js";
import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import { relativeUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import type { Reading } from "../../model/reading.js";
import { PATHS } from "../paths.js";
import { capitalised, counted, numeral } from "../wording.js";

/** A longer chain loses its middle. The last step shown has the rest of it on its own page. */
const LONGEST_CHAIN = 10;
const MOST_LINES = 5;
const MOST_NAMED = 3;

/** Such as "nat.bel, lines 4, 9", without the file if it is `known`. It need not be the holder's. */
export function placesText({ holder, gaps }: GapSource, known: Reading): string {
  const { source } = gaps[0].place;
  const inFile = gaps.filter(({ place }) => place.source === source);
  const lines = [...new Set(inFile.map(({ place }) => source.lineOf(place.start)))];
  const file =
    source === holder.reading.source ? holder.reading.path : source.path.replace(/.*[/\\]/, "");

  const more = lines.length > MOST_LINES || inFile.length < gaps.length ? " and more" : "";
  return `${source === known.source ? "" : `${file}, `}${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, MOST_LINES).join(", ")}${more}`;
}

function chainHtml(chain: Chain, links: PageLinks): string {
  const isCut = chain.length >= LONGEST_CHAIN;
  const steps = stepsOf(chain, isCut ? LONGEST_CHAIN - 2 : LONGEST_CHAIN);
  const parts = steps.map((step) => `<code>${links.link(step)}</code>`);
  if (isCut) {
    parts.push(counted(chain.length - steps.length, "more step"));
    parts.push(`<code>${links.link(chain.source.holder)}</code>`);
  }

  const place = `<span class="gap-place">${escapeHtml(placesText(chain.source, chain.from.reading))}</span>`;
  return `<li>${parts.join(" → ")} ${place}</li>`;
}

function chainsHtml({ chains, hasMore }: GapsOfKind, links: PageLinks): string {
  const items = chains.map((chain) => chainHtml(chain, links));
  const more = hasMore ? `<li>and more: these are the nearest ${chains.length}</li>` : "";
  return `<ul>${items.join("")}${more}</ul>`;
}

/** Such as "a hole", "a hole (in 3 places)" or "a hole (its own, lemma)". */
function briefly({ kind, chains, hasMore }: GapsOfKind): string {
  const label = escapeHtml(kind.label);
  const [first] = chains;
  if (chains.length === 1 && first?.length === 0) {
    const { length } = first.source.gaps;
    return length === 1 ? label : `${label} (in ${numeral(length)} places)`;
  }

  const named = chains
    .slice(0, MOST_NAMED)
    .map(({ length, source }) =>
      length === 0 ? "its own" : `<code>${escapeHtml(source.holder.name)}</code>`,
    );
  const rest = chains.length - named.length;
  const more = hasMore ? " and many more" : rest > 0 ? ` and ${rest} more` : "";
  return `${label} (${named.join(", ")}${more})`;
}

/** Whether the declaration is itself the one gap of this kind, as a conjecture is. */
function isItself({ place }: Declaration, { kind, chains }: GapsOfKind): boolean {
  const isAtName = ({ length, source }: Chain): boolean =>
    length === 0 && source.gaps.every((gap) => gap.place.start === place.start);
  return /^an? /.test(kind.label) && chains.every(isAtName);
}

function summaryHtml(declaration: Declaration, kinds: readonly GapsOfKind[]): string {
  const own = kinds.filter((kind) => isItself(declaration, kind));
  const under = kinds.filter((kind) => !own.includes(kind));
  const clauses = [
    ...own.map((kind) => `is ${briefly(kind)}`),
    ...(under.length === 0 ? [] : [`rests on ${under.map(briefly).join("; ")}`]),
  ];

  return `<summary><code>${escapeHtml(declaration.name)}</code> ${clauses.join(" and ")}</summary>`;
}

/** What a theorem rests on, as a line that opens to the chains. Empty if there is no gap. */
export function gapsHtml(project: Project, declaration: Declaration, links: PageLinks): string {
  const kinds = declaration.isTheorem ? gapsOf(project).under(declaration) : [];
  if (kinds.length === 0) {
    return "";
  }

  const names = escapeHtml(kinds.map(({ kind }) => kind.name).join(" "));
  const overview = ` <a href="${relativeUrl(links.page, PATHS.gaps)}">All gaps</a>`;
  const caveat = `<p class="gap-caveat">Read from the source. This is no proof check.${overview}</p>`;
  const headingOf = ({ kind }: GapsOfKind): string =>
    kinds.length === 1 ? "" : `<p>${escapeHtml(capitalised(kind.label))}</p>`;
  const lists = kinds.map((each) => headingOf(each) + chainsHtml(each, links)).join("");
  return `<details class="gaps" data-gaps="${names}">${summaryHtml(declaration, kinds)}${lists}${caveat}</details>`;
}
