import { escapeHtml } from "../../html/escape.js";
import { displayWidth } from "../../layout/width.js";

/** Markup, and about how many characters wide it is where nothing wraps. */
export interface Typeset {
  readonly html: string;
  readonly width: number;
}

/** A name or a sign in a formula. */
export interface Glyph {
  readonly text: string;
  readonly html: string;
  readonly isSpaced: boolean;
  readonly isSign: boolean;
}

/** About as many characters as a phone's line holds. What is shorter needs no help to wrap. */
export const NARROW_LINE = 38;

const INDEXED_NAME = /^([^\d_]+)(\d+)(['′]*)$/;

/** `T1` is set as T₁, and still copies as `T1`. */
export function variableHtml(name: string): string {
  return `<var>${escapeHtml(name).replace(INDEXED_NAME, "$1<sub>$2</sub>$3")}</var>`;
}

function bracketBalance(text: string): number {
  let balance = 0;
  for (const character of text) {
    balance += Number("([".includes(character)) - Number(")]".includes(character));
  }

  return balance;
}

/**
 * Each bracketed run of words is a box of its own, so that the browser breaks the outermost gaps
 * first, at whatever width the reader has.
 */
function boxedRow(glyphs: readonly Glyph[]): string {
  const openedAt: number[] = [];
  let html = "";
  let word = "";
  let depth = 0;
  let depthBefore = 0;

  for (const [at, glyph] of glyphs.entries()) {
    word += glyph.html;
    depth += glyph.isSign ? bracketBalance(glyph.text) : 0;
    if (glyphs[at + 1]?.isSpaced === false) {
      continue;
    }

    html += html === "" ? "" : " ";
    if (depth > depthBefore) {
      html += "<span>";
      openedAt.push(depthBefore);
    }

    html += word;
    while ((openedAt.at(-1) ?? -Infinity) >= depth) {
      html += "</span>";
      openedAt.pop();
    }

    word = "";
    depthBefore = depth;
  }

  return html + "</span>".repeat(openedAt.length);
}

/** A formula on one line, which wraps well if it must. */
export function typeset(glyphs: readonly Glyph[]): Typeset {
  let html = "";
  let width = 0;
  for (const glyph of glyphs) {
    const space = glyph.isSpaced && html !== "" ? " " : "";
    html += space + glyph.html;
    width += space.length + displayWidth(glyph.text);
  }

  return { html: width > NARROW_LINE ? boxedRow(glyphs) : html, width };
}
