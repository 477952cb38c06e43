import { escapeHtml } from "../../html/escape.js";
import { capitalised } from "../wording.js";

const MOST_NOTES = 3;

/** Each note as a sentence, with what it has in backticks as code. */
export function notesHtml(notes: readonly string[]): string {
  const sentences = notes
    .slice(0, MOST_NOTES)
    .map((note) => `${escapeHtml(capitalised(note)).replace(/`([^`]+)`/g, "<code>$1</code>")}.`);
  return notes.length === 0 ? "" : `<p class="gap-note">${sentences.join(" ")}</p>`;
}
