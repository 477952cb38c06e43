import { escapeHtml } from "../../html/escape.js";
import { relativeUrl } from "../../html/url.js";
import { OVERVIEW_ANCHOR, PATHS } from "../paths.js";
import { runsOf } from "../runs.js";
import { breakableHtml, counted, splitPath } from "../wording.js";

/** A page in the reading order. */
export interface Chapter {
  /** From the site's root. */
  readonly page: string;
  /** Its source's path, from the project's root. */
  readonly source: string;
  /** A name to show in place of the file's. */
  readonly title?: string | undefined;
}

/** How many files a page lists itself. With more, each page would cost more in a larger project. */
const NEAR_FILES = 11;
/** Up to this many, the browser replaces those with the whole list. */
const LISTED_FILES = 500;

function nameOf({ source, title }: Chapter): string {
  return breakableHtml(title ?? splitPath(source).name);
}

function listHtml(chapters: readonly Chapter[], from: string): string {
  const itemOf = (chapter: Chapter): string => {
    const current = chapter.page === from ? ' aria-current="page"' : "";
    return `<li><a href="${relativeUrl(from, chapter.page)}"${current}>${nameOf(chapter)}</a></li>`;
  };

  return runsOf(chapters, ({ source }) => splitPath(source).folder)
    .map(({ key: folder, items }) => {
      const label = folder && `<p>${escapeHtml(folder)}</p>`;
      return `${label}<ul>${items.map(itemOf).join("")}</ul>`;
    })
    .join("");
}

/** The site's pages in reading order, and the ways from one to the others. */
export class Contents {
  private readonly places: ReadonlyMap<string, number>;

  constructor(readonly chapters: readonly Chapter[]) {
    this.places = new Map(chapters.map(({ page }, place) => [page, place]));
  }

  /** Whether the browser loads the whole list, which `wholeList` makes. */
  get hasWholeList(): boolean {
    return this.chapters.length > NEAR_FILES && this.chapters.length <= LISTED_FILES;
  }

  wholeList(): string {
    return listHtml(this.chapters, PATHS.front);
  }

  chapterAt(page: string): Chapter | undefined {
    return this.chapters[this.places.get(page) ?? -1];
  }

  /** The sidebar's list: the files around a page, and a link to all. */
  filesHtml(page: string): string {
    const { length } = this.chapters;
    const centred = (this.places.get(page) ?? 0) - (NEAR_FILES >> 1);
    const first = Math.max(0, Math.min(centred, length - NEAR_FILES));
    const list = listHtml(this.chapters.slice(first, first + NEAR_FILES), page);

    const overview = relativeUrl(page, PATHS.front, OVERVIEW_ANCHOR);
    const more =
      length > NEAR_FILES
        ? `<a class="all-files" href="${overview}">All ${counted(length, "file")} …</a>`
        : "";
    const partial = this.hasWholeList ? " data-partial" : "";
    return `<nav class="files" aria-label="Files"><p class="caption">Files</p><div${partial}>${list}${more}</div></nav>`;
  }

  /** Links to the pages before and after. The front page comes before the first. */
  neighboursHtml(page: string): string {
    const place = page === PATHS.front ? -1 : this.places.get(page);
    if (place === undefined) {
      return "";
    }

    const front = { page: PATHS.front, source: "", title: "Overview" };
    const link = (chapter: Chapter | undefined, relation: string, label: string): string =>
      chapter === undefined
        ? ""
        : `<a rel="${relation}" href="${relativeUrl(page, chapter.page)}"><small>${label}</small> ${nameOf(chapter)}</a>`;

    const previous = link(place === 0 ? front : this.chapters[place - 1], "prev", "Previous");
    const next = link(this.chapters[place + 1], "next", "Next");
    return `<nav class="neighbours" aria-label="Previous and next">${previous}${next}</nav>`;
  }
}
