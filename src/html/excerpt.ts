import type { Declaration } from "../model/declaration.js";
import type { Reading } from "../model/reading.js";
import { STYLES } from "../syntax/style.js";
import type { Span, Token } from "../syntax/tokens.js";
import { escapeHtml } from "./escape.js";
import { type PageLinks, shownText, tokenMarkup } from "./markup.js";

function joinTokens(
  reading: Reading,
  { first, last }: Span,
  show: (token: Token) => string,
): string {
  const { tokens, styles } = reading;
  let joined = "";

  for (let token = first; token <= last; token++) {
    // `a->b` is three tokens, but `a→b` may be one.
    const besideLigature =
      styles[token] === STYLES.ligature || styles[token - 1] === STYLES.ligature;
    const isOneSign =
      besideLigature && tokens.text(token - 1) === "|-" && tokens.text(token) === "#";
    const isArrow =
      besideLigature &&
      !isOneSign &&
      tokens.text(token) !== ".." &&
      tokens.text(token - 1) !== "..";
    joined +=
      token > first && (isArrow || tokens.isSpaced(token)) ? ` ${show(token)}` : show(token);
  }

  return joined;
}

/** A span's tokens on one line, without comments. */
export function excerptText(reading: Reading, span: Span): string {
  return joinTokens(reading, span, (token) => shownText(reading, token));
}

/** The same with links, for showing outside `pre.source`, on any page. */
export function excerptHtml(reading: Reading, span: Span, links: PageLinks): string {
  return joinTokens(reading, span, (token) =>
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
