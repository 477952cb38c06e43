import type { Card } from "../../site/data.js";
import { cardsPath, PATHS } from "../../site/paths.js";
import { element } from "../element.js";
import { decoded, type SiteRoot } from "../page/site-root.js";
import { implicitParameters } from "../types/implicit.js";
import type { CardContent, CardKind } from "./hover-cards.js";
import { entriesSection } from "./parts.js";
import { signatureInLines } from "./signature-lines.js";

async function cardOf(root: SiteRoot, link: HTMLAnchorElement): Promise<Card | undefined> {
  if (link.relList.contains("external")) {
    const { cards } = await root.data(PATHS.externalCards);
    return cards?.find(([url]) => new URL(url, root.url).href === link.href)?.[1];
  }

  const page = root.pathOf(link.href);
  const anchor = decoded(link.hash.slice(1));
  const { cards } = page === undefined ? { cards: [] } : await root.data(cardsPath(page));
  return cards?.find(([key]) => key === anchor)?.[1];
}

function contentOf(root: SiteRoot, card: Card, parameters: Node | string): CardContent {
  const [name, kind, signature, notation, summary, place] = card;
  const heading = [element("code", {}, root.fragment(name)), " ", element("small", {}, kind)];
  const footer = [element("span", {}, place), " ", element("span", {}, notation)];

  return [
    element("p", { class: "card-heading" }, ...heading),
    signature && element("pre", {}, root.fragment(signatureInLines(signature))),
    summary && element("p", { class: "card-summary" }, root.fragment(summary)),
    parameters,
    element("p", { class: "card-footer" }, ...footer),
  ];
}

/** A constant's signature and summary. They do not wait for the larger script of its page's types. */
export function constantCard(root: SiteRoot): CardKind {
  return {
    selector: "a.constant[href]",
    async *contents(link) {
      const card = link instanceof HTMLAnchorElement && (await cardOf(root, link));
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
