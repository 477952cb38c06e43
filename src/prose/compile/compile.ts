import { element, text } from "../nodes.js";
import type { Lead, Macros, Template } from "../template.js";
import { leadOf } from "./lead.js";
import { PastLimit, tooDeep } from "./limits.js";
import { hasFormula, Typesetter } from "./math.js";
import { parseProse } from "./pipeline.js";
import { Survey } from "./survey.js";

export { writeHtml } from "./pipeline.js";

/** Markdown that is past a limit is still on its page, as it was written. */
function refusal(markdown: string, { message, offset }: PastLimit, macros: Macros): Template {
  const range = { start: offset, end: offset + 1 };
  const asWritten = element("pre", { className: ["unformatted"] }, [text(markdown)]);
  return {
    tree: { type: "root", children: [asWritten] },
    ids: [],
    sections: [],
    lead: () => ({ html: "", text: "" }),
    hasMath: false,
    macros,
    problems: [{ severity: "error", code: "limit", message, range }],
  };
}

async function templateOf(markdown: string, inherited: Macros): Promise<Template> {
  const tree = await parseProse(markdown);
  const typesetter = hasFormula(tree)
    ? new Typesetter((await import("katex")).default, inherited)
    : undefined;

  const { ids, sections, hasMath, problems } = new Survey(tree, typesetter);
  const macros = typesetter?.macros ?? inherited;

  let known: Lead | undefined;
  const lead = (): Lead => (known ??= leadOf(tree, typesetter));
  return { tree, ids, sections, lead, hasMath, macros, problems };
}

export async function compileMarkdown(markdown: string, macros: Macros): Promise<Template> {
  try {
    return await templateOf(markdown, macros);
  } catch (error) {
    if (error instanceof PastLimit) {
      return refusal(markdown, error, macros);
    }

    // The HTML parser recurses before its tree can be measured, and some nesting shows only there.
    if (error instanceof RangeError) {
      return refusal(markdown, tooDeep(0), macros);
    }

    throw error;
  }
}
