import type { Element } from "hast";
import { toString } from "hast-util-to-string";
import type katex from "katex";

export interface Formula {
  readonly tex: string;
  readonly isDisplayed: boolean;
}

export function hasClass({ properties: { className } }: Element, name: string): boolean {
  return Array.isArray(className) && className.includes(name);
}

/** The formula that an element stands for: `$…$`, `$$…$$`, or a fenced block of `math`. */
export function formulaOf(element: Element): Formula | undefined {
  const code = element.tagName === "pre" ? element.children[0] : element;
  if (code?.type !== "element" || !hasClass(code, "language-math")) {
    return undefined;
  }

  return { tex: toString(code).trim(), isDisplayed: !hasClass(code, "math-inline") };
}

export type Typeset = { readonly html: string } | { readonly failure: string };

/** Typesets the formulas of one text. A `\gdef` in one holds for those after it. */
export class Typesetter {
  private readonly macros = {};

  constructor(private readonly library: typeof katex) {}

  typeset({ tex, isDisplayed }: Formula, output: "htmlAndMathml" | "mathml"): Typeset {
    try {
      // Without `trust`, no formula can make a link, ask for an image or set an attribute.
      const html = this.library.renderToString(tex, {
        displayMode: isDisplayed,
        output,
        macros: this.macros,
        maxSize: 50,
        strict: "ignore",
        trust: false,
      });
      return { html };
    } catch (error) {
      if (error instanceof this.library.ParseError) {
        return { failure: error.rawMessage };
      }

      return { failure: error instanceof RangeError ? "it is nested too deeply" : String(error) };
    }
  }
}
