import { math } from "micromark-extension-math";
import type { Construct, Effects, Extension, State, TokenizeContext } from "micromark-util-types";

const DOLLAR = "$".charCodeAt(0);

/** The library's own block: two lines of dollars, and the formula between them. */
const [FENCED] = [math().flow?.[DOLLAR] ?? []].flat();

const BARE_FENCE = /\$\$+[ \t]*$/my;
/** From `$$` to the next `$$` of the same paragraph, and the rest of that one's line. */
const PAIR = /\$\$(?!\$)((?:(?!\$\$|\n[ \t>]*\n)[^])*)\$\$(.*)/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Whether the dollars at `offset` end a formula that began within a line above. */
function closesFormula(markdown: string, offset: number): boolean {
  const paragraph = markdown.slice(markdown.lastIndexOf("\n\n", offset) + 1, offset);
  return paragraph.replace(/`[^`]*`/g, "").split("$$").length % 2 === 0;
}

/** Reads a formula that ends at the offset `closer`, into the tokens of the library's block. */
function formulaUpTo(closer: number, context: TokenizeContext, effects: Effects, ok: State): State {
  const end: State = (code) => {
    effects.exit("mathFlow");
    return ok(code);
  };

  const run = (type: "mathFlowFence" | "mathFlowValue", until: number, next: State): State => {
    const inside: State = (code) => {
      // micromark's codes for the three kinds of line end are the ones below -2.
      if (code === null || code < -2 || context.now().offset >= until) {
        effects.exit(type);
        return next(code);
      }

      effects.consume(code);
      return inside;
    };

    effects.enter(type);
    return inside;
  };

  const between: State = (code) => {
    if (code === null) {
      return end(code);
    }

    if (code < -2) {
      effects.enter("lineEnding");
      effects.consume(code);
      effects.exit("lineEnding");
      return between;
    }

    return context.now().offset < closer
      ? run("mathFlowValue", closer, between)(code)
      : run("mathFlowFence", Infinity, end)(code);
  };

  return (code) => {
    effects.enter("mathFlow");
    return run("mathFlowFence", context.now().offset + "$$".length, between)(code);
  };
}

/**
 * Displayed formulas as LaTeX users write them, with the dollars on the formula's own lines. The
 * library takes `$$` as it takes a code fence: it drops the rest of that line, and reads on to a
 * line of dollars alone, or else to the end of the page.
 */
export function displaySyntax(markdown: string): Extension {
  const construct: Construct = {
    name: "displayedFormula",
    concrete: true,
    tokenize(effects, ok, nok) {
      const { offset } = this.now();
      const [, formula, rest = ""] = matchAt(PAIR, markdown, offset) ?? [];

      // These are formulas within a paragraph.
      const isInline = rest.trim() !== "" || formula?.includes("\n") === false;
      if (
        (isInline && !rest.startsWith("$")) ||
        (this.interrupt && closesFormula(markdown, offset))
      ) {
        return nok;
      }

      const isBare = matchAt(BARE_FENCE, markdown, offset) !== null;
      if (isBare && (formula === undefined || /\n[ \t>]*$/.test(formula))) {
        return FENCED?.tokenize.call(this, effects, ok, nok) ?? nok;
      }

      if (formula === undefined || isInline) {
        return nok;
      }

      return this.interrupt
        ? ok
        : formulaUpTo(offset + "$$".length + formula.length, this, effects, ok);
    },
  };

  return { disable: { null: ["mathFlow"] }, flow: { [DOLLAR]: construct } };
}
