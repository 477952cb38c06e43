import { escapeHtml } from "../html/escape.js";
import type { Declaration } from "../model/declaration.js";

/** A name of up to this many characters fits on a line of the sidebar. */
const UNBROKEN_NAME = 24;

/** A number with its thousands set off, the same in every locale. */
export function numeral(count: number): string {
  return count < 1000 ? String(count) : String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 file", "2 files". */
export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  const last = items.at(-1) ?? "";
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${last}` : last;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A path's folder, with its last slash, and its name. */
export function splitPath(path: string): { folder: string; name: string } {
  const cut = path.lastIndexOf("/") + 1;
  return { folder: path.slice(0, cut), name: path.slice(cut) };
}

/** A name as HTML that wraps after an underscore, where a browser would cut a word in two. */
export function breakableHtml(name: string): string {
  return name.length > UNBROKEN_NAME
    ? escapeHtml(name).replace(/(?<=[^_-]_)(?=[^_-])/g, "<wbr>")
    : escapeHtml(name);
}

/** Such as "private symbol". */
export function kindInWords({ exposition, kind }: Declaration): string {
  return exposition === undefined ? kind.label : `${exposition} ${kind.label}`;
}

/** A declaration's name, after those of the modules that its file writes around it. */
export function shownName({ parent, qualifiedName, name }: Declaration): string {
  return parent?.isWritten ? qualifiedName : name;
}
