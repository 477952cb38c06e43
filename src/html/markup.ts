import type { Declaration } from "../model/declaration.js";
import type { Reading } from "../model/reading.js";
import { LIGATURES, STYLES, type Style, classNameOf } from "../syntax/style.js";
import type { Token } from "../syntax/tokens.js";
import { escapeHtml } from "./escape.js";
import { flat } from "./pieces.js";
import { declarationUrl, relativeUrl } from "./url.js";

/** The links of one page. Each opening tag is made once. */
export class PageLinks {
  private readonly openingTags = new Map<Declaration, string>();
  private readonly byOwnName = new Map<Declaration, string>();

  constructor(readonly page: string) {}

  /** A use of a declaration, shown as `text`. */
  link(declaration: Declaration, text: string = declaration.name): string {
    if (text !== declaration.name) {
      return `${this.openingTag(declaration)}${escapeHtml(text)}</a>`;
    }

    let link = this.byOwnName.get(declaration);
    if (link === undefined) {
      link = flat(this.openingTag(declaration), escapeHtml(text), "</a>");
      this.byOwnName.set(declaration, link);
    }

    return link;
  }

  private openingTag(declaration: Declaration): string {
    let tag = this.openingTags.get(declaration);
    if (tag === undefined) {
      const href = escapeHtml(declarationUrl(declaration, this.page));
      const rel = declaration.canonical.externalUrl === undefined ? "" : ' rel="external"';
      tag = `<a class="constant ${escapeHtml(declaration.kind.className)}" href="${href}"${rel}>`;
      this.openingTags.set(declaration, tag);
    }

    return tag;
  }

  /** The name that declares it, which carries the anchor and is its own permalink. */
  anchor(declaration: Declaration, text: string = declaration.name): string {
    const href = escapeHtml(declarationUrl(declaration, this.page));
    const id = escapeHtml(declaration.anchor);
    const classes = `constant ${declaration.kind.className}`;
    return `<a class="${classes}" id="${id}" href="${href}">${escapeHtml(text)}</a>`;
  }
}

/** A file's path, as a link to its page from the page at `from`. */
export function fileLink({ page, path }: Reading, from: string): string {
  return `<a href="${relativeUrl(from, page)}">${escapeHtml(path)}</a>`;
}

/** What a token shows as in the pretty layout. */
export function shownText(reading: Reading, token: Token): string {
  const text = reading.tokens.text(token);
  return reading.styles[token] === STYLES.ligature ? (LIGATURES.get(text) ?? text) : text;
}

/**
 * A token's markup. A variable's `data-v` names its binder, which also has the class `binder`.
 * In an excerpt, a copy of code that stands elsewhere, no name has an id and no variable a binder.
 */
export function tokenMarkup(
  reading: Reading,
  token: Token,
  text: string,
  links: PageLinks,
  isExcerpt = false,
): string {
  const style = reading.styles[token] ?? STYLES.plain;
  if (style === STYLES.plain || style === STYLES.ligature) {
    return escapeHtml(text);
  }

  const declaration = reading.declarationAt(token);
  if (declaration !== undefined) {
    const declares = style === STYLES.declared && !isExcerpt;
    return declares ? links.anchor(declaration, text) : links.link(declaration, text);
  }

  const binder = isExcerpt ? undefined : reading.binderOf(token);
  if (binder === undefined) {
    return `<span class="${classNameOf(style)}">${escapeHtml(text)}</span>`;
  }

  const opening = variableOpening(style, binder === token);
  return `${opening}${binder.toString(36)}">${escapeHtml(text)}</span>`;
}

const variableOpenings: string[] = [];

/** A variable's markup up to the value of `data-v`. */
function variableOpening(style: Style, isBinder: boolean): string {
  const index = 2 * style + Number(isBinder);
  return (variableOpenings[index] ??= flat(
    `<span class="${classNameOf(style)}`,
    isBinder ? ' binder" data-v="' : '" data-v="',
  ));
}
