import type { Construct, Extension } from "micromark-util-types";

/** As on GitHub, a formula hugs its dollars and no digit follows. Spaces on both sides pass too. */
const FORMULA = /\$(?:\$|(?:(?!\s)[^$]+(?<!\s)|\s[^$]+(?<=\s))\$(?!\d))/y;

/** Keeps as text the dollars that open no formula, such as those of "$5 or $10" and "$i and $o". */
export function dollarSyntax(markdown: string): Extension {
  const construct: Construct = {
    name: "plainDollar",
    tokenize(effects, ok, nok) {
      FORMULA.lastIndex = this.now().offset;
      if (FORMULA.test(markdown)) {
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

  return { text: { ["$".charCodeAt(0)]: construct } };
}
