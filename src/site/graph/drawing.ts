import { escapeHtml } from "../../html/escape.js";
import { arrange, type Arrow } from "./arrange.js";
import { boxOf, type GraphBox, type GraphNode } from "./box.js";
import { type Edges, edgesBetween, transitivelyReduced } from "./edges.js";
import { mutualGroups } from "./groups.js";
import type { Slot } from "./slots.js";

/** In pixels. */
const ROW_GAP = 46;
const MARGIN = 4;

/** A row is as high as its highest box, and its boxes stand in its middle. */
interface Band {
  readonly top: number;
  readonly bottom: number;
}

const NO_BAND: Band = { top: 0, bottom: 0 };

function bandsOf(boxes: readonly GraphBox[], slots: readonly Slot[]): Band[] {
  const heights: number[] = [];
  slots.forEach(({ row }, place) => {
    heights[row] = Math.max(heights[row] ?? 0, boxes[place]?.height ?? 0);
  });

  let bottom = MARGIN - ROW_GAP;
  return Array.from(heights, (height = 0) => {
    const top = bottom + ROW_GAP;
    bottom = top + height;
    return { top, bottom };
  });
}

function middleOf(bands: readonly Band[], { row }: Slot): number {
  const { top, bottom } = bands[row] ?? NO_BAND;
  return (top + bottom) / 2;
}

/** A line that passes each row upright, and curves in the gaps. */
function arrowSvg(arrow: Arrow, boxes: readonly GraphBox[], bands: readonly Band[]): string {
  const { from, to, way } = arrow;
  const [first, ...rest] = way;
  const last = rest.at(-1);
  if (first === undefined || last === undefined) {
    return "";
  }

  let { x } = first;
  let path = `M${x} ${middleOf(bands, first) + (boxes[from]?.height ?? 0) / 2}`;
  for (const slot of rest) {
    // Arrows meet a box apart, each on the side that it comes from.
    const lean = Math.max(-0.35 * slot.width, Math.min(0.35 * slot.width, (x - slot.x) / 8));
    const next = Math.round(slot.x + lean);
    const { top } = bands[slot.row] ?? NO_BAND;
    const bend = top - ROW_GAP / 2 - 3;
    path += `V${top - ROW_GAP}C${x} ${bend} ${next} ${bend} ${next} ${top - 6}`;
    x = next;
  }

  const end = middleOf(bands, last) - (boxes[to]?.height ?? 0) / 2;
  return `<path d="${path}V${end}m-3 -5l3 5l3 -5" data-from="${from}" data-to="${to}"/>\n`;
}

/**
 * A graph as SVG with links. An arrow leads down from a node to one that it uses, unless other
 * arrows lead there. Nodes that use one another share a box.
 */
export function graphSvg(nodes: readonly GraphNode[], uses: Edges, label: string): string {
  const groups = mutualGroups(uses);
  const boxes = groups.map((group) => boxOf(group.flatMap((node) => nodes[node] ?? [])));
  const widths = boxes.map(({ width }) => width);
  const edges = transitivelyReduced(edgesBetween(groups, uses));
  const { boxes: slots, arrows, width } = arrange(widths, edges);
  const bands = bandsOf(boxes, slots);

  const lines = arrows.map((arrow) => arrowSvg(arrow, boxes, bands));
  const links = slots.map((slot, place) => {
    const position = `transform="translate(${slot.x} ${middleOf(bands, slot)})"`;
    return `${boxes[place]?.svg(` data-node="${place}" ${position}`) ?? ""}\n`;
  });

  const height = (bands.at(-1) ?? NO_BAND).bottom + MARGIN;
  const size = `viewBox="0 0 ${width} ${height}" width="${width}" style="--width:${width}px"`;
  return `<div class="graph"><svg ${size} role="group" aria-label="${escapeHtml(label)}">\n${lines.join("")}${links.join("")}</svg></div>\n`;
}
