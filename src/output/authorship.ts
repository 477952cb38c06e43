import { bytesOf, type Html } from "../html/pieces.js";
import { relativeUrl, siteUrl } from "../html/url.js";
import type { Content } from "../model/site.js";

const MARK = "<!-- Made by sigdoc as ";

/** The files that are no pages and cannot hold a mark. Only sigdoc has a use for these names. */
const OWN_NAME =
  /^_sigdoc\/(?:(?:cards|files|fonts|katex|types)\/.+|index\.json|style\.css|icon\.svg|(?:page|files|lemmas|lemma-graph|external-cards|search|search-data)\.js)$/s;

/**
 * What the pages of version 0.1.0, which have no mark, hold under any template. This is a stored
 * format: its languages are those of that release, and must not follow the registry.
 */
const UNMARKED_FRONT_PAGE = /<header class="page-header"><h[12] id="sigdoc:files">/;
const UNMARKED_CONTENT =
  /<header class="page-header">(?:<span id="[^"]*"><\/span>)*(?:<h1>.*?<\/h1>)?<p><span>(?:Beluga|Twelf|Lambdapi|Dedukti|ACG|TPTP)\b/;
const UNMARKED_FRAGMENT =
  /^(?:<span id="[^"]*"><\/span>|<h1>.*<\/h1>\n)*(?:$|(?:<p class="unwritten">|<div class="(?:entry|entry spaced|documentation)">)[^]*<\/(?:div|p)>\n?$)/;

function isPage(path: string): boolean {
  return path.endsWith(".html");
}

/** It holds the page's path, so that a copy under another name is its user's own. */
function markOf(path: string): string {
  return `${MARK}${siteUrl(path)} -->`;
}

/** Makes a file of a site, which may still be in pieces and has no mark yet. */
export type Draft = () => Html | Uint8Array;

function finished(path: string, made: Html | Uint8Array): string | Uint8Array {
  const mark = isPage(path) ? `${markOf(path)}\n` : "";
  if (made instanceof Uint8Array) {
    return mark === "" ? made : Buffer.concat([made, Buffer.from(mark)]);
  }

  return typeof made === "string" ? made + mark : bytesOf(made, mark);
}

/** The files of a site, with a last line in each page that shows who wrote it. */
export function withMarks(files: ReadonlyMap<string, Draft>): Map<string, Content> {
  return new Map(Array.from(files, ([path, draft]) => [path, () => finished(path, draft())]));
}

function isUnmarkedPage(path: string, text: string): boolean {
  const icon = `<link rel="icon" href="${relativeUrl(path, "_sigdoc/icon.svg")}">`;
  const script = `<script src="${relativeUrl(path, "_sigdoc/page.js")}"></script>`;
  return (
    text.includes(`${icon}\n${script}`) ||
    (path === "index.html" && UNMARKED_FRONT_PAGE.test(text)) ||
    UNMARKED_CONTENT.test(text) ||
    UNMARKED_FRAGMENT.test(text)
  );
}

/**
 * Whether a file shows by itself that sigdoc wrote it. The manifest cannot: a stranger's commit may
 * bring one that lists the user's own pages.
 */
export function isOwnWork(path: string, read: () => Buffer): boolean {
  if (!isPage(path)) {
    return OWN_NAME.test(path) || (path === ".nojekyll" && read().length === 0);
  }

  const bytes = read();
  return bytes.lastIndexOf(MARK) >= 0
    ? bytes.lastIndexOf(markOf(path)) >= 0
    : isUnmarkedPage(path, bytes.toString().replaceAll("\r\n", "\n"));
}
