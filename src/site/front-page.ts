import { escapeHtml } from "../html/escape.js";
import { siteUrl } from "../html/url.js";
import type { Reading } from "../model/reading.js";
import type { SiteContext } from "./context.js";
import { countsInWords, countsOf } from "./listed.js";
import type { Page } from "./page.js";
import { folderAnchor, OVERVIEW_ANCHOR, PATHS, RESULTS_ANCHOR } from "./paths.js";
import { splitReadme } from "./readme-opening.js";
import { RESULTS_HEADING, resultsHtml } from "./results/section.js";
import { runsOf } from "./runs.js";
import type { Chapter } from "./shell/contents.js";
import { openingTitleOf } from "./source/opening-title.js";
import { fileSummaryHtml } from "./summaries.js";
import { breakableHtml, counted, numeral, splitPath } from "./wording.js";

/** The table of all files in reading order, each with its summary and counts. */
class Overview {
  private readonly readings: ReadonlyMap<string, Reading>;
  private readonly anchoredFolders = new Set<string>();
  private readonly hasDeclarations: boolean;
  private readonly hasTheorems: boolean;

  constructor(private readonly context: SiteContext) {
    const { project } = context;
    const { listed, theorems } = countsOf(project.declarations, project);
    this.readings = new Map(project.readings.map((reading) => [reading.page, reading]));
    this.hasDeclarations = listed > 0;
    this.hasTheorems = theorems > 0;
  }

  html(chapters: readonly Chapter[]): string {
    const columns = ["File", ...this.cells("Declarations", "Theorems")];
    const head = columns.map((column) => `<th scope="col">${column}</th>`).join("");

    const runs = runsOf(chapters, ({ source }) => splitPath(source).folder);
    const bodies = runs.map(({ key: folder, items }) => {
      const label = `${this.anchorsFor(folder)}${escapeHtml(folder || "./")}`;
      const heading = `<tr class="folder"><th colspan="${columns.length}" scope="rowgroup">${label}</th></tr>\n`;
      const rows = items.map((chapter) => this.row(chapter)).join("");
      return `<tbody>\n${folder === "" && items[0] === chapters[0] ? "" : heading}${rows}</tbody>\n`;
    });

    return `<table class="overview">\n<thead><tr>${head}</tr></thead>\n${bodies.join("")}</table>\n`;
  }

  private cells(declarations: string, theorems: string): string[] {
    return [
      ...(this.hasDeclarations ? [declarations] : []),
      ...(this.hasTheorems ? [theorems] : []),
    ];
  }

  /** Breadcrumbs lead here, to the first file under each folder. */
  private anchorsFor(folder: string): string {
    let anchors = "";
    for (let end = folder.indexOf("/"); end >= 0; end = folder.indexOf("/", end + 1)) {
      const anchor = folderAnchor(folder.slice(0, end));
      if (!this.anchoredFolders.has(anchor)) {
        this.anchoredFolders.add(anchor);
        anchors += `<span id="${escapeHtml(anchor)}"></span>`;
      }
    }

    return anchors;
  }

  private row({ page, source, title }: Chapter): string {
    const reading = this.readings.get(page);
    const { listed, theorems } = countsOf(reading?.declarations ?? [], this.context.project);
    const shown = (count: number): string => (count === 0 ? "" : numeral(count));
    const counts = this.cells(shown(listed), shown(theorems)).map((cell) => `<td>${cell}</td>`);

    const name = breakableHtml(title ?? splitPath(source).name);
    const summary = reading === undefined ? "" : fileSummaryHtml(reading, this.context.prose);
    const ownTitle = reading && openingTitleOf(reading, this.context.prose)?.heading.text;
    const aside = escapeHtml(title === undefined ? (ownTitle ?? "") : splitPath(source).name);
    const link = `<a href="${siteUrl(page)}">${name}</a>${aside && ` <span>${aside}</span>`}`;
    const below = `<tr class="summary"><td colspan="${1 + counts.length}"><p>${summary}</p></td></tr>\n`;
    return `<tr><td>${link}</td>${counts.join("")}</tr>\n${summary && below}`;
  }
}

/** The main results, near the top of the README if there is one, and then an overview of the files. */
export function frontPage(
  context: SiteContext,
  chapters: readonly Chapter[],
  siteTitle: string,
  readme: Page | undefined,
): Page {
  const { project } = context;
  const languages = new Set(project.readings.map(({ language }) => language.label));
  const facts = [
    ...(languages.size === 0 ? [] : [[...languages].join(", ")]),
    counted(chapters.length, "file"),
    ...countsInWords(project.declarations, project),
  ];

  const results = resultsHtml(context);
  const overview = new Overview(context).html(chapters);
  const headerOf = (heading: string): string =>
    `<header class="page-header">${heading}<p>${facts.join(" · ")}</p></header>\n`;
  const page = { path: PATHS.front, title: siteTitle };

  if (readme === undefined && results === "") {
    const heading = `<h1 id="${OVERVIEW_ANCHOR}">${escapeHtml(siteTitle)}</h1>`;
    return { ...page, content: [headerOf(heading), overview] };
  }

  const above = readme ? [readme.content].flat().join("") : `<h1>${escapeHtml(siteTitle)}</h1>\n`;
  const { opening, rest } =
    readme && results !== "" ? splitReadme(above) : { opening: above, rest: "" };
  const header = headerOf(`<h2 id="${OVERVIEW_ANCHOR}">Files</h2>`);

  const ofResults =
    results === "" ? [] : [{ text: RESULTS_HEADING, anchor: RESULTS_ANCHOR, depth: 0 }];
  const ofReadme = readme?.outline ?? [];
  return {
    ...page,
    content: [opening, results, rest, header, overview],
    outline: [
      ...(rest === "" ? [...ofReadme, ...ofResults] : [...ofResults, ...ofReadme]),
      { text: "Files", anchor: OVERVIEW_ANCHOR, depth: 0 },
    ],
    styleSheets: readme?.styleSheets,
  };
}
