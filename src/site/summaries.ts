import { escapeHtml } from "../html/escape.js";
import { fileSummaryOf, LONGEST_FILE_SUMMARY } from "../model/file-summary.js";
import type { Reading } from "../model/reading.js";
import { endOfFirstSentence, firstSentence, shortened } from "../model/sentences.js";
import type { Summary } from "../model/summary.js";
import type { Prose } from "../prose/prose.js";

/** In characters. */
const LONGEST_COMMENT = 600;

/** A declaration's comment, for a card or a result. A very long one is cut, and loses its markup. */
export function commentHtml(summary: Summary | undefined, prose: Prose): string {
  const text = prose.summaryText(summary);
  const kept = shortened(text, LONGEST_COMMENT);
  const cut = summary?.titleLength;
  if (cut !== undefined && cut < kept.length) {
    return `${escapeHtml(kept.slice(0, cut))}<br>${escapeHtml(kept.slice(cut))}`;
  }

  return kept === text ? prose.summaryHtml(summary) : escapeHtml(kept);
}

/** HTML with each element blotted out, so that no sentence seems to end inside one. */
function outsideElements(html: string): string {
  let depth = 0;
  return html.replace(/<[^>]*>|[^<]+/g, (piece) => {
    const isTag = piece.startsWith("<");
    if (isTag && !/^<(?:br|wbr|img|input)\b|\/>$/.test(piece)) {
      depth += piece.startsWith("</") ? -1 : 1;
    }

    return isTag || depth > 0 ? "X".repeat(piece.length) : piece.replace(/\s/g, " ");
  });
}

/** One sentence about a file, with its mathematics and code if it can be cut from among them. */
export function fileSummaryHtml(reading: Reading, prose: Prose): string {
  const summary = fileSummaryOf(reading);
  const html = prose.summaryHtml(summary);
  const sentence = html.slice(0, endOfFirstSentence(outsideElements(html)));
  const shown = sentence
    .replace(/<annotation\b.*?<\/annotation>|<[^>]*>/gs, "")
    .replace(/&#?\w+;/g, "&");

  return shown.length <= LONGEST_FILE_SUMMARY
    ? sentence
    : escapeHtml(firstSentence(prose.summaryText(summary), LONGEST_FILE_SUMMARY));
}
