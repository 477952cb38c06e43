import type { GapSource } from "../../analysis/chains.js";
import { isGapItself } from "../../analysis/gap-wording.js";
import { gapsOf, type GapsOfKind, statusOf } from "../../analysis/gaps.js";
import { escapeHtml } from "../../html/escape.js";
import { fileLink, PageLinks } from "../../html/markup.js";
import type { Declaration } from "../../model/declaration.js";
import { type Gap, RANKS, UNKNOWN } from "../../model/gap.js";
import type { Project } from "../../model/project.js";
import { isPublished } from "../../output/published.js";
import type { OutlineEntry, Page } from "../page.js";
import { PATHS } from "../paths.js";
import { groupsOf, runsOf } from "../runs.js";
import { capitalised, counted, numeral } from "../wording.js";
import { gapListHtml } from "./gap-lists.js";
import { nameHtml } from "./names.js";

const TITLE = "What the theorems rest on";

/** From so many axioms on, some of them are likely to be the rules of a logic. */
const MANY_AXIOMS = 8;
const MOST_SUGGESTED = 3;
const MOST_HOLDERS = 6;

const CAVEAT = `<p class="gap-notice"><strong>This is no proof check.</strong> sigdoc reads the source:
it follows what each theorem uses, and lists the places where something is left unproved or
unchecked. A theorem that is not listed here may still be wrong. Only the prover can tell.</p>`;

interface Resting {
  readonly theorem: Declaration;
  readonly kinds: readonly GapsOfKind[];
}

interface Section {
  readonly heading: OutlineEntry;
  readonly html: string;
}

/** The page exists where it has something to say: that there are gaps, or that theorems have none. */
export function hasGapsPage({ declarations }: Project): boolean {
  return declarations.some(
    ({ isTheorem, gaps, proof }) =>
      isTheorem || [...gaps, ...(proof?.gaps ?? [])].some(({ kind }) => kind !== UNKNOWN),
  );
}

function verdictHtml(theorems: number, resting: number, unknown: number): string {
  if (resting + unknown === 0) {
    const all = theorems === 1 ? "one theorem" : counted(theorems, "theorem");
    return theorems === 0 ? "" : `<p class="gap-verdict">No gap was found under the ${all}.</p>`;
  }

  const of = (count: number): string => `${numeral(count)} of ${counted(theorems, "theorem")}`;
  const rest = theorems - resting - unknown;
  const sentences = [
    resting > 0 && `${of(resting)} ${resting === 1 ? "rests" : "rest"} on a gap.`,
    unknown > 0 &&
      `The status of ${resting > 0 ? `${numeral(unknown)} more` : of(unknown)} is unknown.`,
    rest > 0 &&
      `Under the other ${rest === 1 ? "one" : numeral(rest)}, sigdoc read everything and found none.`,
  ];
  return `<p class="gap-verdict">${sentences.filter(Boolean).join(" ")}</p>`;
}

/** What was looked for, and what was agreed not to count. */
function reachHtml({ readings, diagnostics, settings }: Project): string {
  const labels = new Set(
    readings.flatMap(({ language }) => language.gapKinds.map(({ label }) => label)),
  );
  const remarks = [`A gap is any of these: ${escapeHtml([...labels].join("; "))}.`];

  if (settings.logic.length > 0) {
    const modules = settings.logic.map((name) => `<code>${escapeHtml(name)}</code>`);
    remarks.push(`The axioms of ${modules.join(", ")} are taken as the logic, and do not count.`);
  }

  if (diagnostics.some(({ severity }) => severity === "error")) {
    remarks.push("<strong>The sources have errors, so theorems may be missing here.</strong>");
  }

  return `<p>${remarks.join(" ")}</p>`;
}

/** The modules that are read first are the likeliest to be the logic. */
function logicAdviceHtml(sources: readonly GapSource[], { settings }: Project): string {
  const axioms = sources.filter(
    ({ kind, holder }) => kind.rank === RANKS.axiom && holder.assumption,
  );
  if (settings.logic.length > 0 || axioms.length < MANY_AXIOMS) {
    return "";
  }

  const modules = new Set(axioms.flatMap(({ holder }) => holder.parent?.name ?? []));
  const example = `"logic": ${JSON.stringify([...modules].slice(0, MOST_SUGGESTED)).replaceAll('","', '", "')}`;
  return `<p class="gap-note">Some of these may be the rules of the logic. Name their modules in
<code>sigdoc.config.json</code>, as in <code>${escapeHtml(example)}</code>, and they no longer count as gaps.</p>`;
}

function ownText(theorem: Declaration, gap: Gap): string {
  return gap.kind === UNKNOWN || isGapItself(theorem, gap) ? "itself" : "its own";
}

function restingHtml({ theorem, kinds }: Resting, links: PageLinks): string {
  const entries = kinds.map(({ kind, chains, hasMore }) => {
    const holders = chains
      .slice(0, MOST_HOLDERS)
      .map(({ source: { holder, gaps } }) =>
        holder === theorem ? ownText(holder, gaps[0]) : nameHtml(holder, links),
      );
    const more = hasMore || chains.length > MOST_HOLDERS ? " and more" : "";
    return `<dd>${escapeHtml(kind.label)}: ${holders.join(", ")}${more}</dd>`;
  });

  return `<div><dt><code>${links.link(theorem)}</code></dt>${entries.join("")}</div>`;
}

function theoremsSection(
  text: string,
  anchor: string,
  resting: readonly Resting[],
  links: PageLinks,
): Section[] {
  const files = runsOf(resting, ({ theorem }) => theorem.reading).map(({ key, items }) => {
    const entries = items.map((each) => restingHtml(each, links)).join("");
    return `<h3>${fileLink(key, links.page)}</h3><dl class="gap-theorems">${entries}</dl>`;
  });

  const advice = "<p>Each theorem's own page shows the chains of uses that lead there.</p>";
  const heading = { text, anchor, depth: 0 };
  return resting.length === 0 ? [] : [{ heading, html: [advice, ...files].join("\n") }];
}

export function gapsPage(project: Project): Page {
  const gaps = gapsOf(project);
  const links = new PageLinks(PATHS.gaps);
  const isShown = (each: Declaration): boolean => isPublished(each, project);
  const theorems = gaps.theorems.filter(isShown);
  const listing = { gaps, links, isShown, theorems: new Set(theorems) };
  const byStatus = groupsOf(
    theorems.map((theorem) => ({ theorem, kinds: gaps.under(theorem) })),
    ({ kinds }) => statusOf(kinds),
  );
  const [resting = [], unknown = []] = [byStatus.get("gaps"), byStatus.get("unknown")];

  const ofKinds = [...gaps.sources.keys()].flatMap((name): Section[] => {
    const sources = gaps.concerning(name);
    const text = `${capitalised(sources[0]?.kind.label ?? name)} (${numeral(sources.length)})`;
    const html = logicAdviceHtml(sources, project) + gapListHtml(sources, listing);
    return sources.length === 0
      ? []
      : [{ heading: { text, anchor: `sigdoc:gap:${name}`, depth: 0 }, html }];
  });

  const sections = [
    ...ofKinds,
    ...theoremsSection("Theorems that rest on a gap", "sigdoc:theorems", resting, links),
    ...theoremsSection("Theorems whose status is unknown", "sigdoc:unknown", unknown, links),
  ];
  const content = [
    `<h1>${TITLE}</h1>`,
    CAVEAT,
    verdictHtml(theorems.length, resting.length, unknown.length),
    reachHtml(project),
    ...sections.map(
      ({ heading: { text, anchor = "" }, html }) =>
        `<h2 id="${escapeHtml(anchor)}">${escapeHtml(text)}</h2>${html}`,
    ),
  ].join("\n");

  return {
    path: PATHS.gaps,
    title: TITLE,
    content,
    outline: sections.map(({ heading }) => heading),
  };
}
