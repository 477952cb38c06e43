import { type Html, piecesOf } from "../../html/pieces.js";
import { FatalError, quote } from "../../syntax/diagnostic.js";
import { suggestion } from "../../syntax/suggest.js";

const SLOTS = [
  "title",
  "siteTitle",
  "root",
  "head",
  "navigation",
  "files",
  "outline",
  "breadcrumbs",
  "content",
  "neighbours",
] as const;

type Slot = (typeof SLOTS)[number];

/** The HTML for each `{{slot}}`. */
export type Slots = Readonly<Record<Slot, Html>>;

function slotNamed(name: string): Slot {
  const slot = SLOTS.find((each) => each === name);
  if (slot === undefined) {
    const hint = suggestion(name, SLOTS) || `; the slots are ${SLOTS.join(", ")}`;
    throw new FatalError(`the template page.html has the unknown slot ${quote(name)}${hint}`);
  }

  return slot;
}

/** Cuts a template at its slots once, so that `{{…}}` in a page's own text is never taken for one. */
export function compileTemplate(template: string): (slots: Slots) => Html {
  const pieces = template.split(/\{\{\s*([\w-]+)\s*\}\}/);
  const texts = pieces.filter((_, index) => index % 2 === 0);
  const names = pieces.filter((_, index) => index % 2 === 1).map(slotNamed);
  if (!names.includes("content")) {
    throw new FatalError("the template page.html has no {{content}}, so its pages would be empty");
  }

  return (slots) =>
    piecesOf([texts[0] ?? "", ...names.flatMap((name, at) => [slots[name], texts[at + 1] ?? ""])]);
}
