import type { PageLinks } from "../../html/markup.js";
import type { Declaration } from "../../model/declaration.js";
import type { SiteContext } from "../context.js";
import { neededHtml } from "../definitions/list.js";
import { gapsHtml } from "../gaps/declaration-gaps.js";
import { claimHtml } from "../results/claim.js";
import { factsInViewHtml } from "./facts.js";

/** What stands under a declaration's code without being asked for. */
export function notesHtml(
  declaration: Declaration,
  links: PageLinks,
  context: SiteContext,
): string {
  const { project } = context;
  const facts = factsInViewHtml(declaration, links, context);
  if (!declaration.isTheorem) {
    return facts;
  }

  return claimHtml(declaration, links).concat(
    facts,
    gapsHtml(project, declaration, links),
    neededHtml(declaration, project, links),
  );
}
