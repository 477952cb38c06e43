import type { Assumed } from "../../analysis/assumptions.js";
import { type Chain, stepsOf } from "../../analysis/chains.js";
import {
  CAVEAT,
  isGapItself,
  notesOf,
  placesText,
  STATUS_WORDS,
} from "../../analysis/gap-wording.js";
import { gapNames, gapsOf, type GapsOfKind, statusOf } from "../../analysis/gaps.js";
import { escapeHtml } from "../../html/escape.js";
import type { PageLinks } from "../../html/markup.js";
import { relativeUrl } from "../../html/url.js";
import type { Declaration } from "../../model/declaration.js";
import { UNKNOWN } from "../../model/gap.js";
import type { Project } from "../../model/project.js";
import { PATHS } from "../paths.js";
import { groupsOf } from "../runs.js";
import { capitalised, counted, numeral } from "../wording.js";
import { nameHtml } from "./names.js";
import { notesHtml } from "./notes.js";

/** A longer chain loses its middle. The last step shown has the rest of it on its own page. */
const LONGEST_CHAIN = 10;
const MOST_NAMED = 3;
const MOST_ASSUMED = 40;

function chainHtml(chain: Chain, links: PageLinks, notes: string): string {
  const isCut = chain.length >= LONGEST_CHAIN;
  const steps = stepsOf(chain, isCut ? LONGEST_CHAIN - 2 : LONGEST_CHAIN);
  const parts = steps.map((step) => nameHtml(step, links));
  if (isCut) {
    parts.push(counted(chain.length - steps.length, "more step"));
    parts.push(nameHtml(chain.source.holder, links));
  }

  const place = `<span class="gap-place">${escapeHtml(placesText(chain.source, chain.from.reading))}</span>`;
  return `<li>${parts.join(" → ")} ${place}${notes}</li>`;
}

/** What all chains of a kind have to say stands once, under them. */
function chainsHtml({ chains, hasMore }: GapsOfKind, links: PageLinks): string {
  const notes = chains.map(({ source }) => notesHtml(notesOf([source])));
  const isShared = new Set(notes).size === 1;
  const items = chains.map((chain, at) =>
    chainHtml(chain, links, isShared ? "" : (notes[at] ?? "")),
  );
  const more = hasMore ? `<li>and more: these are the nearest ${chains.length}</li>` : "";
  return `<ul>${items.join("")}${more}</ul>${isShared ? notes[0] : ""}`;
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
    .map(({ length, source }) => (length === 0 ? "its own" : nameHtml(source.holder)));
  const rest = chains.length - named.length;
  const more = hasMore ? " and many more" : rest > 0 ? ` and ${rest} more` : "";
  return `${label} (${named.join(", ")}${more})`;
}

/** Whether the declaration is itself the one gap of this kind, as a conjecture is. */
function isItself(declaration: Declaration, { chains }: GapsOfKind): boolean {
  return chains.every(
    ({ length, source }) =>
      length === 0 && source.gaps.every((gap) => isGapItself(declaration, gap)),
  );
}

function verdictHtml(
  declaration: Declaration,
  kinds: readonly GapsOfKind[],
  isNamed: boolean,
): string {
  const gaps = kinds.filter(({ kind }) => kind !== UNKNOWN);
  const own = gaps.filter((kind) => isItself(declaration, kind));
  const under = (gaps.length === 0 ? kinds : gaps).filter((kind) => !own.includes(kind));
  const clauses = [
    ...own.map((kind) => `is ${briefly(kind)}`),
    ...(under.length === 0 ? [] : [`rests on ${under.map(briefly).join("; ")}`]),
  ];

  const name = `<code>${escapeHtml(declaration.name)}</code>`;
  const status = statusOf(kinds);
  if (status === "gaps") {
    return `${isNamed ? name : "It"} ${clauses.join(" and ")}`;
  }

  const words = isNamed ? `${name}: ${STATUS_WORDS[status]}` : capitalised(STATUS_WORDS[status]);
  return [words, ...clauses].join(", as it ");
}

/** The axioms stand apart, those of the logic too: they are what a reader has to believe. */
function assumedHtml({ symbols, hasMore }: Assumed, links: PageLinks): string {
  const groups = [...groupsOf(symbols, ({ assumption }) => assumption)];
  const lines = groups.map(([sort, members], at) => {
    const shown = members.slice(0, MOST_ASSUMED).map((each) => nameHtml(each, links));
    const rest = members.length - shown.length;
    const isCut = hasMore && at === groups.length - 1;
    const more = isCut ? " and many more" : rest > 0 ? ` and ${rest} more` : "";
    const noun = `${sort === "fact" ? "axiom" : "symbol"}${members.length === 1 ? "" : "s"}`;
    return `<p class="assumes">It assumes the ${noun} ${shown.join(" ")}${more}</p>`;
  });

  return lines.join("");
}

/** A theorem's status, as a line that opens to its chains and to what it assumes. */
export function gapsHtml(
  project: Project,
  declaration: Declaration,
  links: PageLinks,
  { isNamed = true } = {},
): string {
  if (!declaration.isTheorem) {
    return "";
  }

  const gaps = gapsOf(project);
  const kinds = gaps.under(declaration);
  const status = statusOf(kinds);
  const hasLogic = project.settings.logic.length > 0;
  const attributes =
    status === "gaps"
      ? `class="gaps" data-gaps="${escapeHtml(gapNames(kinds).join(" "))}"${hasLogic ? " data-logic" : ""}`
      : 'class="status"';

  const overview = ` <a href="${relativeUrl(links.page, PATHS.gaps)}">All gaps</a>`;
  const headingOf = ({ kind }: GapsOfKind): string =>
    kinds.length === 1 ? "" : `<p>${escapeHtml(capitalised(kind.label))}</p>`;
  return `<details ${attributes} data-status="${status}">`.concat(
    `<summary>${verdictHtml(declaration, kinds, isNamed)}</summary>`,
    kinds.map((each) => headingOf(each) + chainsHtml(each, links)).join(""),
    assumedHtml(gaps.assumedBy(declaration), links),
    `<p class="gap-caveat">${CAVEAT}${overview}</p></details>`,
  );
}
