import { escapeHtml } from "../html/escape.js";
import { PageLinks } from "../html/markup.js";
import { relativeUrl } from "../html/url.js";
import type { Declaration } from "../model/declaration.js";
import type { Project } from "../model/project.js";
import { compareNames } from "../project/paths.js";
import { isListed } from "./listed.js";
import type { LazyPage, Page } from "./page.js";
import { indexPath } from "./paths.js";
import { runsOf } from "./runs.js";
import { capitalised, counted } from "./wording.js";

type Order = "name" | "kind";

const ORDERS: readonly Order[] = ["name", "kind"];
const ENTRIES_PER_PAGE = 1000;
/** How many parts on either side a part links to. */
const NEAR_PARTS = 3;

/** Other scripts share one section, so that the row of sections stays short. */
const OTHER_LETTERS = "Other letters";
const SYMBOLS = "Symbols";

interface Entry {
  readonly declaration: Declaration;
  readonly section: string;
  readonly key: string;
}

function letterOf(name: string): string {
  const letter = name.slice(0, 2).normalize("NFKD").charAt(0).toUpperCase();
  if (/^[A-ZΑ-Ω]$/.test(letter)) {
    return letter;
  }

  return /^\p{L}/u.test(name) ? OTHER_LETTERS : SYMBOLS;
}

function sectionAnchor(section: string): string {
  return `sigdoc:${section.replaceAll(" ", "-")}`;
}

/** The index in one order, cut into parts of equal length. */
class Index {
  private sorted: readonly Entry[] | undefined;
  /** The part in which each section starts. */
  private readonly sections = new Map<string, number>();

  constructor(
    private readonly declarations: readonly Declaration[],
    private readonly order: Order,
  ) {}

  get parts(): number {
    return Math.max(1, Math.ceil(this.declarations.length / ENTRIES_PER_PAGE));
  }

  page(part: number): Page {
    const path = indexPath(this.order, part);
    const links = new PageLinks(path);
    const entries = this.entries().slice(part * ENTRIES_PER_PAGE, (part + 1) * ENTRIES_PER_PAGE);
    const lists = runsOf(entries, ({ section }) => section).map(({ key, items }) => {
      const continued = this.sections.get(key) === part ? "" : ", continued";
      const heading = `<h2 id="${escapeHtml(sectionAnchor(key))}">${escapeHtml(key)}${continued}</h2>`;
      const rows = items.map(({ declaration }) => this.row(declaration, links));
      return `${heading}\n<ul class="index">\n${rows.join("")}</ul>\n`;
    });

    const pager = this.pager(part);
    const title = `Index by ${this.order}${this.parts > 1 ? `, part ${part + 1}` : ""}`;
    return { path, title, content: this.header(path) + pager + lists.join("") + pager };
  }

  private entries(): readonly Entry[] {
    if (this.sorted === undefined) {
      const entries = this.declarations.map((declaration): Entry => {
        const { name, kind } = declaration;
        const section = this.order === "name" ? letterOf(name) : capitalised(kind.label);
        const isLast = section === SYMBOLS || section === OTHER_LETTERS;
        const key = `${Number(isLast)}${section}\0${name}`.toLowerCase();
        return { declaration, section, key };
      });

      this.sorted = entries.sort((first, second) => compareNames(first.key, second.key));
      this.sorted.forEach(({ section }, place) => {
        if (!this.sections.has(section)) {
          this.sections.set(section, Math.floor(place / ENTRIES_PER_PAGE));
        }
      });
    }

    return this.sorted;
  }

  private header(path: string): string {
    const orders = ORDERS.map((order) => {
      const current = order === this.order ? ' aria-current="true"' : "";
      return `<a href="${relativeUrl(path, indexPath(order))}"${current}>By ${order}</a>`;
    });

    const sections = [...this.sections].map(([section, part]) => {
      const url = relativeUrl(path, indexPath(this.order, part), sectionAnchor(section));
      return `<a href="${url}">${escapeHtml(section)}</a>`;
    });

    return `<header class="page-header"><h1>Index</h1><p>${counted(this.declarations.length, "declaration")}</p></header>
<nav class="tabs" aria-label="Order">${orders.join("")}</nav>
<nav class="index-sections" aria-label="Sections">${sections.join(" ")}</nav>\n`;
  }

  private row(declaration: Declaration, links: PageLinks): string {
    const { kind, exposition, parent, reading } = declaration;
    const module = parent?.isWritten ? `in ${parent.qualifiedName}` : "";
    const words = [exposition, this.order === "name" && kind.label, module].filter(Boolean);
    return `<li>${links.link(declaration)} <span>${escapeHtml(words.join(" "))}</span> <span>${escapeHtml(reading.path)}</span></li>\n`;
  }

  private pager(current: number): string {
    if (this.parts === 1) {
      return "";
    }

    const near = Array.from({ length: 2 * NEAR_PARTS + 1 }, (_, at) => current - NEAR_PARTS + at);
    const shown = new Set([0, ...near, this.parts - 1]);
    const links = [...shown]
      .filter((part) => part >= 0 && part < this.parts)
      .map((part) => {
        const url = relativeUrl(indexPath(this.order), indexPath(this.order, part));
        const first = this.entries()[part * ENTRIES_PER_PAGE]?.declaration.name ?? "";
        const state = part === current ? ' aria-current="page"' : "";
        return `<a href="${url}" title="From ${escapeHtml(first)}"${state}>${part + 1}</a>`;
      });

    return `<p class="index-parts">Part ${links.join(" ")}</p>\n`;
  }
}

/** All declarations, by name and by kind. */
export function indexPages(project: Project): LazyPage[] {
  const declarations = project.declarations.filter((each) => isListed(each, project));

  return ORDERS.flatMap((order) => {
    const index = new Index(declarations, order);
    return Array.from({ length: index.parts }, (_, part) => ({
      path: indexPath(order, part),
      make: () => index.page(part),
    }));
  });
}
