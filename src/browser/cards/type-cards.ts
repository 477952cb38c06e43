import { escapeHtml } from "../../html/escape.js";
import { element } from "../element.js";
import type { SiteRoot } from "../page/site-root.js";
import { implicitParameters } from "../types/implicit.js";
import { type LazyTypes, SITUATION, VARIABLE } from "../types/page-types.js";
import type { CardKind } from "./hover-cards.js";
import { entriesSection, entryLines, section } from "./parts.js";
import { signatureInLines } from "./signature-lines.js";

/** A variable's type at this occurrence. */
export function variableCard(root: SiteRoot, types: LazyTypes): CardKind {
  return {
    selector: VARIABLE,
    async *contents(variable) {
      const term = (await types())?.typeOf(variable);
      if (term !== undefined) {
        const name = `<span class="variable">${escapeHtml(variable.textContent)}</span>`;
        yield [entryLines(root, [{ name, term }])];
      }
    },
  };
}

/** What holds at the arrow of a branch, or at a hole. */
export function situationCard(root: SiteRoot, types: LazyTypes): CardKind {
  return {
    selector: SITUATION,
    async *contents(token) {
      const situation = (await types())?.situationAt(token);
      if (situation === undefined) {
        return;
      }

      const { hypotheses, learnt, goal } = situation;
      const inScope = entriesSection(root, "In scope", hypotheses);
      yield [
        inScope,
        entriesSection(root, "From this match", learnt, "="),
        goal ? section("Goal", element("pre", {}, root.fragment(signatureInLines(goal)))) : "",
      ];

      // The newest hypotheses are those that the branch is about.
      if (inScope !== "") {
        inScope.lastElementChild?.lastElementChild?.scrollIntoView({ block: "nearest" });
      }
    },
  };
}

/** A rule's schematic variables. All are listed, as a λ in the rule may bind one's name anew. */
export function ruleCard(root: SiteRoot): CardKind {
  return {
    selector: ".rule var",
    async *contents(variable) {
      const link = variable.closest(".rule")?.querySelector<HTMLElement>(".rule-name a");
      const sorts = link ? await implicitParameters(root, link) : [];
      if (sorts.some(({ name }) => root.fragment(name).textContent === variable.textContent)) {
        yield [entriesSection(root, "Schematic variables", sorts)];
      }
    },
  };
}
