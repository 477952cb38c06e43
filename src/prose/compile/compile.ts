import type { Nodes } from "hast";
import { escapeHtml } from "../../html/escape.js";
import type { Macros, Template } from "../template.js";
import { Typesetter, formulaOf } from "./math.js";
import { PastLimit, nodesOf, tooDeep } from "./limits.js";
import { parseProse } from "./parse.js";
import { refineElement } from "./refine.js";
import { TemplateWriter } from "./template-writer.js";

/** Markdown that is past a limit is still on its page, as it was written. */
function refusal(markdown: string, { message, offset }: PastLimit, macros: Macros): Template {
  const range = { start: offset, end: offset + 1 };
  return {
    parts: [`<pre class="unformatted">${escapeHtml(markdown)}</pre>`],
    ids: [],
    sections: [],
    lead: { html: "", text: "" },
    hasMath: false,
    macros,
    problems: [{ severity: "error", code: "limit", message, range }],
  };
}

export async function compileMarkdown(markdown: string, macros: Macros): Promise<Template> {
  try {
    const tree = await parseProse(markdown);
    const elements = nodesOf<Nodes>(tree).filter((node) => node.type === "element");
    for (const element of elements) {
      refineElement(element);
    }

    const hasMath = elements.some((element) => formulaOf(element) !== undefined);
    const typesetter = hasMath
      ? new Typesetter((await import("katex")).default, macros)
      : undefined;
    return new TemplateWriter(typesetter).write(tree, macros);
  } catch (error) {
    if (error instanceof PastLimit) {
      return refusal(markdown, error, macros);
    }

    // The parsers recurse before their trees can be measured, and some nesting shows only there.
    if (error instanceof RangeError) {
      return refusal(markdown, tooDeep(0), macros);
    }

    throw error;
  }
}
