import type { Element, Root } from "hast";
import { toString } from "hast-util-to-string";
import type { default as katex, KatexOptions } from "katex";
import type { Macros } from "../template.js";
import { silently } from "./silence.js";

export interface Formula {
  readonly tex: string;
  readonly isDisplayed: boolean;
}

function hasClass({ properties: { className } }: Element, name: string): boolean {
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

export function hasFormula({ children }: Root | Element): boolean {
  return children.some(
    (child) => child.type === "element" && (formulaOf(child) !== undefined || hasFormula(child)),
  );
}

export type Typeset = { readonly html: string } | { readonly failure: string };

const NEW_COMMAND = /\\newcommand\s*\{?\s*(\\[a-zA-Z@]+|\\.)/g;

/** Typesets the formulas of one text. A macro that one defines holds for those after it. */
export class Typesetter {
  private readonly known: NonNullable<KatexOptions["macros"]>;

  constructor(
    private readonly library: typeof katex,
    private readonly inherited: Macros,
  ) {
    this.known = { ...inherited };
  }

  /** Those that hold now. It is the object that was inherited, unless a formula has defined one. */
  get macros(): Macros {
    const isSame = Object.entries(this.known).every(([name, to]) => this.inherited[name] === to);
    return isSame ? this.inherited : { ...this.known };
  }

  typeset({ tex, isDisplayed }: Formula, output: "htmlAndMathml" | "mathml"): Typeset {
    // GitHub forgets a macro after each formula, so authors who write for it define one many times.
    for (const [, name = ""] of tex.matchAll(NEW_COMMAND)) {
      Reflect.deleteProperty(this.known, name);
    }

    try {
      // Without `trust`, no formula can make a link, ask for an image or set an attribute.
      const html = silently(() =>
        this.library.renderToString(tex, {
          displayMode: isDisplayed,
          output,
          macros: this.known,
          globalGroup: true,
          maxSize: 50,
          strict: "ignore",
          trust: false,
        }),
      );
      return { html };
    } catch (error) {
      if (error instanceof this.library.ParseError) {
        return { failure: error.rawMessage };
      }

      return { failure: error instanceof RangeError ? "it is nested too deeply" : String(error) };
    }
  }
}
