import { escapeHtml } from "../../html/escape.js";
import { displayWidth } from "../../layout/width.js";

export interface GraphNode {
  readonly name: string;
  /** Its file or folder, and how much it holds. The one that it has is a smaller line above the name. */
  readonly place?: string;
  readonly size?: string;
  /** In full, for the pointer. */
  readonly title: string;
  readonly url: string;
  readonly className?: string | undefined;
}

/** The picture of a node, or of a group of nodes that use one another. */
export interface GraphBox {
  readonly width: number;
  readonly height: number;
  /** Its SVG, whose outermost element gets these attributes. Its middle is at the origin. */
  svg(attributes: string): string;
}

/** In pixels. The widths of characters are those of the fonts in graph.css. */
const CHARACTER = { name: 7.3, note: 6.1 } as const;
const LINE = { name: 18, note: 12 } as const;
const PADDING = { side: 9, top: 4 } as const;
const LONGEST_LABEL = 40;

const GROUP_NOTE = "mutual";

function shortened(text: string): string {
  const characters = Array.from(text);
  const half = LONGEST_LABEL >> 1;
  return characters.length > LONGEST_LABEL
    ? `${characters.slice(0, half - 1).join("")}…${characters.slice(-half).join("")}`
    : text;
}

function widthOf(name: string, note: string): number {
  const text = Math.max(
    CHARACTER.name * displayWidth(shortened(name)),
    CHARACTER.note * displayWidth(shortened(note)),
  );

  return 2 * Math.ceil(text / 2 + PADDING.side);
}

function frameSvg(width: number, height: number): string {
  return `<rect x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}" rx="5"/>`;
}

/** `top` is that of the line. */
function noteSvg(note: string, top: number): string {
  return note && `<text class="note" y="${top + 10}">${escapeHtml(shortened(note))}</text> `;
}

function nameSvg(name: string, top: number): string {
  return `<text y="${top + 13}">${escapeHtml(shortened(name))}</text>`;
}

function linkSvg({ title, url, className }: GraphNode, attributes: string, inside: string): string {
  const classes = className === undefined ? "" : ` class="${escapeHtml(className)}"`;
  return `<a${classes} href="${escapeHtml(url)}"${attributes}><title>${escapeHtml(title)}</title>${inside}</a>`;
}

function singleBox(node: GraphNode): GraphBox {
  const { name } = node;
  const note = node.place ?? node.size ?? "";
  const width = widthOf(name, note);
  const height = 2 * PADDING.top + LINE.name + (note ? LINE.note : 0);
  const top = PADDING.top - height / 2;

  const inside = frameSvg(width, height) + noteSvg(note, top) + nameSvg(name, -top - LINE.name);
  return { width, height, svg: (attributes) => linkSvg(node, attributes, inside) };
}

/** Each member is a link on a line of its own. Their place is named if they all have the same. */
function groupBox(members: readonly GraphNode[]): GraphBox {
  const [shared, ...others] = new Set(members.map(({ place }) => place));
  const note = shared && others.length === 0 ? `${GROUP_NOTE}, ${shared}` : GROUP_NOTE;
  const width = members.reduce((most, { name }) => Math.max(most, widthOf(name, note)), 0);
  const height = 2 * PADDING.top + LINE.note + members.length * LINE.name;
  const top = PADDING.top - height / 2;

  const links = members.map((member, line) =>
    linkSvg(member, "", nameSvg(member.name, top + LINE.note + line * LINE.name)),
  );
  const inside = frameSvg(width, height) + noteSvg(note, top) + links.join(" ");
  return { width, height, svg: (attributes) => `<g class="mutual"${attributes}>${inside}</g>` };
}

export function boxOf(members: readonly GraphNode[]): GraphBox {
  const [only] = members;
  return only !== undefined && members.length === 1 ? singleBox(only) : groupBox(members);
}
