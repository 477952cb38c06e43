import { escapeHtml } from "../../html/escape.js";
import { displayWidth } from "../../layout/width.js";
import { type Arrow, arrange } from "./arrange.js";
import type { Edges } from "./edges.js";
import type { Slot } from "./slots.js";

export interface GraphNode {
  readonly name: string;
  /** A smaller line above the name. */
  readonly note: string;
  /** In full, for the pointer. */
  readonly title: string;
  readonly url: string;
  readonly className?: string | undefined;
}

/** In pixels. The widths of characters are those of the fonts in graph.css. */
const CHARACTER = { name: 7.3, note: 6.1 } as const;
const BOX = { padding: 9, oneLine: 26, twoLines: 38 } as const;
const ROW_GAP = 46;
const MARGIN = 4;
const LONGEST_LABEL = 40;

function shortened(text: string): string {
  const characters = Array.from(text);
  const half = LONGEST_LABEL >> 1;
  return characters.length > LONGEST_LABEL
    ? `${characters.slice(0, half - 1).join("")}…${characters.slice(-half).join("")}`
    : text;
}

function widthOf({ name, note }: GraphNode): number {
  const text = Math.max(
    CHARACTER.name * displayWidth(shortened(name)),
    CHARACTER.note * displayWidth(shortened(note)),
  );

  return 2 * Math.ceil(text / 2 + BOX.padding);
}

function middleOf({ row }: Slot, height: number): number {
  return MARGIN + row * (height + ROW_GAP) + height / 2;
}

function boxSvg(node: GraphNode, place: number, slot: Slot, height: number): string {
  const { name, note, title, url, className } = node;
  const { x, width } = slot;
  const box = `<rect x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}" rx="5"/>`;
  const above = note && `<text class="note" y="-5">${escapeHtml(shortened(note))}</text> `;
  const label = `<text y="${note ? 11 : 4}">${escapeHtml(shortened(name))}</text>`;

  const classes = className === undefined ? "" : ` class="${escapeHtml(className)}"`;
  const position = `transform="translate(${x} ${middleOf(slot, height)})"`;
  return `<a${classes} href="${escapeHtml(url)}" data-node="${place}" ${position}><title>${escapeHtml(title)}</title>${box}${above}${label}</a>\n`;
}

/** A line that passes each row upright, and curves in the gaps. Only one in a cycle leads up. */
function arrowSvg({ from, to, way }: Arrow, height: number): string {
  const [first, second] = way;
  if (first === undefined || second === undefined) {
    return "";
  }

  const down = Math.sign(second.row - first.row);
  let { x } = first;
  let y = middleOf(first, height) + (down * height) / 2;
  let path = `M${x} ${y}`;

  for (const slot of way.slice(1)) {
    // Arrows meet a box apart, each on the side that it comes from.
    const lean = Math.max(-0.35 * slot.width, Math.min(0.35 * slot.width, (x - slot.x) / 8));
    const next = Math.round(slot.x + lean);
    const bend = y + down * (ROW_GAP / 2 - 3);
    path += `C${x} ${bend} ${next} ${bend} ${next} ${y + down * (ROW_GAP - 6)}`;

    x = next;
    y += down * (slot === way.at(-1) ? ROW_GAP : ROW_GAP + height);
    path += `V${y}`;
  }

  const head = `m-3 ${-down * 5}l3 ${down * 5}l3 ${-down * 5}`;
  return `<path d="${path}${head}" data-from="${from}" data-to="${to}"/>\n`;
}

/** A connected graph as SVG with links. Arrows lead down from a node to those that rest on it. */
export function graphSvg(nodes: readonly GraphNode[], edges: Edges, label: string): string {
  const { boxes, arrows, width } = arrange(nodes.map(widthOf), edges);
  const height = nodes.some(({ note }) => note !== "") ? BOX.twoLines : BOX.oneLine;
  const lowest = boxes.reduce((most, slot) => Math.max(most, middleOf(slot, height)), 0);

  const lines = arrows.map((arrow) => arrowSvg(arrow, height));
  const links = nodes.map((node, place) => {
    const slot = boxes[place];
    return slot === undefined ? "" : boxSvg(node, place, slot, height);
  });

  const size = `viewBox="0 0 ${width} ${lowest + height / 2 + MARGIN}" width="${width}" style="--width:${width}px"`;
  return `<div class="graph"><svg ${size} role="group" aria-label="${escapeHtml(label)}">\n${lines.join("")}${links.join("")}</svg></div>\n`;
}
