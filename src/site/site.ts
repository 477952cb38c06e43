import { basename } from "node:path";
import { usesOf } from "../analysis/uses.js";
import { checkSourceUrl } from "../html/source-url.js";
import type { Project } from "../model/project.js";
import type { Site } from "../model/site.js";
import { type Draft, withMarks } from "../output/authorship.js";
import { INDEX_JSON, siteIndex } from "../output/index-json.js";
import { readPackageFile } from "../project/package-files.js";
import { loadProse } from "../prose/prose.js";
import { cardFiles } from "./cards.js";
import type { SiteContext } from "./context.js";
import { dataScript } from "./data.js";
import { frontPage } from "./front-page.js";
import { gapsPage, hasGapsPage } from "./gaps/gaps-page.js";
import { fileGraphPage } from "./graph/file-graph.js";
import { Lemmas } from "./graph/lemmas.js";
import { indexPages } from "./index-pages.js";
import { markdownPages } from "./markdown/pages.js";
import type { LazyPage } from "./page.js";
import { indexPath, PATHS } from "./paths.js";
import { namedResultsOf } from "./results/named.js";
import { searchFiles } from "./search/files.js";
import { Contents } from "./shell/contents.js";
import { fallbackFont } from "./shell/fallback-font.js";
import { createShell, type Section } from "./shell/shell.js";
import { Theme } from "./shell/theme.js";
import { sourceFragment } from "./source/fragment.js";
import { wholeListPages } from "./source/references.js";
import { sourcePage } from "./source/source-page.js";
import { typeFiles } from "./types/files.js";

type Files = Map<string, Draft>;

/** Markdown pages come first, as they are what introduces the code. */
function contentsOf({ project, prose }: SiteContext): Contents {
  const guides = markdownPages(project, prose)
    .filter(({ path }) => path !== PATHS.front)
    .map(({ path, source, title }) => ({
      page: path,
      source,
      title: title === source ? undefined : title,
    }));
  const sources = project.readings.map(({ page, path, title }) => ({ page, source: path, title }));
  return new Contents([...guides, ...sources]);
}

/** The README's heading, else the name of the root folder, unless the one input is a single file. */
function titleOf({ project, prose }: SiteContext, { chapters }: Contents): string {
  const { markdown, settings, readings, root } = project;
  const readme = markdown.find(({ page }) => page === PATHS.front);
  const ownTitle =
    readme && prose.titleOf(readme) !== readme.path ? prose.titleOf(readme) : undefined;
  const isOneFile = chapters.length === 1 && settings.inputs[0] === readings[0]?.source.path;
  const only = isOneFile ? chapters[0] : undefined;
  return (
    settings.title ?? ownTitle ?? only?.title ?? only?.source ?? (basename(root) || "Documentation")
  );
}

/** The pages that come from Markdown, and the front page, which may. */
function prosePages(context: SiteContext, { chapters }: Contents, siteTitle: string): LazyPage[] {
  const pages = markdownPages(context.project, context.prose, siteTitle);
  const readme = pages.find(({ path }) => path === PATHS.front);
  return [
    { path: PATHS.front, make: () => frontPage(context, chapters, siteTitle, readme?.make()) },
    ...pages.filter((page) => page !== readme),
  ];
}

function fragmentFiles(context: SiteContext): Files {
  const contents = contentsOf(context);
  const files: Files = new Map();
  for (const reading of context.project.readings) {
    files.set(reading.page, () => sourceFragment(reading, context));
  }

  for (const { path, make } of prosePages(context, contents, titleOf(context, contents))) {
    files.set(path, () => make().content);
  }

  return files;
}

async function pageFiles(context: SiteContext, theme: Theme): Promise<Files> {
  const { project } = context;
  const contents = contentsOf(context);
  const siteTitle = titleOf(context, contents);
  const graph = await fileGraphPage(context);
  const index = project.readings.length === 0 ? [] : indexPages(project);
  const gaps = hasGapsPage(project) ? [{ path: PATHS.gaps, make: () => gapsPage(project) }] : [];

  const sections: Section[] = [
    { title: "Overview", path: PATHS.front },
    ...(index.length === 0 ? [] : [{ title: "Index", path: indexPath("name") }]),
    ...(graph === undefined ? [] : [{ title: "Graph", path: graph.path }]),
    ...gaps.map(({ path }) => ({ title: "Gaps", path })),
  ];
  const render = createShell({ template: theme.shell, siteTitle, contents, sections });

  const pages: LazyPage[] = [
    ...project.readings.map((reading) => ({
      path: reading.page,
      make: () => sourcePage(reading, context),
    })),
    ...prosePages(context, contents, siteTitle),
    ...index,
    ...wholeListPages(context),
    ...gaps,
    ...(graph === undefined ? [] : [graph]),
  ];

  const files: Files = new Map(pages.map(({ path, make }) => [path, () => render(make())]));
  if (contents.hasWholeList) {
    files.set(PATHS.fileList, () => dataScript(PATHS.fileList, { files: contents.wholeList() }));
  }

  return files;
}

/** The browser's scripts, and the data that they load when it is wanted. */
function scriptFiles(context: SiteContext, theme: Theme): Files {
  const { lemmas } = context;
  const files: Files = new Map([
    ...cardFiles(context),
    ...typeFiles(context.project),
    ...searchFiles(context.project, context.prose),
  ]);
  files.set(PATHS.icon, () => theme.icon);
  files.set(PATHS.script, () => readPackageFile("dist/browser/page.js"));

  if (lemmas.hasGraphs) {
    files.set(PATHS.lemmaScript, () => readPackageFile("dist/browser/lemma-graph.js"));
    files.set(PATHS.lemmaData, () => lemmas.script());
  }

  return files;
}

/** Throws a `FatalError` if the settings name a style sheet, template or URL that will not do. */
export async function buildSite(project: Project): Promise<Site> {
  const { settings } = project;
  checkSourceUrl(settings);

  const theme = new Theme(settings);
  const prose = await loadProse(project);
  const uses = usesOf(project);
  const context: SiteContext = { project, prose, uses, lemmas: new Lemmas(project, uses) };

  const files = settings.fragments
    ? fragmentFiles(context)
    : new Map([...(await pageFiles(context, theme)), ...scriptFiles(context, theme)]);
  const font = fallbackFont(project);
  prose.files.forEach((content, path) => files.set(path, content));
  font.files.forEach((content, path) => files.set(path, content));
  files.set(PATHS.style, () => theme.styleSheet(project, font.rules));
  files.set(INDEX_JSON, () => `${JSON.stringify(siteIndex(project))}\n`);
  files.set(".nojekyll", () => "");

  const diagnostics = [project, prose, namedResultsOf(project)].flatMap((each) => each.diagnostics);
  return { files: withMarks(files), diagnostics };
}
