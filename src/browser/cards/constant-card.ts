import { element } from "../element.js";
import type { SiteRoot } from "../page/site-root.js";
import { implicitParameters } from "../types/implicit.js";
import { cardAt, type LoadedCard } from "./card-data.js";
import type { CardContent, CardKind } from "./hover-cards.js";
import { entriesSection } from "./parts.js";
import { signatureInLines } from "./signature-lines.js";

function contentOf(
  root: SiteRoot,
  { card, definition, base }: LoadedCard,
  parameters: Node | string,
): CardContent {
  const [name, kind, signature, notation, summary, place, { claim } = {}] = card;
  const heading = [element("code", {}, root.fragment(name, base)), " ", element("small", {}, kind)];
  const footer = [element("span", {}, place), " ", element("span", {}, notation)];

  return [
    element("p", { class: "card-heading" }, ...heading),
    signature && element("pre", {}, root.fragment(signatureInLines(signature), base)),
    claim ? root.fragment(claim, base) : "",
    summary && element("p", { class: "card-summary" }, root.fragment(summary, base)),
    definition?.isOnCard ? root.fragment(definition.html, base) : "",
    parameters,
    element("p", { class: "card-footer" }, ...footer),
  ];
}

/** A constant's signature, summary and few rules. They do not wait for the larger script of its page's types. */
export function constantCard(root: SiteRoot): CardKind {
  return {
    selector: "a.constant[href]",
    async *contents(link) {
      const card =
        link instanceof HTMLAnchorElement &&
        (await cardAt(root, link.href, link.relList.contains("external")));
      if (!card) {
        return;
      }

      yield contentOf(root, card, "");
      const parameters = await implicitParameters(root, link);
      if (parameters.length > 0) {
        yield contentOf(root, card, entriesSection(root, "Implicit parameters", parameters));
      }
    },
  };
}
