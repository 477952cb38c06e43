import { escapeHtml } from "../../html/escape.js";
import { isSpacedInExcerpt } from "../../html/excerpt.js";
import { type PageLinks, shownText } from "../../html/markup.js";
import type { Reading } from "../../model/reading.js";
import type { WrittenConclusion } from "../../model/written-type.js";
import type { Span, Token } from "../../syntax/tokens.js";
import { type Glyph, type Typeset, typeset, variableHtml } from "./typeset.js";

/** Sets a file's own tokens as mathematics, so that the author's parentheses and names stay. */
export class Formulas {
  /** By binder, the names of variables that could not keep their own. */
  readonly renamed = new Map<Token, string>();

  constructor(
    private readonly reading: Reading,
    private readonly links: PageLinks,
  ) {}

  span(span: Span): Typeset {
    return typeset(this.glyphs(span));
  }

  /** A family's own rules often come before its fixity, and are shown with it all the same. */
  judgement(conclusion: WrittenConclusion): Typeset {
    const { first, operands } = conclusion;
    if (operands === undefined || this.reading.declarationAt(first)?.notation?.fixity !== "infix") {
      return this.span(conclusion);
    }

    const [left, right] = operands;
    return typeset([left, { first, last: first }, right].flatMap((part) => this.glyphs(part)));
  }

  /** `x:A`, with the colon that stands before the type. Several variables may share both. */
  binding(variable: Token, type: Span | undefined): Typeset {
    const { tokens } = this.reading;
    const name = this.glyph(variable, true);
    if (type === undefined) {
      return typeset([name]);
    }

    let colon = type.first - 1;
    while (colon > variable + 1 && tokens.text(colon) === "(") {
      colon--;
    }

    return typeset([
      name,
      this.glyph(colon, isSpacedInExcerpt(this.reading, colon)),
      ...this.glyphs(type, isSpacedInExcerpt(this.reading, colon + 1)),
    ]);
  }

  private glyphs({ first, last }: Span, isSpaced = true): Glyph[] {
    const glyphs = [this.glyph(first, isSpaced)];
    for (let token = first + 1; token <= last; token++) {
      glyphs.push(this.glyph(token, isSpacedInExcerpt(this.reading, token)));
    }

    return glyphs;
  }

  private glyph(token: Token, isSpaced: boolean): Glyph {
    const { reading, links } = this;
    const text = shownText(reading, token);
    const declaration = reading.declarationAt(token);
    if (declaration !== undefined) {
      return { text, html: links.link(declaration, text), isSpaced, isSign: false };
    }

    const binder = reading.binderOf(token);
    return binder === undefined
      ? { text, html: escapeHtml(text), isSpaced, isSign: true }
      : { text, html: variableHtml(this.renamed.get(binder) ?? text), isSpaced, isSign: false };
  }
}
