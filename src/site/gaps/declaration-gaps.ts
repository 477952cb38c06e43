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
import { PATHS } from "../paths.js";
import { capitalised, counted, numeral } from "../wording.js";

/** A longer chain loses its middle. The last step shown has the rest of it on its own page. */
const LONGEST_CHAIN = 10;
const MOST_LINES = 5;

/** Such as "nat.bel, lines 4, 9". A gap may stand in another file than its declaration. */
export function placesText({ holder, gaps }: GapSource): string {
  const { source } = gaps[0].place;
  const inFile = gaps.filter(({ place }) => place.source === source);
  const lines = [...new Set(inFile.map(({ place }) => source.lineOf(place.start)))];
  const file =
    source === holder.reading.source ? holder.reading.path : source.path.replace(/.*[/\\]/, "");

  const more = lines.length > MOST_LINES || inFile.length < gaps.length ? " and more" : "";
  return `${file}, ${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, MOST_LINES).join(", ")}${more}`;
}

function chainHtml(chain: Chain, links: PageLinks): string {
  const isCut = chain.length >= LONGEST_CHAIN;
  const steps = stepsOf(chain, isCut ? LONGEST_CHAIN - 2 : LONGEST_CHAIN);
  const parts = steps.map((step) => `<code>${links.link(step)}</code>`);
  if (isCut) {
    parts.push(counted(chain.length - steps.length, "more step"));
    parts.push(`<code>${links.link(chain.source.holder)}</code>`);
  }

  const place = `<span class="gap-place">${escapeHtml(placesText(chain.source))}</span>`;
  return `<li>${parts.join(" → ")} ${place}</li>`;
}

function kindHtml({ kind, chains, hasMore }: GapsOfKind, links: PageLinks): string {
  const items = chains.map((chain) => chainHtml(chain, links));
  const more = hasMore ? `<li>and more: these are the nearest ${chains.length}</li>` : "";
  return `<p>${escapeHtml(capitalised(kind.label))}</p><ul>${items.join("")}${more}</ul>`;
}

/** Such as "a hole" or "a hole (3 times)". */
function briefly({ kind, chains, hasMore }: GapsOfKind): string {
  const count = chains.reduce((sum, { source }) => sum + source.gaps.length, 0);
  return count === 1
    ? kind.label
    : `${kind.label} (${hasMore ? "over " : ""}${numeral(count)} times)`;
}

/** What a theorem rests on, as a line that opens to the chains. Empty if there is no gap. */
export function gapsHtml(project: Project, declaration: Declaration, links: PageLinks): string {
  const kinds = declaration.isTheorem ? gapsOf(project).under(declaration) : [];
  if (kinds.length === 0) {
    return "";
  }

  const summary = `<code>${escapeHtml(declaration.name)}</code> rests on ${escapeHtml(kinds.map(briefly).join("; "))}`;
  const overview = ` <a href="${relativeUrl(links.page, PATHS.gaps)}">All gaps</a>`;
  const caveat = `<p class="gap-caveat">Read from the source. This is no proof check.${overview}</p>`;
  const lists = kinds.map((kind) => kindHtml(kind, links)).join("");
  return `<details class="gaps"><summary>${summary}</summary>${lists}${caveat}</details>`;
}
