import { fileLink } from "../../html/markup.js";
import { relativeUrl } from "../../html/url.js";
import type { Reading } from "../../model/reading.js";
import type { SiteContext } from "../context.js";
import type { LazyPage, Page } from "../page.js";
import { PATHS } from "../paths.js";
import { splitPath } from "../wording.js";
import type { graphSvg } from "./drawing.js";
import { type Edges, reach, reversed, transitivelyReduced } from "./edges.js";

/** A larger picture cannot be read, and the time to lay it out grows faster than its size. */
const FILES_PER_PICTURE = 80;

/** The sets of files that uses connect, each in reading order. A file on its own is in none. */
function connectedSets(edges: Edges): number[][] {
  const neighbours = reversed(edges).map((users, file) => users.concat(edges[file] ?? []));

  const placed = new Set<number>();
  const sets: number[][] = [];
  neighbours.forEach(({ length }, file) => {
    if (length > 0 && !placed.has(file)) {
      const reached = new Set<number>();
      reach(neighbours, file, reached);
      reached.forEach((each) => placed.add(each));
      sets.push([...reached].sort((first, second) => first - second));
    }
  });

  return sets;
}

class FileGraph {
  constructor(
    private readonly readings: readonly Reading[],
    private readonly edges: Edges,
    private readonly draw: typeof graphSvg,
  ) {}

  page(): Page {
    const sets = connectedSets(this.edges);
    const pictures = sets.flatMap((files) => {
      const parts = Math.ceil(files.length / FILES_PER_PICTURE);
      const size = Math.ceil(files.length / parts);
      return Array.from({ length: parts }, (_, part) => {
        const caption = parts > 1 ? `Part ${part + 1} of ${parts}, in reading order` : "";
        return this.picture(files.slice(part * size, (part + 1) * size), caption);
      });
    });

    const alone = this.readings.length - sets.flat().length;
    const content = `<header class="page-header"><h1>File graph</h1></header>
<p>An arrow leads from a file to one that uses its declarations. Arrows that follow from others are left out${alone > 0 ? ", and so are files that have none" : ""}.</p>
<div class="graphs">\n${pictures.join("")}</div>\n`;
    return { path: PATHS.fileGraph, title: "File graph", content };
  }

  private picture(files: readonly number[], caption: string): string {
    const places = new Map(files.map((file, place) => [file, place]));
    const readings = files.flatMap((file) => this.readings[file] ?? []);
    const edges = files.map((file) => this.usedBy(file).flatMap((used) => places.get(used) ?? []));
    const nodes = readings.map(({ path, page }) => {
      const { folder, name } = splitPath(path);
      return { name, note: folder, title: path, url: relativeUrl(PATHS.fileGraph, page) };
    });

    const outside = new Set(files.flatMap((file) => this.usedBy(file)));
    const others = [...outside]
      .filter((file) => !places.has(file))
      .sort((first, second) => first - second)
      .flatMap((file) => this.readings[file] ?? []);
    const links = others.map((other) => fileLink(other, PATHS.fileGraph));
    const also = links.length === 0 ? "" : `. It also uses ${links.join(", ")}`;

    const svg = this.draw(nodes, transitivelyReduced(edges), "Which files use which");
    return `<figure>${svg}${caption && `<figcaption>${caption}${also}.</figcaption>`}</figure>\n`;
  }

  private usedBy(file: number): readonly number[] {
    return this.edges[file] ?? [];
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
