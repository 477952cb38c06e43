import { escapeHtml } from "../../html/escape.js";
import { relativeUrl, siteUrl } from "../../html/url.js";
import type { Reading } from "../../model/reading.js";
import type { SiteContext } from "../context.js";
import type { LazyPage, Page } from "../page.js";
import { folderAnchor, PATHS } from "../paths.js";
import { breakableHtml, counted, splitPath } from "../wording.js";
import type { GraphNode } from "./box.js";
import { captionOf } from "./caption.js";
import type { graphSvg } from "./drawing.js";
import { type Edges, edgesBetween } from "./edges.js";
import { isFolder, type Part, partsOf } from "./folders.js";
import { connectedGroups } from "./groups.js";

/** More files than this are drawn by folder. */
const MOST_FILES = 30;

/** A folder that would open into more boxes than this stays one. */
const MOST_OPENED = 8;

/** A larger picture cannot be read, and the time to lay it out grows faster than its size. */
const MOST_BOXES = 80;

/** More files than this are named by folder, in a list of what a picture also uses. */
const MOST_NAMED = 8;

function anchorOf(folder: Part): string {
  return folderAnchor(folder.path.slice(0, -1));
}

class FileGraph {
  private readonly paths: readonly string[];

  constructor(
    private readonly readings: readonly Reading[],
    private readonly edges: Edges,
    private readonly draw: typeof graphSvg,
  ) {
    this.paths = readings.map(({ path }) => path);
  }

  page(): Page {
    const sets = connectedGroups(this.edges).filter(({ length }) => length > 1);
    const large = sets.filter(({ length }) => length > MOST_FILES).flat();
    const parts = this.partsOf(large.sort((first, second) => first - second));
    const small = sets.filter(({ length }) => length <= MOST_FILES);
    const pictures = [parts, ...small.map((files) => this.partsOf(files))].map((each) =>
      this.pictures(each, ""),
    );

    const hasFolders = parts.some(isFolder);
    const notes = [
      captionOf(hasFolders ? "files or folders" : "files"),
      hasFolders ? " A folder leads to the picture of its own files, below." : "",
      sets.flat().length < this.readings.length ? " Files with no arrow are not drawn." : "",
    ];

    const content = `<header class="page-header"><h1>File graph</h1></header>
<p>${notes.join("")}</p>
<div class="graphs">\n${pictures.join("")}</div>\n${this.sections(parts)}`;
    return { path: PATHS.fileGraph, title: "File graph", content };
  }

  /** What to draw for these files. A large folder that holds only a few others is opened. */
  private partsOf(files: readonly number[]): Part[] {
    if (files.length <= MOST_FILES) {
      return this.singly(files);
    }

    return partsOf(files, this.paths).flatMap((part) => {
      const inside = this.partsOf(part.files);
      return inside.some(isFolder) && inside.length <= MOST_OPENED ? inside : [part];
    });
  }

  private singly(files: readonly number[]): Part[] {
    return files.map((file) => ({ path: this.paths[file] ?? "", files: [file] }));
  }

  /** A section for each folder, and then for each folder in it. */
  private sections(parts: readonly Part[]): string {
    const sections = parts.filter(isFolder).map((folder) => {
      const inside = this.partsOf(folder.files);
      const heading = `<h2 id="${escapeHtml(anchorOf(folder))}">${breakableHtml(folder.path)}</h2>`;
      const pictures = `<div class="graphs">\n${this.pictures(inside, folder.path)}</div>`;
      return `<section class="folder-graph">${heading}${pictures}</section>\n${this.sections(inside)}`;
    });

    return sections.join("");
  }

  /** One picture of what is in `folder`, unless that is too much for one. */
  private pictures(parts: readonly Part[], folder: string): string {
    const count = Math.ceil(parts.length / MOST_BOXES);
    const size = Math.ceil(parts.length / count);

    return Array.from({ length: count }, (_, at) => {
      const shown = parts.slice(at * size, (at + 1) * size);
      const nodes = shown.map((part) => this.nodeOf(part, folder));
      const groups = shown.map(({ files }) => files);
      const svg = this.draw(nodes, edgesBetween(groups, this.edges), "Which files use which");

      const number = count > 1 ? `Part ${at + 1} of ${count}, in reading order. ` : "";
      const caption = (number + this.alsoUsed(groups.flat())).trim();
      return `<figure>${svg}${caption && `<figcaption>${caption}</figcaption>`}</figure>\n`;
    }).join("");
  }

  /** It is named from `folder`, which its section's heading shows. */
  private nodeOf(part: Part, folder: string): GraphNode {
    const { path, files } = part;
    const within = path.slice(folder.length);
    if (isFolder(part)) {
      const size = counted(files.length, "file");
      const url = siteUrl("", anchorOf(part));
      return { name: within, size, title: path, url, className: "folder" };
    }

    const { folder: place, name } = splitPath(within);
    return { name, place, title: path, url: this.urlOf(part) };
  }

  private urlOf({ files: [file = 0] }: Part): string {
    return relativeUrl(PATHS.fileGraph, this.readings[file]?.page ?? PATHS.front);
  }

  /** A sentence on the files outside a picture that those in it use. */
  private alsoUsed(files: readonly number[]): string {
    const used = new Set(files.flatMap((file) => this.edges[file] ?? []));
    files.forEach((file) => used.delete(file));

    const others = [...used].sort((first, second) => first - second);
    const parts = others.length > MOST_NAMED ? partsOf(others, this.paths) : this.singly(others);
    const names = parts.map((part) =>
      isFolder(part)
        ? `${counted(part.files.length, "file")} in ${escapeHtml(part.path)}`
        : `<a href="${escapeHtml(this.urlOf(part))}">${escapeHtml(part.path)}</a>`,
    );

    return names.length === 0 ? "" : `It also uses ${names.join(", ")}.`;
  }
}

/** The page of the files' dependencies, if any file uses another. */
export async function fileGraphPage({ project, uses }: SiteContext): Promise<LazyPage | undefined> {
  const { readings } = project;
  const places = new Map(readings.map((reading, place) => [reading, place]));
  const edges = readings.map((reading) =>
    uses.filesUsedBy(reading).flatMap((used) => places.get(used) ?? []),
  );

  if (edges.every(({ length }) => length === 0)) {
    return undefined;
  }

  const graph = new FileGraph(readings, edges, (await import("./drawing.js")).graphSvg);
  return { path: PATHS.fileGraph, make: () => graph.page() };
}
