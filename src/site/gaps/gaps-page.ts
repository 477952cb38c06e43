import { type GapSource, type GapsOfKind, gapsOf } from "../../analysis/gaps.js";
import { escapeHtml } from "../../html/escape.js";
import { PageLinks, fileLink } from "../../html/markup.js";
import type { Declaration } from "../../model/declaration.js";
import type { Project } from "../../model/project.js";
import { isPublished } from "../../output/index-json.js";
import type { OutlineEntry, Page } from "../page.js";
import { PATHS } from "../paths.js";
import { runsOf } from "../runs.js";
import { capitalised, counted, numeral } from "../wording.js";
import { placesText } from "./declaration-gaps.js";

const TITLE = "What the theorems rest on";
const THEOREMS = { text: "Theorems that rest on a gap", anchor: "sigdoc:theorems", depth: 0 };

const CAVEAT = `<p class="gap-notice"><strong>This is no proof check.</strong> sigdoc reads the source:
it follows the names that each theorem uses, and lists the places that say that something is
left unproved. A theorem with no gap here may still be wrong. Only the prover can tell.</p>`;

interface Resting {
  readonly theorem: Declaration;
  readonly kinds: readonly GapsOfKind[];
}

/** The page exists where it has something to say: that there are gaps, or that theorems have none. */
export function hasGapsPage({ declarations }: Project): boolean {
  return declarations.some(
    ({ isTheorem, gaps, reading }) =>
      gaps.length > 0 || (isTheorem && reading.language.gapKinds.length > 0),
  );
}

function verdictHtml(theorems: number, resting: number): string {
  if (resting === 0) {
    return theorems === 0
      ? ""
      : `<p>No gap was found under the ${theorems === 1 ? "one theorem" : counted(theorems, "theorem")}.</p>`;
  }

  const verb = resting === 1 ? "rests" : "rest";
  return `<p>${numeral(resting)} of ${counted(theorems, "theorem")} ${verb} on a gap.</p>`;
}

/** What was looked for, and what could not be looked into. */
function reachHtml({ readings, diagnostics, settings }: Project): string {
  const labels = new Set(
    readings.flatMap(({ language }) => language.gapKinds.map(({ label }) => label)),
  );
  const remarks = [`A gap is any of these: ${escapeHtml([...labels].join("; "))}.`];

  if (diagnostics.some(({ severity }) => severity === "error")) {
    remarks.push(
      "<strong>The sources have errors, so gaps and uses may have been missed.</strong>",
    );
  }

  if (settings.links.length > 0) {
    remarks.push("Gaps in libraries that are published on other sites are not followed.");
  }

  return `<p>${remarks.join(" ")}</p>`;
}

function headingHtml({ text, anchor = "" }: OutlineEntry): string {
  return `<h2 id="${escapeHtml(anchor)}">${escapeHtml(text)}</h2>`;
}

function sourceHtml(source: GapSource, links: PageLinks): string {
  const place = escapeHtml(placesText(source, source.holder.reading));
  return `<li><code>${links.link(source.holder)}</code> <span class="gap-place">${place}</span></li>`;
}

function sourcesHtml(sources: readonly GapSource[], links: PageLinks): string {
  const files = runsOf(sources, ({ holder }) => holder.reading).map(({ key, items }) => {
    const entries = items.map((source) => sourceHtml(source, links)).join("");
    return `<div><dt>${fileLink(key, links.page)}</dt><dd><ul>${entries}</ul></dd></div>`;
  });

  return `<dl class="gap-list">${files.join("")}</dl>`;
}

function restingHtml({ theorem, kinds }: Resting, links: PageLinks): string {
  const entries = kinds.map(({ kind, chains, hasMore }) => {
    const holders = chains.map(({ source: { holder } }) =>
      holder === theorem ? "itself" : `<code>${links.link(holder)}</code>`,
    );
    return `<dd>${escapeHtml(kind.label)}: ${holders.join(", ")}${hasMore ? " and more" : ""}</dd>`;
  });

  return `<div><dt><code>${links.link(theorem)}</code></dt>${entries.join("")}</div>`;
}

function theoremsHtml(resting: readonly Resting[], links: PageLinks): string[] {
  const files = runsOf(resting, ({ theorem }) => theorem.reading).map(({ key, items }) => {
    const entries = items.map((each) => restingHtml(each, links)).join("");
    return `<h3>${fileLink(key, links.page)}</h3><dl class="gap-theorems">${entries}</dl>`;
  });

  const advice = "<p>Each theorem's own page shows the chain of uses that leads to each gap.</p>";
  return resting.length === 0 ? [] : [headingHtml(THEOREMS), advice, ...files];
}

export function gapsPage(project: Project): Page {
  const gaps = gapsOf(project);
  const links = new PageLinks(PATHS.gaps);
  const theorems = project.declarations.filter(
    (each) => each.isTheorem && isPublished(each, project),
  );
  const resting = theorems
    .map((theorem) => ({ theorem, kinds: gaps.under(theorem) }))
    .filter(({ kinds }) => kinds.length > 0);

  const sections = [...gaps.sources].map(([name, sources]) => {
    const text = `${capitalised(sources[0]?.kind.label ?? name)} (${numeral(sources.length)})`;
    return { heading: { text, anchor: `sigdoc:gap:${name}`, depth: 0 }, sources };
  });

  const content = [
    `<h1>${TITLE}</h1>`,
    CAVEAT,
    verdictHtml(theorems.length, resting.length),
    reachHtml(project),
    ...sections.map(({ heading, sources }) => headingHtml(heading) + sourcesHtml(sources, links)),
    ...theoremsHtml(resting, links),
  ].join("\n");

  const outline = [
    ...sections.map(({ heading }) => heading),
    ...(resting.length > 0 ? [THEOREMS] : []),
  ];
  return { path: PATHS.gaps, title: TITLE, content, outline };
}
