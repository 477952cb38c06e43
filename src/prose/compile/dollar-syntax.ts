import type { Construct, Extension } from "micromark-util-types";

const DOLLAR = "$".charCodeAt(0);

/** As on GitHub, a formula hugs its dollars and no digit follows. Spaces on both sides pass too. */
const FORMULA = /\$(?:\$|(?:(?!\s)[^$]+(?<!\s)|\s[^$]+(?<=\s))\$(?!\d))/y;

/** Keeps as text the dollars that open no formula, such as those of "$5 or $10" and "$i and $o". */
export function dollarSyntax(markdown: string): Extension {
  const construct: Construct = {
    name: "plainDollar",
    tokenize(effects, ok, nok) {
      // The math extension must not be tried within a run of dollars that opened nothing.
      const isInRun =
        this.previous === DOLLAR && this.events.at(-1)?.[1].type !== "characterEscape";
      FORMULA.lastIndex = this.now().offset;
      if (!isInRun && FORMULA.test(markdown)) {
        return nok;
      }

      return (code) => {
        effects.enter("data");
        effects.consume(code);
        effects.exit("data");
        return ok;
      };
    },
  };

  return { text: { [DOLLAR]: construct } };
}
