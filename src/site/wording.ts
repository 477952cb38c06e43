import type { Declaration } from "../model/declaration.js";

/** A number with its thousands set off, the same in every locale. */
export function numeral(count: number): string {
  return count < 1000 ? String(count) : String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 file", "2 files". */
export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A path's folder, with its last slash, and its name. */
export function splitPath(path: string): { folder: string; name: string } {
  const cut = path.lastIndexOf("/") + 1;
  return { folder: path.slice(0, cut), name: path.slice(cut) };
}

/** Such as "private symbol". */
export function kindInWords({ exposition, kind }: Declaration): string {
  return exposition === undefined ? kind.label : `${exposition} ${kind.label}`;
}
