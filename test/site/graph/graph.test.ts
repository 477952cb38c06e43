import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { arrange } from "../../../src/site/graph/arrange.js";
import {
  type Edges,
  edgesBetween,
  reach,
  transitivelyReduced,
} from "../../../src/site/graph/edges.js";
import { mutualGroups } from "../../../src/site/graph/groups.js";
import { linkFaults } from "../../support/page-checks.js";
import { buildFiles } from "../../support/render.js";
import { between, chain, textsOf, times, unit } from "../support.js";

const graphs = fc.integer({ min: 1, max: 12 }).chain((size) =>
  fc.array(fc.uniqueArray(fc.nat(size - 1), { maxLength: 4 }), {
    minLength: size,
    maxLength: size,
  }),
);

const acyclicGraphs = graphs.map((edges) => edgesBetween(mutualGroups(edges), edges));

function closure(edges: Edges): Set<number>[] {
  return edges.map((_, node) => {
    const reached = new Set<number>();
    reach(edges, node, reached);
    return reached;
  });
}

describe("mutual groups", () => {
  it("hold two nodes exactly when each reaches the other", () => {
    fc.assert(
      fc.property(graphs, (edges) => {
        const reached = closure(edges);
        const groups = mutualGroups(edges);

        expect(groups.flat()).toHaveLength(edges.length);
        for (const group of groups) {
          const [node] = group;
          const mutual = [...reached[node]].filter((other) => reached[other].has(node));
          expect(new Set(group)).toEqual(new Set(mutual));
        }
      }),
    );
  });

  it("are found in a circle too long for the stack", () => {
    const size = 30_000;
    expect(mutualGroups(times(size, (node) => [(node + 1) % size]))).toHaveLength(1);
  });
});

it("reduces a graph to one that reaches the same and has no edge to spare", () => {
  fc.assert(
    fc.property(acyclicGraphs, (edges) => {
      const reduced = transitivelyReduced(edges);
      expect(closure(reduced)).toEqual(closure(edges));

      for (const [node, targets] of reduced.entries()) {
        for (const target of targets) {
          const others = targets.filter((other) => other !== target);
          expect(edges[node]).toContain(target);
          expect(closure(reduced.with(node, others))[node]).not.toContain(target);
        }
      }
    }),
  );
});

describe("the layout", () => {
  it("keeps boxes apart and inside the picture, with arrows that go down one row at a time", () => {
    fc.assert(
      fc.property(acyclicGraphs, (edges) => {
        const widths = edges.map((_, node) => 60 + 20 * node);
        const { boxes, arrows, width } = arrange(widths, transitivelyReduced(edges));

        for (const box of boxes) {
          const others = boxes.filter((other) => other !== box && other.row === box.row);
          expect(others.filter((o) => 2 * Math.abs(o.x - box.x) < o.width + box.width)).toEqual([]);
          expect(Math.min(box.x, width - box.x)).toBeGreaterThanOrEqual(box.width / 2);
        }

        for (const { from, to, way } of arrows) {
          expect(way[0]).toBe(boxes[from]);
          expect(way.at(-1)).toBe(boxes[to]);
          expect(way).toHaveLength(boxes[to].row - boxes[from].row + 1);
        }
      }),
      { numRuns: 40 },
    );
  });

  it("uncrosses the branches of a tree", () => {
    const { boxes } = arrange([80, 80, 80, 80, 80], [[], [0], [0], [2], [1]]);
    expect(Math.sign(boxes[1].x - boxes[2].x)).toBe(Math.sign(boxes[4].x - boxes[3].x));
  });

  it("wraps forty users of one box at a page's width", () => {
    const edges = times(41, (node) => (node === 0 ? [] : [0]));
    const widths = times(41, () => 120);
    expect(arrange(widths, edges).width).toBeLessThanOrEqual(1040);
  });
});

describe("the file graph", () => {
  /** Forty files, of which each uses the one before. */
  function inFolders(folderOf: (file: number) => string) {
    const sources = Object.entries(chain(40)).filter(([name]) => name.endsWith(".bel"));
    return unit(
      Object.fromEntries(sources.map(([name, text], at) => [`${folderOf(at)}/${name}`, text])),
    );
  }

  it("leads from a file to those that it really uses, without those that follow from others", async () => {
    const { text } = await buildFiles(
      unit({
        "a.elf": "a : type.",
        "idle.elf": "idle : type.",
        "b.elf": "b : a -> type.",
        "c.elf": "c : {x:a} b x.",
      }),
    );
    const svg = text("_sigdoc/graph.html");
    const files = [...svg.matchAll(/href="([^"]*)" data-node/g)].map(([, href]) => href);
    const arrows = [...svg.matchAll(/data-from="(\d+)" data-to="(\d+)"/g)];

    expect(files).toEqual(["../a.html", "../b.html", "../c.html"]);
    expect(arrows.map(([, from, to]) => from + to)).toEqual(["10", "21"]);
  });

  it("is left out where no file uses another", async () => {
    const { paths } = await buildFiles({ "a.elf": "a : type.", "b.elf": "b : type." });
    expect(paths).not.toContain("_sigdoc/graph.html");
  });

  it("collapses by folder where it is large, and draws each folder's files below", async () => {
    const { text, paths } = await buildFiles(inFolders((file) => (file < 20 ? "base" : "src/top")));
    const page = text("_sigdoc/graph.html");
    const overview = between(page, "<figure>", "</figure>");

    expect(textsOf(overview, "text")).toEqual(["20 files", "base/", "20 files", "src/top/"]);
    expect(overview).toContain('data-from="1" data-to="0"');
    expect(textsOf(page, "h2")).toEqual(["base/", "src/top/"]);
    expect(page.match(/href="[^"]*\.html" data-node/g)).toHaveLength(40);
    expect(textsOf(page, "figcaption")).toEqual(["It also uses base/t00000.bel, base/t00019.bel."]);
    expect(linkFaults(paths, text)).toEqual([]);
  });

  it("opens a large folder of a few folders, and gives those that use each other one box", async () => {
    const folderOf = (file: number) => (file < 4 ? "base" : `code/${file % 2 ? "odd" : "even"}`);
    const { text } = await buildFiles(inFolders(folderOf));
    const overview = between(text("_sigdoc/graph.html"), "<figure>", "</figure>");

    expect(overview.match(/data-node/g)).toHaveLength(2);
    expect(textsOf(between(overview, '<g class="mutual"', "</g>"), "text")).toEqual([
      "mutual",
      "code/even/",
      "code/odd/",
    ]);
  });

  it("is cut into parts that say what else they use, where it has no folders", async () => {
    const { text } = await buildFiles(chain(100));
    expect(textsOf(text("_sigdoc/graph.html"), "figcaption")).toEqual([
      "Part 1 of 2, in reading order.",
      "Part 2 of 2, in reading order. It also uses t00000.bel, t00049.bel.",
    ]);
  });
});
