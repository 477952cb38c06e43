import type { Emphasis, PhrasingContent } from "mdast";
import type { Code, Construct, Extension, State } from "micromark-util-types";
import type { Data } from "unified";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    declarationName: "declarationName";
    declarationNameText: "declarationNameText";
  }
}

type TreeExtension = NonNullable<Data["fromMarkdownExtensions"]>[number];

/** The element that carries a `[[name]]` through the HTML parser and the sanitiser. */
export const NAME_ELEMENT = "sigdoc-name";

/** What `(` or a lone `[` follows is an ordinary link whose text is in brackets, as `[[1]](#ref)`. */
const REFERENCE = /!?\[\[(?![\s[\]])(?:(?!\[\[|\]\])[^]){1,1000}\]\](?!\(|\[[^[])/y;

/** A bar before a label, or else bars that are part of a name: `{|a b|}`, `||`, or a leading one. */
const BARS = /\{\|.*?\|\}|^\|+|\|\|+|(\|)(?=.)/g;

/** micromark's codes for the three kinds of line end are the ones below -2. */
function isLineEnding(code: Code): boolean {
  return code !== null && code < -2;
}

/** A construct of its own, because names hold `*`, `_`, `<` and `&`, which Markdown would read. */
export function nameSyntax(markdown: string): Extension {
  const construct: Construct = {
    name: "declarationName",
    tokenize(effects, ok, nok) {
      REFERENCE.lastIndex = this.now().offset;
      if (!REFERENCE.test(markdown)) {
        return nok;
      }

      const end = REFERENCE.lastIndex;
      const between: State = (code) => {
        if (this.now().offset >= end) {
          effects.exit("declarationName");
          return ok(code);
        }

        if (isLineEnding(code)) {
          effects.enter("lineEnding");
          effects.consume(code);
          effects.exit("lineEnding");
          return between;
        }

        // The paragraph or the table's cell ends before the closing brackets.
        if (code === null) {
          return nok(code);
        }

        effects.enter("declarationNameText");
        return inside(code);
      };

      const inside: State = (code) => {
        if (code === null || isLineEnding(code) || this.now().offset >= end) {
          effects.exit("declarationNameText");
          return between(code);
        }

        effects.consume(code);
        return inside;
      };

      return (code) => {
        effects.enter("declarationName");
        return between(code);
      };
    },
  };

  return { text: { ["!".charCodeAt(0)]: construct, ["[".charCodeAt(0)]: construct } };
}

function split(written: string): { name: string; label: string | undefined } {
  // In a table the bar has to be escaped.
  const inner = written
    .slice(written.indexOf("[") + 2, -2)
    .replace(/\s+/g, " ")
    .replaceAll("\\|", "|");
  const bar = [...inner.matchAll(BARS)].find((found) => found[1] !== undefined)?.index;
  const label = bar === undefined ? "" : inner.slice(bar + 1).trim();
  return { name: inner.slice(0, bar).trim(), label: label || undefined };
}

/** Makes the nodes for `nameSyntax`. `parseLabel` reads the text after the bar. */
export function nameNodes(parseLabel: (label: string) => PhrasingContent[]): TreeExtension {
  return {
    enter: {
      declarationName(token) {
        const written = this.sliceSerialize(token);
        const { name, label } = split(written);
        const hProperties = {
          dataName: name,
          dataEmbed: written.startsWith("!") ? "true" : undefined,
          dataLabelled: label === undefined ? undefined : "true",
        };

        // Any kind of parent would do, since `hName` decides what element it becomes.
        const node: Emphasis = {
          type: "emphasis",
          children: label === undefined ? [{ type: "inlineCode", value: name }] : parseLabel(label),
          data: { hName: NAME_ELEMENT, hProperties },
        };
        this.enter(node, token);
        this.buffer();
      },
    },
    exit: {
      declarationName(token) {
        this.resume();
        this.exit(token);
      },
    },
  };
}
