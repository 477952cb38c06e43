import { counted } from "../../site/wording.js";
import { cardAt, type LoadedCard } from "../cards/card-data.js";
import { signatureInLines } from "../cards/signature-lines.js";
import { element } from "../element.js";
import type { SiteRoot } from "../page/site-root.js";

/** The cards at these URLs and of all that they need, in reading order. Undefined if one is lost. */
async function cardsNeeded(
  root: SiteRoot,
  links: HTMLAnchorElement[],
): Promise<LoadedCard[] | undefined> {
  const asked = new Set(links.map(({ href }) => href));
  const cards: LoadedCard[] = [];
  let wanted = links.map(({ href, relList }) => cardAt(root, href, relList.contains("external")));

  while (wanted.length > 0) {
    const arrived = await Promise.all(wanted);
    wanted = [];

    for (const card of arrived) {
      if (card === undefined) {
        return undefined;
      }

      cards.push(card);
      for (const [path, isExternal] of card.definition?.needs ?? []) {
        const url = new URL(path, card.base).href;
        if (!asked.has(url)) {
          asked.add(url);
          wanted.push(cardAt(root, url, isExternal === true));
        }
      }
    }
  }

  const placeOf = (card: LoadedCard): number => card.definition?.place ?? -1;
  return cards.sort((one, other) => placeOf(one) - placeOf(other));
}

function itemOf(root: SiteRoot, { card, base }: LoadedCard, body: Node): HTMLElement {
  const [name, kind, , , summary, place] = card;
  const heading = [element("code", {}, root.fragment(name, base)), " ", `${kind} · ${place}`];
  return element(
    "li",
    {},
    element("p", { class: "definition-heading" }, ...heading),
    summary && element("p", { class: "definition-comment" }, root.fragment(summary, base)),
    body,
  );
}

function signatureOf(root: SiteRoot, { card, base }: LoadedCard): Node {
  const [, , signature] = card;
  return element("pre", { class: "excerpt" }, root.fragment(signatureInLines(signature), base));
}

function definitionOf(root: SiteRoot, card: LoadedCard): HTMLElement {
  const html = card.definition?.html;
  return itemOf(
    root,
    card,
    html === undefined ? signatureOf(root, card) : root.fragment(html, card.base),
  );
}

/** A long proof may stand between a statement and its definitions, so the statement ends the list. */
async function statementOf(root: SiteRoot, details: Element): Promise<HTMLElement | ""> {
  const entry = details.closest(".entry:has(.fold)");
  const name = entry?.querySelector<HTMLAnchorElement>("a.constant[id]");
  const card = name && (await cardAt(root, name.href, false));
  return card ? itemOf(root, card, signatureOf(root, card)) : "";
}

/** Where the data cannot be loaded, the links stay. */
async function fill(root: SiteRoot, details: Element): Promise<void> {
  const links = details.querySelector(":scope > p");
  const cards = links && (await cardsNeeded(root, [...links.querySelectorAll("a")]));
  if (links && cards) {
    const items = cards.map((card) => definitionOf(root, card));
    links.replaceWith(element("ol", {}, ...items, await statementOf(root, details)));

    const count = counted(cards.length, "definition");
    details.querySelector("summary")?.replaceChildren(`Its statement needs ${count}`);
  }
}

/** Shows the definitions that a statement needs, in place of the links to them, once they are opened. */
export function installDefinitions(root: SiteRoot): void {
  // This event does not bubble.
  const fillOpened = ({ target }: Event): void => {
    if (target instanceof Element && target.matches("details.definitions[open]")) {
      void fill(root, target);
    }
  };

  document.addEventListener("toggle", fillOpened, { capture: true });
}
