import { Graph, layout } from "@dagrejs/dagre";
import { escapeHtml } from "../../html/escape.js";
import { displayWidth } from "../../layout/width.js";
import type { Edges } from "./edges.js";

export interface GraphNode {
  readonly name: string;
  /** A smaller line above the name. */
  readonly note: string;
  readonly url: string;
  readonly className?: string | undefined;
}

interface Point {
  x: number;
  y: number;
}

/** Dagre fills in its centre. */
interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** Dagre fills in the points of its way. */
interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly points: readonly Point[];
}

/** In pixels. The widths of characters are those of the fonts in graph.css. */
const SIZE = { name: 7.3, note: 6.1, padding: 9, oneLine: 26, twoLines: 38, arrow: 6 } as const;
const LONGEST_LABEL = 36;

function shortened(text: string): string {
  const characters = Array.from(text);
  const half = LONGEST_LABEL >> 1;
  return characters.length > LONGEST_LABEL
    ? `${characters.slice(0, half - 1).join("")}…${characters.slice(-half).join("")}`
    : text;
}

function sizeOf({ name, note }: GraphNode): Box {
  const text = Math.max(
    SIZE.name * displayWidth(shortened(name)),
    SIZE.note * displayWidth(shortened(note)),
  );

  return {
    x: 0,
    y: 0,
    width: 2 * Math.ceil(text / 2 + SIZE.padding),
    height: note === "" ? SIZE.oneLine : SIZE.twoLines,
  };
}

function nodeSvg(node: GraphNode, place: number, { x, y, width, height }: Box): string {
  const { name, note, url, className } = node;
  const box = `<rect x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}" rx="5"/>`;
  const above = note && `<text class="note" y="-5">${escapeHtml(shortened(note))}</text> `;
  const label = `<text y="${note ? 11 : 4}">${escapeHtml(shortened(name))}</text>`;
  const classes = className === undefined ? "" : ` class="${escapeHtml(className)}"`;
  const position = `transform="translate(${Math.round(x)} ${Math.round(y)})"`;
  return `<a${classes} href="${escapeHtml(url)}" data-node="${place}" ${position}>${box}${above}${label}</a>\n`;
}

/** A curve that leaves and meets boxes upright, and passes the ranks between where dagre left room. */
function edgePath(from: Box, to: Box, points: readonly Point[]): string {
  const direction = to.y > from.y ? 1 : -1;
  const rim = ({ x, y, width, height }: Box, toward: Point, side: number): Point => {
    const lean = Math.max(-0.4 * width, Math.min(0.4 * width, (toward.x - x) / 6));
    return { x: Math.round(x + lean), y: Math.round(y + (side * height) / 2) };
  };

  // Between its ends, every other point of an edge is in a rank of boxes, and the rest in the gaps.
  const passed = points.slice(1, -1).filter((_, index) => index % 2 === 1);
  const start = rim(from, passed[0] ?? to, direction);
  const end = rim(to, passed.at(-1) ?? from, -direction);
  const half = (direction * SIZE.twoLines) / 2;

  let path = `M${start.x} ${start.y}`;
  let last = start;
  const curveTo = (x: number, y: number): void => {
    const middle = Math.round((last.y + y) / 2);
    path += `C${last.x} ${middle} ${x} ${middle} ${x} ${y}`;
    last = { x, y };
  };

  for (const { x, y } of passed) {
    curveTo(Math.round(x), Math.round(y - half));
    last = { x: last.x, y: Math.round(y + half) };
    path += `V${last.y}`;
  }

  curveTo(end.x, end.y - direction * SIZE.arrow);
  return `${path}V${end.y}m-3 ${-direction * 5}l3 ${direction * 5}l3 ${-direction * 5}`;
}

/** A graph as SVG with links. An arrow leads down from each node to those that rest on it. */
export function graphSvg(nodes: readonly GraphNode[], edges: Edges, label: string): string {
  const whole = {
    nodesep: 14,
    edgesep: 10,
    ranksep: 40,
    marginx: 4,
    marginy: 4,
    width: 0,
    height: 0,
  };
  const placed = nodes.map((node) => ({ node, box: sizeOf(node) }));
  const arrows = edges.flatMap((targets, to) =>
    targets.map((from): Arrow => ({ from, to, points: [] })),
  );

  const graph = new Graph().setGraph(whole);
  placed.forEach(({ box }, place) => graph.setNode(String(place), box));
  arrows.forEach((arrow) => graph.setEdge(String(arrow.from), String(arrow.to), arrow));
  layout(graph);

  const lines = arrows.map(({ from, to, points }) => {
    const path = edgePath(graph.node(String(from)), graph.node(String(to)), points);
    return `<path d="${path}" data-from="${from}" data-to="${to}"/>\n`;
  });
  const boxes = placed.map(({ node, box }, place) => nodeSvg(node, place, box));

  const width = Math.ceil(whole.width);
  const size = `viewBox="0 0 ${width} ${Math.ceil(whole.height)}" style="--width:${width}px"`;
  return `<div class="graph"><svg ${size} role="group" aria-label="${escapeHtml(label)}">\n${lines.join("")}${boxes.join("")}</svg></div>\n`;
}
