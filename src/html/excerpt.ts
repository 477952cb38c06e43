import type { Declaration } from "../model/declaration.js";
import type { Reading } from "../model/reading.js";
import { STYLES } from "../syntax/style.js";
import type { Span, Token } from "../syntax/tokens.js";
import { isSpacedInCode } from "./code-spaces.js";
import { escapeHtml } from "./escape.js";
import { type PageLinks, shownText, tokenMarkup } from "./markup.js";

function isSpacedAsWritten({ tokens, styles }: Reading, token: Token): boolean {
  // `a->b` is three tokens, but `a→b` may be one.
  const besideLigature = styles[token] === STYLES.ligature || styles[token - 1] === STYLES.ligature;
  const isOneSign = besideLigature && tokens.text(token - 1) === "|-" && tokens.text(token) === "#";
  const isArrow =
    besideLigature && !isOneSign && tokens.text(token) !== ".." && tokens.text(token - 1) !== "..";
  return isArrow || tokens.isSpaced(token);
}

/** Whether a space stands before a token where a page quotes it: as it does in laid-out code. */
export function isSpacedInExcerpt(reading: Reading, token: Token): boolean {
  return isSpacedInCode(reading, token) ?? isSpacedAsWritten(reading, token);
}

function joinTokens(
  reading: Reading,
  { first, last }: Span,
  isSpaced: typeof isSpacedAsWritten,
  show: (token: Token) => string,
): string {
  let joined = "";
  for (let token = first; token <= last; token++) {
    joined += token > first && isSpaced(reading, token) ? ` ${show(token)}` : show(token);
  }

  return joined;
}

/** A span's tokens on one line, without comments. It has the author's spaces, as `index.json` must. */
export function excerptText(reading: Reading, span: Span): string {
  return joinTokens(reading, span, isSpacedAsWritten, (token) => shownText(reading, token));
}

/** The same with links and the layout's spaces, for showing outside `pre.source`, on any page. */
export function excerptHtml(reading: Reading, span: Span, links: PageLinks): string {
  return joinTokens(reading, span, isSpacedInExcerpt, (token) =>
    tokenMarkup(reading, token, shownText(reading, token), links, true),
  );
}

function partsOf(declaration: Declaration): readonly (string | Span)[] {
  return (
    declaration.signatureParts ?? [declaration.statementSpan ?? declaration.signatureText ?? ""]
  );
}

/** A declaration's type or claim as text. It is empty where there is none. */
export function signatureText(declaration: Declaration): string {
  return partsOf(declaration)
    .map((part) => (typeof part === "string" ? part : excerptText(declaration.reading, part)))
    .join("");
}

export function signatureHtml(declaration: Declaration, links: PageLinks): string {
  const { reading } = declaration;
  return partsOf(declaration)
    .map((part) =>
      typeof part === "string" ? escapeHtml(part) : excerptHtml(reading, part, links),
    )
    .join("");
}
